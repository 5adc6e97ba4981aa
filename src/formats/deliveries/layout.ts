import { range } from '../../core/numbers'
import { ask } from '../question'
import { askWhich, pickName } from '../series/names'
import { letters } from '../table/header'
import { isMissing } from '../table/numbers'
import { filledCells, most, narrow, type Cell, type ReadContext } from '../table/table'
import { says } from '../table/words'
import { clockIn, looksLikeDate, stampIn } from './moments'
import type { Catalogue } from './products'
import { isQuantityUnit, typedQuantity, unitInHeader } from './quantities'
import { isDayHeader, type Section } from './sections'
import { bookSays } from './words'

/** Column numbers. Without `date`, each quantity's header is its date; without `product`, it is its product. */
export interface Layout {
  names: string[]
  date?: number
  time?: number
  product?: number
  quantities: number[]
  unit?: number
  status?: number
  notes: number[]
}

type Option = 'column' | 'dateColumn' | 'timeColumn' | 'productColumn'
type Test = (at: number) => unknown

/** What each column is for, by its header and its cells. Nothing if the section is no list of deliveries. */
export function layoutOf({ headers, lines }: Section, catalogue: Catalogue, context: ReadContext): Layout | undefined {
  const { options, reading } = context
  const names = headers.map((header, at) =>
    header && headers.indexOf(header) === at ? header : `${header} Column ${letters(at)}`.trim(),
  )
  const columns = headers.map((_, at) =>
    filledCells(lines.map(({ cells }) => cells[at] ?? null)).filter((cell) => !isMissing(cell)),
  )
  let free = range(0, headers.length).filter((at) => columns[at].length || catalogue.find(headers[at]))
  const headed =
    (test: (header: string) => unknown): Test =>
    (at) =>
      test(headers[at])
  const holds =
    (test: (cell: Cell) => unknown, share = 0.5): Test =>
    (at) =>
      most(columns[at].slice(0, 300), test, share)
  const not =
    (test: Test): Test =>
    (at) =>
      !test(at)

  /** The column that the option names, or the one that fits best. Several that differ are a question. */
  function take(option: Option, what: string, fits: Test, preferences: Test[] = []): number | undefined {
    const wanted = options[option]
    if (wanted === 'none') return undefined
    const left = wanted ? [names.indexOf(pickName(names, wanted, option))] : narrow(free.filter(fits), preferences)
    if (left.some((at) => lines.some(({ cells }) => cells[at] !== cells[left[0]])))
      throw askWhich(
        `More than one column may hold ${what}`,
        option,
        left.map((at) => names[at]),
      )
    if (left.length) reading.options[option] = names[left[0]]
    free = free.filter((at) => !left.includes(at))
    return left[0]
  }

  const isNumbers = holds((cell) => typedQuantity(cell) && !looksLikeDate(cell))
  const isDates: Test = (at) =>
    holds(looksLikeDate, 0.3)(at) ||
    (bookSays.date(headers[at]) && !bookSays.quantity(headers[at]) && holds((cell) => stampIn(cell, true))(at))
  const dayColumns = free.filter((at) => isDayHeader(headers[at]))
  const byDay = dayColumns.length > 0 && !free.some(isDates)
  reading.choices.columns = names
  if (byDay) free = free.filter((at) => !dayColumns.includes(at))
  const forDelivery = [headed(bookSays.due), not(headed(bookSays.booked))]
  const date = byDay
    ? undefined
    : take('dateColumn', 'the date', isDates, [
        ...forDelivery,
        not(headed((text) => bookSays.time(text) && !bookSays.date(text))),
      ])
  if (!byDay && date === undefined) return undefined

  const isClocks = holds((cell) => /:|[ap]m$|uhr$|\dh/i.test(String(cell)) && !looksLikeDate(cell) && clockIn(cell))
  const isTimes: Test = (at) =>
    !(bookSays.booked(headers[at]) && !bookSays.due(headers[at])) &&
    !/lead|transit|travel/i.test(headers[at]) &&
    (isClocks(at) ||
      (bookSays.time(headers[at]) &&
        !bookSays.quantity(headers[at]) &&
        (holds(clockIn)(at) || !/\bby\b/i.test(headers[at]))))
  const time = take('timeColumn', 'the time', isTimes, [holds(clockIn), ...forDelivery, headed(says.start)])
  free = free.filter((at) => !isDates(at) && !isClocks(at))

  const known = (at: number): number => columns[at].filter((cell) => catalogue.find(cell)).length
  const byProduct = !byDay && free.some((at) => catalogue.find(headers[at]) && isNumbers(at))
  const mayName = free.filter(
    (at) => !isNumbers(at) || bookSays.product(headers[at]) || holds((cell) => catalogue.find(cell), 0.8)(at),
  )
  const mostKnown = Math.max(1, ...mayName.map(known))
  const isProducts: Test = (at) =>
    !byProduct &&
    mayName.includes(at) &&
    (known(at) > 0 || (bookSays.product(headers[at]) && !bookSays.quantity(headers[at])))
  // Of a code and a name that both say the same, either will do.
  const firstFull: Test = (at) =>
    at === mayName.find((each) => known(each) === mostKnown && known(each) === columns[each].length)
  const product = take('productColumn', 'the product', isProducts, [
    (at) => known(at) === mostKnown,
    firstFull,
    headed(bookSays.product),
    not(isNumbers),
  ])
  if (product !== undefined) free = free.filter((at) => !isProducts(at))

  const unit = free.find((at) => holds(isQuantityUnit, 0.8)(at) || (bookSays.unit(headers[at]) && !isNumbers(at)))
  const status = free.find(headed(bookSays.status))
  const worded = headed((text) => bookSays.quantity(text) || unitInHeader(text))
  const isAmounts: Test = (at) =>
    at !== unit &&
    !bookSays.aside(headers[at]) &&
    (worded(at)
      ? holds(typedQuantity, 0.01)(at) || bookSays.quantity(headers[at])
      : isNumbers(at) && !bookSays.reference(headers[at]))
  const quantities = byDay
    ? dayColumns
    : byProduct ||
        (product === undefined &&
          !options.column &&
          free.filter(isAmounts).length > 1 &&
          !free.some(headed(bookSays.quantity)))
      ? free.filter((at) => catalogue.find(headers[at]) || (isAmounts(at) && !bookSays.total(headers[at])))
      : [take('column', 'the quantity', isAmounts, [worded])].filter((at) => at !== undefined)
  if (!quantities.length) return undefined
  const texts = free.filter((at) => at !== unit && !quantities.includes(at) && !isNumbers(at))
  if (
    product === undefined &&
    (byDay ||
      (!byProduct && quantities.length === 1 && catalogue.products.length > 1 && options.productColumn !== 'none'))
  ) {
    if (texts.length)
      throw askWhich(
        "No column names one of the site's products. Say which column should",
        'productColumn',
        texts.map((at) => names[at]),
      )
    if (byDay) throw ask('The table has a column for each day, but none for the product. Add one.', [])
  }
  const notes = free.filter(
    (at) => texts.includes(at) || (!quantities.includes(at) && bookSays.reference(headers[at]) && !worded(at)),
  )
  return { names, date, time, product, quantities, unit, status, notes }
}
