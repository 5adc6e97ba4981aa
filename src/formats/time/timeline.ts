import { ask, quote } from '../question'
import { note, rowText, type ReadContext, type Table } from '../table/table'
import { fileZone, lostHour } from './file-zone'
import { readLabels, type Label } from './labels'
import { periodLengths } from './lengths'
import { placeCountedRanges, placeNumbered } from './numbered'
import { stampsOf, standsInMiddle } from './start-or-end'
import { Clock, DAY, HOUR, MINUTE } from './zone'

/** The period that a row stands for, in instants. */
export interface Span {
  start: number
  end: number
  row: number
}

export interface Timeline {
  /** By start. They may overlap, and leave gaps. */
  spans: Span[]
  /** Rows whose time could not be read. */
  untimed: Set<number>
  /** By date, why a day cannot be read. */
  faults: Map<string, string>
  /** How the times were understood, for the sentence. */
  phrase: string
}

interface TimeRequest {
  /** The value of a row in the column that is read; `NaN` for none. */
  valueOf(row: number): number
  /** The values hold at their stamp, not over a period. */
  instant?: boolean
  /** The day that is asked for, where the table names no date or no year. */
  givenDay?: number
}

export const LONGEST_PERIOD = DAY

/** Works out which period each row stands for. */
export function buildTimeline(
  table: Table,
  { valueOf, instant, givenDay }: TimeRequest,
  context: ReadContext,
): Timeline {
  const read = readLabels(table, context, givenDay)
  const local = table.hints.placed || read.labels.some(({ offset }) => offset === undefined)
  const zone = local
    ? fileZone(table, read.labels[0]?.day ?? 0, context)
    : (context.options.fileZone ?? context.site.timeZone)
  const clock = Clock.of(zone)
  const numbered = read.labels.some(({ number }) => number !== undefined)
  if (local) context.reading.options.fileZone = zone
  else if (context.options.fileZone)
    note(context, 'The times carry their own offsets, so the time zone that was given is not used.')
  // A wide sheet keeps a zero in the column of an hour that the day does not have.
  const hasValue = (row: number): boolean => !Number.isNaN(valueOf(row)) && !(table.wide && valueOf(row) === 0)
  const isFilled = (row: number): boolean => !Number.isNaN(valueOf(row))
  const faults = placeNumbered(read.labels, table, clock, { hasValue, isFilled }, context)
  placeCountedRanges(read.labels, clock, isFilled)
  const labels = read.labels.filter((label) => !Number.isNaN(label.clock))
  if (!labels.length)
    throw ask(
      `No time could be read${read.untimed.length ? `: ${describeRow(table, read.untimed[0])}` : ''}. Write times as 2026-04-15 13:00.`,
      [],
    )

  const ranged = !numbered && labels.some(({ end }) => end)
  if (ranged && context.options.stamps === 'end')
    note(context, 'Each period has its start and its end, so the choice of stamps is not used.')
  const middle =
    !context.options.stamps && (instant || (!numbered && !ranged && standsInMiddle(labels, table, context)))
  const atEnd = !numbered && !ranged && !middle && stampsOf(labels, table, context) === 'end'
  checkMidnight(labels, table, context)
  const used = new Set<number>()
  const spans: Span[] = []
  for (const label of labels) {
    const wall = wallOf(label, table)
    const candidates = instantsOf(wall, label, clock, atEnd)
    if (!candidates.length && !context.options.fileZone && hasValue(label.row))
      throw lostHour(table, label, wall, clock, zone)
    // Autumn's repeated hour comes first in summer time, then in winter time.
    const start = candidates.length > 1 ? (candidates.find((at) => !used.has(at)) ?? candidates[1]) : candidates[0]
    if (start === undefined) continue
    if (candidates.length > 1) used.add(start)
    spans.push({ start, end: start + (statedLength(label, wall, start, clock) ?? NaN), row: label.row })
  }
  spans.sort((a, b) => a.start - b.start || a.row - b.row)
  const lengths = periodLengths(spans, atEnd)
  spans.forEach((span, at) => {
    span.start -= atEnd ? lengths.each[at] : middle ? lengths.each[at] / 2 : 0
    span.end = span.start + lengths.each[at]
  })
  const stamps = numbered
    ? `numbered from ${context.reading.options.stamps === 'end' ? 1 : 0} at midnight`
    : `stamped ${ranged ? 'with start and end' : middle ? 'in their middle' : atEnd ? 'at their end' : 'at their start'}`
  const where = local ? `in ${zone}${zone.includes('/') ? ' time' : ''}` : 'with their own UTC offsets'
  return {
    spans: spans.sort((a, b) => a.start - b.start),
    untimed: new Set(read.untimed),
    faults,
    phrase: `${lengths.phrase} ${stamps}, ${where}`,
  }
}

/** A day from 06:00 to 05:00 may run into the next one without saying so. */
function checkMidnight(labels: Label[], table: Table, context: ReadContext): void {
  const wraps = labels.find(
    ({ day, clock = 0 }, at) => labels[at - 1]?.day === day && (labels[at - 1].clock ?? 0) - clock >= 23 * HOUR,
  )
  if (wraps && labels[0].clock && table.time.slot !== undefined)
    note(
      context,
      `The times pass midnight on ${table.place(wraps.row)}, and the date stays. They are taken as the early hours of the same day.`,
    )
}

export const describeRow = (table: Table, row: number): string =>
  `${table.place(row)} has ${quote(rowText([table.time.date, table.time.slot].map((at) => table.rows[row][at ?? -1] ?? null)))} where its time should be`

/** Loggers and spreadsheets are off by seconds, so stamps are rounded to the minute unless they come with an end. */
function wallOf({ day, clock = 0, exact, end }: Label, { hints }: Table): number {
  if (hints.withinHour) return day + Math.floor(clock / HOUR) * HOUR
  return day + (exact && end ? clock : Math.round(clock / MINUTE) * MINUTE)
}

function instantsOf(
  wall: number,
  { offset, zone }: Pick<Label, 'offset' | 'zone'>,
  clock: Clock,
  atEnd: boolean,
): number[] {
  const own = offset === undefined ? undefined : wall - offset * MINUTE
  if (own !== undefined)
    return [zone && !Clock.of(zone).instants(wall).includes(own) ? (Clock.of(zone).instants(wall)[0] ?? own) : own]
  if (!atEnd) return clock.instants(wall)
  // At a clock change, a period's end may be written in the old time or in the new.
  return [...new Set([...clock.instants(wall - 1).map((at) => at + 1), ...clock.instants(wall)])].sort((a, b) => a - b)
}

/** The length that the row itself states. Across a clock change, the shorter of clock time and real time is right. */
function statedLength(label: Label, wall: number, start: number, clock: Clock): number | undefined {
  const { end } = label
  if (end?.clock === undefined) return label.minutes && label.minutes * MINUTE
  // "00:59" and "00:59:59" end the first hour.
  const rounded = Math.ceil(end.clock / (5 * MINUTE)) * 5 * MINUTE
  const endClock = (end.exact && end.clock % 1000 === 0) || rounded - end.clock > MINUTE ? end.clock : rounded
  const wraps = end.day === undefined && endClock < (label.clock ?? 0) - 2 * HOUR
  const endWall = (end.day ?? label.day) + endClock + (wraps ? DAY : 0)
  const fixed = label.offset !== undefined && end.offset !== undefined
  const real = instantsOf(endWall, end, clock, false).map((at) => at - start)
  const lengths = (fixed ? real : label.offset !== undefined ? [endWall - wall] : [endWall - wall, ...real]).filter(
    (length) => length > 0 && length <= LONGEST_PERIOD,
  )
  return lengths.length ? Math.min(...lengths) : undefined
}
