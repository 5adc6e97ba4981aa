import type { XMLParser } from 'fast-xml-parser'
import { InputError } from '../../core/errors'
import { checkLimit, occurrences } from '../limits'
import { quote } from '../question'
import { toCell } from '../table/table'
import { dig, isObject } from './json'

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : value === undefined ? [] : [value])
export const textAt = (node: unknown, ...path: string[]): string => String(toCell(dig(node, ...path)) ?? '')

async function parseXml<Value>(text: string, attributes: boolean, take: (parser: XMLParser) => Value): Promise<Value> {
  if (/<!(DOCTYPE|ENTITY)/i.test(text))
    throw new InputError('The XML declares entities, which no file of data needs. Download it again.')
  let [depth, elements] = [0, 0]
  for (const [tag] of text.matchAll(/<\/|\/>|<[^!?]/g)) {
    checkLimit('nesting', (depth += tag.includes('/') ? -1 : 1))
    if (attributes && !tag.includes('/')) checkLimit('elements', ++elements)
  }
  const { XMLParser, XMLValidator } = await import('fast-xml-parser')
  // The parser forgives a file that is cut short, and its last price would then fill the rest of the day.
  const valid = XMLValidator.validate(text)
  if (valid !== true)
    throw new InputError(
      `The XML is broken or cut short on line ${valid.err.line} (${quote(valid.err.msg)}). Download it again.`,
    )
  try {
    return take(
      new XMLParser({
        ...{ removeNSPrefix: true, parseTagValue: false, ignorePiTags: true, ignoreDeclaration: true },
        ...{ processEntities: attributes, ignoreAttributes: !attributes, attributeNamePrefix: '' },
      }),
    )
  } catch (error) {
    throw new InputError(`The XML cannot be read (${quote((error as Error).message)}). Download it again.`)
  }
}

/** An element's text beside its attributes goes by the element's name. */
function withNamedTexts(node: unknown, name: string): unknown {
  if (Array.isArray(node)) return node.map((item) => withNamedTexts(item, name))
  if (!isObject(node)) return node
  const { '#text': text, ...rest } = node
  const fields = Object.entries(rest).map(([key, inner]) => [key, withNamedTexts(inner, isObject(inner) ? '' : key)])
  return Object.fromEntries(text === undefined ? fields : [...fields, [name, text]])
}

/** Any XML as JSON would hold it: attributes are fields, and repeated elements are lists. */
export const xmlAsJson = (text: string): Promise<unknown> =>
  parseXml(text, true, (parser) => withNamedTexts(Object.values(parser.parse(text))[0], ''))

/** A market document's name and root, and all of its time series. */
export function parseMarketXml(text: string): Promise<{ name: string; document: unknown; all: unknown[] }> {
  checkLimit('rows', occurrences(text, '<Point>'))
  return parseXml(text, false, (parser) => {
    // One series at a time, because the parser's tree takes many times the memory of its result.
    const series: unknown[] = []
    const rest = text.replace(
      /<((?:\w+:)?TimeSeries)>[^]*?<\/\1>/g,
      (part) => (series.push(dig(parser.parse(part), 'TimeSeries')), ''),
    )
    const root: unknown = parser.parse(rest)
    const [name, document] = (isObject(root) && Object.entries(root)[0]) || ['', undefined]
    return { name, document, all: [...series, ...listOf(dig(document, 'TimeSeries'))] }
  })
}
