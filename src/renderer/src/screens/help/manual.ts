import { topicsOf } from './topics'

const pages = import.meta.glob<string>('../../../../../docs/*.md', { query: '?raw', import: 'default', eager: true })

/** The manual's pages for planners, as the README lists them. */
export const PLANNER_PAGES = [
  'guide',
  'site-setup',
  'worked-week',
  'planning',
  'week',
  'buying',
  'moving-runs',
  'running',
  'inbox',
  'shortfalls',
  'history',
  'what-if',
  'formats',
  'tables',
  'exports',
  'prices',
  'data',
  'glossary',
]

const plannerTopics = PLANNER_PAGES.flatMap((name) => topicsOf(pages[`../../../../../docs/${name}.md`]))
const links = plannerTopics.filter(({ title, page }) => title === page).map(({ title, slug }) => `[${title}](#${slug})`)

const CONTENTS = `# The manual

The manual has three parts. Help holds the whole of the first.

## For planners

${links.join(' · ')}

## Reference

The reference describes the site file, the command line, the model's equations and its methods, and gives the measured
results. It comes with Sunmill's source, in the folder \`docs\`.

## For developers

The pages on installing, architecture, extending Sunmill and security are in the same folder.`

export const TOPICS = [...topicsOf(CONTENTS), ...plannerTopics]
