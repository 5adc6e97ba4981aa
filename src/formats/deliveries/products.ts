import { distance } from 'fastest-levenshtein'
import type { BookProduct } from '../../contract/reading'
import { nameOf } from '../../core/site/names'
import { ask, quote } from '../question'
import { note, type Cell, type ReadContext } from '../table/table'
import { squash } from '../table/words'
import { withoutUnit } from './quantities'

/** An ERP pads its numbers with zeros, and a spreadsheet drops them. */
const keyOf = (text: string): string => squash(text).replace(/^0+(?=\d+$)/, '')

/** Tells which of the site's products a cell names. */
export class Catalogue {
  private readonly found = new Map<string, BookProduct | undefined>()

  constructor(
    readonly products: BookProduct[],
    private readonly context: ReadContext,
  ) {}

  /** By id or name, whatever the case and punctuation; also as "id - name", or with a unit behind it. */
  find(cell: Cell | undefined): BookProduct | undefined {
    const text = String(cell ?? '')
    if (!this.found.has(text)) this.found.set(text, this.search(text))
    return this.found.get(text)
  }

  private search(text: string): BookProduct | undefined {
    const keys = ({ id, name = '' }: BookProduct): string[] => [id, name, `${id} ${name}`, `${name} ${id}`].map(keyOf)
    const [whole, bare] = [keyOf(text), keyOf(withoutUnit(text))]
    const tests: ((product: BookProduct) => boolean)[] = [
      ({ id }) => id === text,
      ({ name }) => name === text,
      (product) => whole !== '' && keys(product).includes(whole),
      (product) => bare !== '' && keys(product).includes(bare),
    ]
    const fitting = tests.map((test) => this.products.filter(test)).find((each) => each.length)
    return fitting?.length === 1 ? fitting[0] : undefined
  }

  /** The product, or nothing if the planner has left this name out. An unknown name is a question. */
  identify(cell: Cell, place: string): BookProduct | undefined {
    const text = String(cell)
    const { options, reading } = this.context
    const given = options.products ?? {}
    const answer = Object.entries(given).find(
      ([name]) => name === text || (keyOf(name) && keyOf(name) === keyOf(text)),
    )?.[1]
    if (answer !== undefined) reading.options.products = given
    if (answer === null) return void note(this.context, `${quote(text)} is left out.`)
    const product = this.find(answer ?? text)
    if (product) return product
    const away = ({ id, name = id }: BookProduct): number =>
      Math.min(...[id, name].map((each) => distance(keyOf(each), keyOf(text)) / Math.max(each.length, text.length)))
    const meaning = (id: string | null): { products: typeof given } => ({ products: { ...given, [text]: id } })
    throw ask(
      `${quote(text)} on ${place} is none of the site's products${answer ? `, and nor is ${quote(answer)}` : ''}. Say which it is, or leave it out.`,
      ['products'],
      [
        ...[...this.products]
          .sort((a, b) => away(a) - away(b))
          .map((each) => ({ label: `It is ${nameOf(each)}`, options: meaning(each.id) })),
        { label: 'Leave it out', options: meaning(null) },
      ],
    )
  }
}
