import { plainNumber } from '../table/numbers'
import { most, sampleColumn, type Cell, type Table } from '../table/table'
import { squash } from '../table/words'
import { midnight, type DateOrder, type WrittenDate } from './dates'
import { parseStamp } from './stamp'
import { DAY } from './zone'

export function lacksYear({ time, rows }: Table): boolean {
  if (time.date === undefined) return time.dateParts !== undefined && time.dateParts.year === undefined
  return most(
    sampleColumn(rows, time.date),
    (cell) => parseStamp(cell, true)?.date?.yearless ?? parseStamp(cell)?.date?.yearless,
    0.5,
  )
}

/** A date without a year, in the year that brings it nearest to `near`. It has no meaning on another weekday. */
export function inNearestYear(date: WrittenDate, near: number): WrittenDate {
  const place = (wall?: number): number | undefined => {
    if (wall === undefined) return undefined
    const [month, day, year] = [
      new Date(wall).getUTCMonth(),
      new Date(wall).getUTCDate(),
      new Date(near).getUTCFullYear(),
    ]
    const nearest = [year, year - 1, year + 1].find((each) => Math.abs(Date.UTC(each, month, day) - near) <= 183 * DAY)
    const placed = midnight(nearest ?? year, month + 1, day)
    return placed !== undefined && date.weekdays?.includes(new Date(placed).getUTCDay()) !== false ? placed : undefined
  }
  if (date.certain !== undefined) return { ...date, certain: place(date.certain) }
  const orders = Object.entries(date.under) as [DateOrder, number | undefined][]
  return { ...date, under: Object.fromEntries(orders.map(([order, wall]) => [order, place(wall)])) }
}

const BARE = /^(0[1-9]|[12]\d|3[01])[.-](0[1-9]|[12]\d|3[01])$/
const isBare = (cell: Cell | undefined): boolean => typeof cell === 'string' && BARE.test(cell)

/** Alone, `20.06` is a number and `06-20` a range of hours. This spells them as the dates that they are known to be. */
export const asDayAndMonth = (text: string): string =>
  !isBare(text) ? text : Number.isNaN(plainNumber(text)) ? text.replace('-', '/') : `${text}.`

/** Respells such dates in place, under a header that says date. */
export function markBareDates(headers: string[], rows: Cell[][]): void {
  headers.forEach((header, at) => {
    if (!/^(date|datum|data|fecha|dato|day|tag|dag|dia|jour|giorno)$/.test(squash(header))) return
    if (most(sampleColumn(rows, at), isBare, 0.9))
      for (const row of rows) if (typeof row[at] === 'string') row[at] = asDayAndMonth(row[at])
  })
}
