import { ask } from '../question'
import type { ReadContext, Table } from '../table/table'
import { says } from '../table/words'
import type { Label } from './labels'
import { dateText, DAY, HOUR, MINUTE, type Clock } from './zone'

/** Turns numbered hours and periods into start times. Gives the days whose numbers do not fit, with the reason. */
export function placeNumbered(
  labels: Label[],
  table: Table,
  clock: Clock,
  { hasValue, isFilled }: Record<'hasValue' | 'isFilled', (row: number) => boolean>,
  context: ReadContext,
): Map<string, string> {
  const days = new Map<number, Label[]>()
  for (const label of labels)
    if (label.number !== undefined && !days.get(label.day)?.push(label)) days.set(label.day, [label])
  const faults = new Map<string, string>()
  if (!days.size) return faults
  const numbers = [...new Set(labels.flatMap(({ number }) => number ?? []))]
  const quarters = labels.some(({ exact }) => exact)
  const first =
    firstNumber(
      numbers.map((number) => (quarters ? Math.floor(number / 4) : number)),
      table,
      context,
    ) * (quarters ? 4 : 1)
  const fitting = minutesFor(Math.max(...numbers))
  // 48 rows under "Hour" are two days, not one of half-hours.
  const header = table.headers[table.time.slot ?? 0]
  const twoDays = fitting === 30 && /^(hours?|hr|h|stunde|uur|heure)$/i.test(header)
  // Half a day of quarter-hours has as many rows as a whole one of half-hours.
  const named = /quarter|viertel|kwartier|^qh$|15.?min/i.test(header) ? 15 : /half.?hour|30.?min/i.test(header) ? 30 : 0
  const usual = quarters ? 15 : named || (twoDays ? undefined : fitting)
  const highest = (day: Label[]): number => day.reduce((top, { number = 0 }) => Math.max(top, number), 0)
  const isHourly = (day: Label[]): boolean => highest(day) >= 23 && highest(day) <= 25
  // A market may have moved from hours to quarter-hours within the file.
  const switched = !named && [...days.values()].filter(isHourly).length > 1

  for (const [day, rows] of days) {
    const minutes = rows[0].minutes ?? (switched && isHourly(rows) ? 60 : usual)
    if (!minutes)
      throw ask(
        `The periods are numbered up to ${Math.max(...numbers)}, which is not one day of hours, half-hours or quarter-hours. Number each day from its start, and give its date.`,
        [],
      )
    const start = clock.dayStart(day)
    const [count, standard] = [clock.dayStart(day + DAY) - start, DAY].map((length) => length / (minutes * MINUTE))
    const top = highest(rows.filter(({ row }) => isFilled(row))) - first
    // On the day of a clock change, numbers either count the periods that there are or follow the clock.
    const listed = new Set(rows.map(({ number = 0 }) => number - first))
    const skipped = [...listed].filter((at) => !clock.instants(day + at * minutes * MINUTE).length)
    const lostHourUsed = rows.some(({ number = 0, row }) => skipped.includes(number - first) && isFilled(row))
    const short = highest(rows) - first < count || (top < count && lostHourUsed)
    const counted =
      count < standard ? short && skipped.length > 0 : highest(rows) - first >= standard && listed.size === rows.length
    for (const label of rows) {
      const at = (label.number ?? 0) - first
      const beyond = at >= (counted ? count : standard)
      if (beyond && hasValue(label.row) && (first === 1 || at > standard) && context.options.stamps !== 'start')
        faults.set(
          dateText(day),
          `${dateText(day)} has ${count} periods of ${minutes} minutes, but ${table.place(label.row)} holds a value for period ${label.number}.`,
        )
      const elapsed = at * minutes * MINUTE
      const placed = counted ? { clock: start + elapsed - day, offset: 0 } : { clock: elapsed }
      Object.assign(label, placed, {
        minutes,
        end: undefined,
        exact: true,
        ...(beyond && (first > 0 || !hasValue(label.row)) && { clock: NaN }),
      })
    }
  }
  return faults
}

function minutesFor(highest: number): number | undefined {
  if (highest <= 25) return HOUR / MINUTE
  if (highest >= 45 && highest <= 50) return 30
  if (highest > 50 && highest <= 100) return 15
  return highest >= 275 ? 5 : undefined
}

/** The number of the period that starts at midnight: 0 where numbers name starts, 1 where they name ends. */
function firstNumber(numbers: number[], { headers, time, hints }: Table, { options, reading }: ReadContext): number {
  const header = headers[time.slot ?? 0]
  const said = says.end(header) ? 'end' : says.start(header) ? 'start' : undefined
  const evident = numbers.includes(0) ? 'start' : numbers.includes(1) || Math.max(...numbers) >= 24 ? 'end' : undefined
  const stamps = options.stamps ?? said ?? evident ?? hints.stamps
  const lowest = Math.min(...numbers)
  if (!stamps)
    throw ask(
      `The hours are numbered from ${lowest}, and nothing says whether hour ${lowest} starts or ends at ${lowest}:00.`,
      ['stamps'],
      [
        { label: `It starts at ${lowest}:00`, options: { stamps: 'start' } },
        { label: `It ends at ${lowest}:00`, options: { stamps: 'end' } },
      ],
    )
  reading.options.stamps = stamps
  return stamps === 'end' ? 1 : 0
}

/** On the day of a clock change, ranges that run from 0 to 23 or to 25 without a break count the hours that have passed. */
export function placeCountedRanges(labels: Label[], clock: Clock, isFilled: (row: number) => boolean): void {
  const days = new Map<number, Label[]>()
  for (const label of labels)
    if (label.end && label.offset === undefined && !days.get(label.day)?.push(label)) days.set(label.day, [label])
  for (const [day, rows] of days) {
    const start = clock.dayStart(day)
    const length = clock.dayStart(day + DAY) - start
    if (length === DAY) continue
    const ends = new Set(rows.map(({ end }) => end?.clock ?? NaN))
    const unbroken = rows.every(
      (label) =>
        isFilled(label.row) && (label.clock === 0 || (ends.has(label.clock ?? NaN) && (label.clock ?? 0) < length)),
    )
    if (Math.max(...ends) !== length || (length < DAY && !unbroken)) continue
    for (const label of rows) {
      const [from, to] = [label.clock ?? 0, label.end?.clock ?? 0].map((elapsed) => start + elapsed - day)
      Object.assign(label, { clock: from, offset: 0, end: { clock: to, offset: 0 } })
    }
  }
}
