import { topicsOf } from './topics'

const pages = import.meta.glob<string>('../../../../../docs/{guide,buying,glossary}.md', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** Help is the manual's own guide, its glossary and its page on buying, in that order. */
export const TOPICS = Object.keys(pages)
  .sort()
  .reverse()
  .flatMap((file) => topicsOf(pages[file]))
