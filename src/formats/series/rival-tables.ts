import { InputError } from '../../core/errors'
import { sampleColumn, type Table } from '../table/table'
import { numericStamp, parseStamp } from '../time/stamp'
import { layoutOf, type TableDays } from './table-days'

/** A table, with its days unless it raised a question. */
interface Tried {
  table: Table
  days?: { dates: string[] }
}

/** Base, peak and off-peak make few times of day, also on both sides of a clock change. */
const FEWEST_TIMES = 8

function timesOfDay({ rows, time }: Table): number {
  const cells = sampleColumn(rows, time.slot ?? time.date ?? 0, 2000)
  const clockOf = (cell: string | number): unknown =>
    (parseStamp(cell) ?? parseStamp(cell, true) ?? numericStamp(cell))?.clock
  return new Set(time.slot === undefined ? cells.map(clockOf) : cells).size
}

/** Leaves out a summary beside a table of periods, and a breakdown that lies inside the entries of a readable one. */
export function withoutLesser<Each extends Tried>(tried: Each[]): Each[] {
  const times = new Map(tried.map((each) => [each, timesOfDay(each.table)]))
  const timesOf = (each: Each): number => times.get(each) ?? 0
  const full = tried.filter((each) => timesOf(each) >= FEWEST_TIMES)
  // A sheet like the others, for a day that has only begun, is no summary.
  const continues = ({ table, days }: Each): boolean =>
    full.some((other) => layoutOf(other.table) === layoutOf(table)) &&
    days?.dates.some((date) => full.some((other) => other.days?.dates.includes(date))) === false
  const holds = (outer: Each, inner: Each): boolean =>
    outer !== inner &&
    outer.days !== undefined &&
    timesOf(inner) <= timesOf(outer) &&
    outer.table.place(0).startsWith('entry') &&
    (inner.table.sheet ?? '').startsWith(outer.table.sheet ? `${outer.table.sheet}.` : '')
  return tried.filter((each) =>
    full.includes(each) ? !full.some((outer) => holds(outer, each)) : !full.length || continues(each),
  )
}

/** Whether the choice among the tables makes no difference, as where each sheet of a report repeats the price. */
export function giveTheSame<Day>(parts: TableDays<Day>[]): boolean {
  const contentOf = ({ dates, day }: TableDays<Day>): string => JSON.stringify(dates.map((date) => [date, day(date)]))
  try {
    const first = parts[0].dates.length > 0 && contentOf(parts[0])
    return parts.slice(1).every((part) => contentOf(part) === first)
  } catch (error) {
    if (error instanceof InputError) return false
    throw error
  }
}
