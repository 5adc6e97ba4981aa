import { range } from '../../core/numbers'
import { findTimeColumns } from '../time/time-columns'
import { isNumber } from './numbers'
import { most, sampleColumn, type Table } from './table'
import { says } from './words'

/** Splits tables that stand side by side with times of their own, so that no value is read at another's time. */
export function sideBySide(table: Table): Table[] {
  const { headers, rows, time } = table
  const holdsValues = (from: number, to: number): boolean =>
    range(from, to).some((at) => !time.all.includes(at) && most(sampleColumn(rows, at), isNumber))
  const timed = time.all.filter((at) => !says.end(headers[at]) && !says.issued(headers[at])).sort((a, b) => a - b)
  const starts = timed.filter((at, k) => k > 0 && holdsValues(timed[k - 1], at))
  const repeats = (at: number): boolean =>
    timed.some((first) => first < starts[0] && rows.every((row) => row[first] === row[at]))
  if (!starts.length || !holdsValues(starts[starts.length - 1], headers.length)) return [table]
  if (timed.every((at) => at < starts[0] || repeats(at))) return [table]

  const parts = [0, ...starts].map((from, k): Table => {
    const own = headers.slice(from, starts[k]).map((header) => header.replace(/ \(\d+\)$/, ''))
    const cells = rows.map((row) => row.slice(from, starts[k]))
    return { ...table, headers: own, rows: cells, time: findTimeColumns(own, cells) }
  })
  const timeOf = ({ time: { date, slot } }: Table): string => `${date !== undefined} ${slot !== undefined}`
  return parts.every((part) => timeOf(part) === timeOf(table)) ? parts : [table]
}
