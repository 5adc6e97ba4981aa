import type { MarkedToken, Token, Tokens } from 'marked'
import { h, type VNodeChild } from 'vue'
import { RouterLink } from 'vue-router'
import { TOPICS } from './manual'

const TAGS: Record<string, string> = {
  paragraph: 'p',
  strong: 'strong',
  em: 'em',
  blockquote: 'blockquote',
  heading: 'h3',
  list_item: 'li',
}

/** Markdown as elements, never as a string of HTML. Pictures are left out: the window itself is at hand. */
export const MarkdownText = ({ tokens }: { tokens: Token[] }): VNodeChild => all(tokens)

const all = (tokens: Token[] = []): VNodeChild[] => tokens.map((token) => one(token as MarkedToken))

function one(token: MarkedToken): VNodeChild {
  switch (token.type) {
    case 'text':
      return token.tokens ? all(token.tokens) : token.text
    case 'escape':
      return token.text
    case 'codespan':
      return h('code', token.text)
    case 'code':
      return h('pre', token.text)
    case 'list':
      return h(token.ordered ? 'ol' : 'ul', all(token.items))
    case 'table':
      return table(token)
    case 'link':
      return link(token)
    default:
      return token.type in TAGS && 'tokens' in token ? h(TAGS[token.type], all(token.tokens)) : null
  }
}

const table = ({ header, rows }: Tokens.Table): VNodeChild =>
  h('table', { class: 'table' }, [
    h(
      'thead',
      h(
        'tr',
        header.map((cell) => h('th', { scope: 'col' }, all(cell.tokens))),
      ),
    ),
    h(
      'tbody',
      rows.map((row) =>
        h(
          'tr',
          row.map((cell, k) => (k ? h('td', all(cell.tokens)) : h('th', { scope: 'row' }, all(cell.tokens)))),
        ),
      ),
    ),
  ])

/** A link to a page that Help does not hold is only its words. */
function link({ href, tokens }: Tokens.Link): VNodeChild {
  const topic = href.split('#')[1] ?? href.replace('.md', '')
  if (!TOPICS.some(({ slug }) => slug === topic)) return all(tokens)
  return h(RouterLink, { to: { path: '/help', query: { topic } }, ariaCurrentValue: 'false' }, () => all(tokens))
}
