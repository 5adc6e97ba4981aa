import type { DatedDelivery } from '../../contract/reading'
import { bookLineSchema, type BookLine } from '../../contract/week-documents'
import { round } from '../../core/numbers'
import { addDays } from '../../core/time/day'
import { dayBefore, dayOf, type Days } from '../days'
import { hasStarted, shownPlan } from '../record'
import { sameData } from '../same-data'

/** The lines that a new import takes the place of: earlier imports for the dates that it names. */
export const replacedBy = (book: readonly BookLine[], lines: DatedDelivery[]): BookLine[] =>
  book.filter(({ imported, date }) => imported && lines.some((line) => line.date === date))

export const inOrder = (book: readonly BookLine[]): BookLine[] =>
  [...book].sort((a, b) => (a.date + a.due).localeCompare(b.date + b.due))

/** What was typed always stays. */
export function withImported(book: readonly BookLine[], lines: DatedDelivery[], replace = true): BookLine[] {
  const gone = new Set(replace ? replacedBy(book, lines) : [])
  const added = lines.map((line): BookLine => ({ ...line, imported: true }))
  return inOrder([...book.filter((line) => !gone.has(line)), ...added])
}

/** The first day whose deliveries can still change. A past day that is open and has not run counts, for rehearsal. */
export function firstOpenDay(days: Days, today: string, open = today): string {
  const from = open < today && !hasStarted(dayOf(days, open)) ? open : today
  return hasStarted(dayOf(days, from)) ? addDays(from, 1) : from
}

/** What the day before leaves undelivered, as lines for this day. Empty once the book has taken them up. */
export function owedOn(days: Days, date: string): BookLine[] {
  const before = dayBefore(days, date)
  const result = before && (hasStarted(before) ? before.run?.state.result : shownPlan(before))
  if (!before || !result) return []
  const isTaken = (product: string): boolean =>
    !!days.deliveries?.some((line) => line.shortOn === before.date && line.product === product)
  return result.shortfalls
    .filter(({ product }) => !isTaken(product) && days.site.products.some(({ id }) => id === product))
    .map(({ product, quantity, due }) => ({ product, quantity: round(quantity, 3), due, date, shortOn: before.date }))
    .map((line) => ({ ...line, note: `Short on ${before.date}` }))
}

/** Why a delivery cannot be due on this date, with the remedy. A date field gives '' for a day that does not exist. */
export function dateFault(date: string, firstDay: string): string | undefined {
  if (!bookLineSchema.shape.date.safeParse(date).success)
    return 'The day is incomplete, or does not exist in that month. Choose one from the calendar.'
  return date < firstDay
    ? `${date} is over or has started. Choose ${firstDay} or later, or report a rush delivery in the Intraday step.`
    : undefined
}

function less(lines: readonly BookLine[], others: readonly BookLine[]): BookLine[] {
  const left = [...lines]
  for (const other of others) {
    const at = left.findIndex((line) => line.date === other.date && sameData(line, other))
    if (at >= 0) left.splice(at, 1)
  }
  return left
}

/** Takes back the change from `before` to `after`. Lines that have come since, as from a watched folder, stay. */
export const revertBook = (book: BookLine[], before: readonly BookLine[], after: readonly BookLine[]): BookLine[] =>
  inOrder([...less(book, less(after, before)), ...less(before, after)])
