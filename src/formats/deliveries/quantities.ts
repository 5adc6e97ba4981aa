import type { BookProduct } from '../../contract/reading'
import { round } from '../../core/numbers'
import { nameOf } from '../../core/site/names'
import { ask, quote } from '../question'
import { marksShown, typedNumber, type DecimalMark, type TypedNumber } from '../table/numbers'
import { note, type Cell, type ReadContext } from '../table/table'
import { squash } from '../table/words'

/** The spellings of a unit, what it measures, and its size. `TO` and `ST` are SAP's tonne and piece. */
const UNITS: [spellings: RegExp, measure: string, size: number][] = [
  [/^(t|to|mt|te|tons?|tonnes?|tonnen|toneladas?|tonnellate|metrictons?|톤|吨)$/, 'mass', 1000],
  [/^(kgs?|kgm|kilos?|kilogram(s|m|mes?)?)$/, 'mass', 1],
  [/^(g|grams?|gramm)$/, 'mass', 0.001],
  [/^kt$/, 'mass', 1e6],
  [/^lbs?$/, 'mass', 0.45359237],
  [/^(l|ltr?|lit(er|re)s?)$/, 'volume', 1],
  [/^hl$/, 'volume', 100],
  [/^(m3|cbm)$/, 'volume', 1000],
  [/^(pcs?|pce|pieces?|ea|each|st|stk|stuck|stuks?|units?)$/, 'pieces', 1],
  [/^(pal|pallets?|paletten?|palettes)$/, 'pallets', 1],
  [/^(bags?|sacks?|sacke|sacs?|zakken)$/, 'bags', 1],
  [/^(trucks?|lkw|loads?|camions?)$/, 'trucks', 1],
  [/^(box|boxes|cases?|cartons?|kartons?)$/, 'boxes', 1],
]

const unitOf = (text: string): (typeof UNITS)[number] | undefined =>
  UNITS.find(([spellings]) => spellings.test(squash(text)))

export const isQuantityUnit = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' && unitOf(cell) !== undefined

const LAST_WORD = /(?:^|[\s_/,([]+)(?:in )?([\p{L}\d]+)\.?[)\]]?$/u

/** The unit that ends a header, as in `Quantity (t)` or `menge_kg`. */
export function unitInHeader(header: string): string | undefined {
  const word = LAST_WORD.exec(header)?.[1]
  // "Ship to" weighs nothing.
  return word && unitOf(word) && !/ to$/.test(header) ? word : undefined
}

export const withoutUnit = (header: string): string => (unitInHeader(header) ? header.replace(LAST_WORD, '') : header)

/** A number, with whatever word is typed behind it. */
export function typedQuantity(cell: Cell | undefined): TypedNumber | undefined {
  const [, digits, unit] = (typeof cell === 'string' && /^(.*\d)\s*(\p{L}{1,12}[3³]?)\.?$/u.exec(cell)) || []
  const number = typedNumber(digits ?? cell)
  return number && !number.unit ? { ...number, unit } : undefined
}

/** A cell that is meant as a quantity, and where it stands. */
export interface Written {
  cell: Cell
  place: string
}

/** `1.250` is a thousand times more in Berlin than in London, so only other quantities or the planner can say. */
export function decimalMarkOf(cells: Written[], context: ReadContext): DecimalMark {
  const typed = cells.map(({ cell }) => typedQuantity(cell))
  const at = typed.findIndex((number) => number && Math.abs(number.point - number.comma) > 0)
  const shown = marksShown(typed)
  const mark = context.options.decimal ?? (shown.length === 1 ? shown[0] : undefined)
  if (at < 0) return mark ?? 'point'
  if (mark) return (context.reading.options.decimal = mark)
  const { point, comma } = typed[at] ?? {}
  throw ask(
    `${quote(cells[at].cell)} on ${cells[at].place} may mean ${point} or ${comma}, and no other quantity settles the decimal mark.`,
    ['decimal'],
    [
      { label: `Decimal point: ${point}`, options: { decimal: 'point' } },
      { label: `Decimal comma: ${comma}`, options: { decimal: 'comma' } },
    ],
  )
}

export function numberOf({ cell, place }: Written, mark: DecimalMark): { value: number; unit?: string } {
  const typed = typedQuantity(cell)
  if (!typed) throw ask(`The quantity ${quote(cell)} on ${place} is not a number. Write one number, such as 25.`, [])
  const value = Number.isNaN(typed[mark]) ? typed[mark === 'point' ? 'comma' : 'point'] : typed[mark]
  if (value < 0)
    throw ask(
      `The quantity ${quote(cell)} on ${place} is below zero. Take a return off its delivery, and remove the line.`,
      [],
    )
  return { value, unit: typed.unit }
}

/** The quantity in the product's own unit. The `unit` option stands in where the file names none that fits. */
export function inOwnUnit(
  value: number,
  stated: string | undefined,
  product: BookProduct,
  place: string,
  context: ReadContext,
): number {
  const own = product.unit
  const factorOf = (unit: string): number | undefined => {
    if (unit === 'own' || !own || squash(unit) === squash(own)) return 1
    const [from, to] = [unitOf(unit), unitOf(own)]
    return from && to && from[1] === to[1] ? from[2] / to[2] : undefined
  }
  const units = [stated, context.options.unit].filter((unit) => unit !== undefined)
  const unit = units.find(factorOf)
  if (units.length && !unit)
    throw ask(
      `The quantity on ${place} is in ${quote(units[0])}, but ${nameOf(product)} is counted in ${quote(own ?? '')}. Convert it in the file, or say that the two are the same.`,
      ['unit'],
      [{ label: 'Take the numbers as they are', options: { unit: 'own' } }],
    )
  const factor = unit ? (factorOf(unit) ?? 1) : 1
  if (unit && unit !== stated) context.reading.options.unit = unit
  if (factor !== 1) note(context, `Quantities in ${unit} are converted to ${own}.`)
  if (stated && !own)
    note(context, `${nameOf(product)} has no unit in the site, so its quantities in ${stated} are taken as they are.`)
  return round(value * factor, 9)
}
