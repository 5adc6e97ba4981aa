import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { lexer, walkTokens } from 'marked'
import { expect, it } from 'vitest'
import { PLANNER_PAGES, TOPICS } from '../../src/renderer/src/screens/help/manual'
import { topicsOf } from '../../src/renderer/src/screens/help/topics'

const read = (file: string): string => readFileSync(file, 'utf8')
const PAGES = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))
const IN_HELP = PLANNER_PAGES.map((name) => `docs/${name}.md`)
const SLUGS = TOPICS.map(({ slug }) => slug)

/** Where the links and pictures of a file lead, within the repository. */
function linksOf(file: string, text = read(file)): { href: string; target: string; anchor?: string }[] {
  const hrefs: string[] = []
  void walkTokens(lexer(text), (token) => {
    if (token.type === 'link' || token.type === 'image') hrefs.push(token.href as string)
  })
  return hrefs
    .filter((href) => !/^https?:/.test(href))
    .map((href) => {
      const [to, anchor] = href.split('#')
      return { href, target: to ? path.posix.join(path.posix.dirname(file), to) : file, anchor }
    })
}

const slugsOf = (markdown: string): string[] => topicsOf(markdown).map(({ slug }) => slug)

it('lists every page in the README, and shows those for planners in Help', () => {
  const listed = (text?: string): string[] => linksOf('README.md', text).map(({ target }) => target)
  expect(listed()).toEqual(expect.arrayContaining(PAGES))
  expect(listed(read('README.md').split('### For planners')[1].split('\n#')[0])).toEqual(IN_HELP)
})

it.each(['README.md', ...PAGES])('has no dead link in %s', (file) => {
  const anchorsOf = (target: string): string[] => slugsOf(read(target).replace(/^#{3,} /gm, '## '))
  const dead = linksOf(file).filter(
    ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
  )
  expect(dead.map(({ href }) => href)).toEqual([])
})

it('gives each topic of Help a heading of its own', () => {
  expect(SLUGS.filter((slug, k) => SLUGS.indexOf(slug) !== k)).toEqual([])
})

it.each(IN_HELP)('leads each link of %s to the same place in Help', (file) => {
  const astray = linksOf(file).filter(({ href, target, anchor = href.replace('.md', '') }) =>
    IN_HELP.includes(target) ? !slugsOf(read(target)).includes(anchor) : SLUGS.includes(anchor),
  )
  expect(astray.map(({ href }) => href)).toEqual([])
})

it('has the topics that other screens link to', () => {
  const topics = readdirSync('src/renderer/src', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.vue'))
    .flatMap((name) => [...read(`src/renderer/src/${name}`).matchAll(/\/help\?topic=([\w-]+)/g)].map((m) => m[1]))
  expect(topics).not.toEqual([])
  expect(SLUGS).toEqual(expect.arrayContaining(topics))
})
