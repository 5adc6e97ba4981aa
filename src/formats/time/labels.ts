import { ask } from '../question'
import { plainNumber } from '../table/numbers'
import { most, sampleColumn, type Cell, type ReadContext, type Table } from '../table/table'
import { dateOrder } from './date-order'
import { certainDate, LEAP_YEAR, midnight, type WrittenDate } from './dates'
import { dashesEndRanges, durationMinutes, numericStamp, parseOffset, parseSlot, parseStamp, type Stamp } from './stamp'
import { inNearestYear, lacksYear } from './yearless'
import { Clock, dateText, DAY, HOUR, MINUTE } from './zone'

/** What a row says of its time, before any time zone is applied. */
export interface Label extends Omit<Stamp, 'date' | 'end'> {
  row: number
  /** Midnight on the wall clock. */
  day: number
  end?: Omit<Stamp, 'date'> & { day?: number }
  minutes?: number
}

/** The rows' times, oldest first, and the rows that have none. `givenDay` serves a table without dates or years. */
export function readLabels(
  table: Table,
  context: ReadContext,
  givenDay?: number,
): { labels: Label[]; untimed: number[] } {
  const { rows, time } = table
  const inYear =
    (read: (row: Cell[]) => Stamp | undefined) =>
    (row: Cell[]): Stamp | undefined =>
      withYear(read(row), table.nearDay ?? givenDay)
  const [dateOf, endOf] = [inYear(dateReader(table, givenDay)), inYear(endReader(table))]
  const slotOf = slotReader(table, time.slot)
  let above: Stamp | undefined
  const stamps = rows.map((row): Stamp | undefined => {
    // A date that is merged across its hours, or typed only once, holds until the next one.
    const carried = time.slot !== undefined && time.date !== undefined && (row[time.date] ?? null) === null
    const dated = carried ? above : (above = dateOf(row))
    const slot = time.slot === undefined ? { clock: dated?.clock ?? 0 } : withParts(slotOf(row), row, table)
    if (!dated?.date || !slot) return undefined
    const zone = time.offset === undefined ? undefined : parseOffset(row[time.offset], table.headers[time.offset])
    const own = time.slot === undefined ? dated : {}
    const date = time.slot === undefined ? dated.date : (localMidnight(dated, context) ?? dated.date)
    return { ...zone, ...defined({ ...own, ...slot }), date, end: endOf(row) ?? slot.end ?? dated.end }
  })
  const order = dateOrder(
    stamps.flatMap((stamp) => (stamp?.date?.mark ? stamp.date : [])),
    table,
    context,
  )
  const dayOf = (date?: WrittenDate): number | undefined => date?.certain ?? date?.under[order]
  const labels: Label[] = []
  const untimed: number[] = []
  stamps.forEach((stamp, row) => {
    const day = dayOf(stamp?.date)
    if (!stamp || day === undefined) return untimed.push(row)
    const { clock, number, offset, zone, exact, end } = stamp
    const minutes = time.duration === undefined ? undefined : durationMinutes(rows[row][time.duration])
    labels.push({ row, day, clock, number, offset, zone, exact, minutes, end: end && { ...end, day: dayOf(end.date) } })
  })
  const position = (label: Label): number => label.day + (label.clock ?? label.number ?? 0)
  const trend = labels.reduce(
    (total, label, at) => total + (at ? Math.sign(position(label) - position(labels[at - 1])) : 0),
    0,
  )
  if (trend < 0) labels.reverse()
  if (givenDay === undefined || !lacksYear(table)) return { labels, untimed }
  // The other days of a typical year need not fit this year's clock changes.
  const near = labels.filter(({ day }) => Math.abs(day - givenDay) <= DAY)
  if (near.length) return { labels: near, untimed }
  throw ask(`The file's dates have no year, and none of them is ${weekdayOf(givenDay)}, ${dateText(givenDay)}.`, [
    'date',
  ])
}

const weekdayOf = (wall: number): string =>
  new Date(wall).toLocaleDateString('en', { weekday: 'long', timeZone: 'UTC' })

/** A date without a year takes that of `near`, and has no meaning without it. */
function withYear(stamp: Stamp | undefined, near: number | undefined): Stamp | undefined {
  if (!stamp?.date?.yearless) return stamp
  return near === undefined
    ? undefined
    : { ...stamp, date: inNearestYear(stamp.date, near), end: withYear(stamp.end, near) }
}

/** Programs write a local date as its midnight in UTC, which lies on the day before: `2026-04-14T22:00Z`. */
function localMidnight({ date, clock, offset }: Stamp, { site }: ReadContext): WrittenDate | undefined {
  if (date?.certain === undefined || !clock || offset === undefined) return undefined
  const instant = date.certain + clock - offset * MINUTE
  const day = Clock.of(site.timeZone).dayOf(instant)
  return Clock.of(site.timeZone).dayStart(day) === instant ? certainDate(date.text, day) : undefined
}

const defined = (stamp: Stamp): Stamp =>
  stamp.offset === undefined ? { clock: stamp.clock, number: stamp.number, exact: stamp.exact } : stamp

function stampReader(table: Table, column: number): (row: Cell[]) => Stamp | undefined {
  const cells = sampleColumn(table.rows, column)
  const dashEnds = dashesEndRanges(cells)
  const numeric = most(cells, (cell) => plainNumber(cell) >= 0, 0.02)
  return (row) => (numeric ? numericStamp(row[column]) : undefined) ?? parseStamp(row[column], dashEnds)
}

function dateReader(table: Table, givenDay?: number): (row: Cell[]) => Stamp | undefined {
  const { date, dateParts: parts } = table.time
  if (date !== undefined) return stampReader(table, date)
  if (!parts) return () => ({ date: certainDate('', givenDay) })
  return (row) => {
    const year = parts.year === undefined ? LEAP_YEAR : plainNumber(row[parts.year])
    const found = certainDate('', midnight(year, plainNumber(row[parts.month]), plainNumber(row[parts.day])))
    return { date: found && { ...found, yearless: parts.year === undefined } }
  }
}

function endReader(table: Table): (row: Cell[]) => Stamp | undefined {
  const { end } = table.time
  if (end === undefined) return () => undefined
  const [stampOf, slotOf] = [stampReader(table, end), slotReader(table, end)]
  return (row) => stampOf(row) ?? slotOf(row)
}

/** A time of day may also be a number: a share of the day, 13.5, 13.30 or 1330. The whole column says which. */
function slotReader(table: Table, column: number | undefined): (row: Cell[]) => Stamp | undefined {
  if (column === undefined) return () => undefined
  const numbers = sampleColumn(table.rows, column)
    .map(plainNumber)
    .filter((number) => number >= 0)
  const highest = Math.max(0, ...numbers)
  const hundredths = numbers.map((number) => Math.round((number % 1) * 100))
  const sexagesimal = (number: number): number => Math.floor(number) * HOUR + Math.round((number % 1) * 100) * MINUTE
  let clockOf: ((number: number) => number) | undefined
  if (highest > 300 && most(numbers, (number) => number >= 100, 0.5))
    clockOf = (number) => (number % 100 < 60 ? sexagesimal(number / 100) : NaN)
  else if (hundredths.some(Boolean) && highest <= 1) clockOf = (number) => Math.round(number * 1440) * MINUTE
  else if (most(hundredths, Boolean, 0.3))
    clockOf = hundredths.includes(30) ? sexagesimal : (number) => Math.round(number * 60) * MINUTE
  return (row) => {
    const clock = clockOf?.(plainNumber(row[column])) ?? NaN
    return clock <= DAY ? { clock } : parseSlot(row[column])
  }
}

/** Adds a column of minutes or of quarters to the hour. */
function withParts(slot: Stamp | undefined, row: Cell[], { time }: Table): Stamp | undefined {
  if (slot?.number === undefined) return slot
  if (time.minute !== undefined) {
    const clock = slot.number * HOUR + plainNumber(row[time.minute]) * MINUTE
    return clock <= DAY ? { clock } : undefined
  }
  if (time.quarter === undefined) return slot
  const quarter = plainNumber(row[time.quarter])
  return quarter >= 1 ? { number: slot.number * 4 + quarter - 1, exact: true } : undefined
}
