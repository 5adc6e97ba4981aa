import { clockText } from '../../core/time/day'
import { ask, quote } from '../question'
import { plainNumber } from '../table/numbers'
import { note, type Cell, type ReadContext } from '../table/table'
import { dateOrder } from '../time/date-order'
import { numericStamp, parseSlot, parseStamp, type Stamp } from '../time/stamp'
import { asDayAndMonth, inNearestYear } from '../time/yearless'
import { Clock, dateText, DAY, HOUR, MINUTE } from '../time/zone'

/** When a delivery is due, as the file has it. */
export interface Moment {
  date: Cell
  time?: Cell
  place: string
}

/** The date in a cell. Bare numbers count only where a header has `promised` dates. */
export function stampIn(cell: Cell | undefined, promised = false): Stamp | undefined {
  const text = promised && typeof cell === 'string' ? asDayAndMonth(cell) : cell
  // After a date, "08:00-10:00" is a loading slot. An offset follows seconds, or a T.
  const dashEnds = !/\dT\d|:\d\d:\d\d/.test(String(text))
  const stamp = (promised ? numericStamp(cell) : undefined) ?? parseStamp(text, dashEnds) ?? parseStamp(text)
  return stamp?.date && (promised || plainNumber(cell) !== Number(cell)) ? stamp : undefined
}

/** Also a date that does not exist, so that its line is refused and not passed over. */
export const looksLikeDate = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' &&
  (stampIn(cell) !== undefined || /^(\p{L}+\W+)?\d{1,4}([-./])\d\d?\2(\d\d|\d{4})(?!\d)/u.test(cell))

/** A time of day: `08:30`, `8 Uhr`, `8.30`, `0830`, `083000`, or a spreadsheet's share of a day. */
export function clockIn(cell: Cell | undefined): Stamp | undefined {
  const value = plainNumber(cell)
  const at = (hours: number, minutes: number): Stamp | undefined =>
    minutes < 60 && hours * 60 + minutes <= 1440 ? { clock: hours * HOUR + minutes * MINUTE } : undefined
  if (value > 0 && value < 1) return { clock: Math.round(value * 1440) * MINUTE }
  if (Number.isInteger(value)) {
    const digits = String(cell).length > 4 && !/[.,]/.test(String(cell)) ? Math.floor(value / 100) : value
    return String(cell).length > 2 && !/[.,]/.test(String(cell))
      ? at(Math.floor(digits / 100), digits % 100)
      : at(value, 0)
  }
  // 8.5 and 8.25 are half and a quarter past to one planner, and 8:50 and 8:25 to another.
  const hundredths = Math.round((value % 1) * 100)
  if (value > 0) return hundredths % 25 ? at(Math.floor(value), hundredths) : undefined
  const slot =
    parseSlot(typeof cell === 'string' ? cell.replace(/^(by|before|until|bis|avant|voor|um) /i, '') : cell) ??
    parseStamp(cell)
  return slot?.number !== undefined ? at(slot.number, 0) : slot?.clock === undefined ? undefined : slot
}

function stampOf(
  { date: cell, time, place }: Moment,
  firstDay: string | undefined,
): Stamp & Required<Pick<Stamp, 'date'>> {
  const stamp = stampIn(cell, true)
  if (!stamp?.date)
    throw ask(
      `${quote(cell)} on ${place} is not a date that exists. Correct it, and write it as 2026-04-15 if in doubt.`,
      [],
    )
  if (stamp.date.yearless && !firstDay)
    throw ask(`The date ${quote(cell)} on ${place} has no year. Add it, as in 2026-04-15.`, [])
  const date = stamp.date.yearless ? inNearestYear(stamp.date, Date.parse(firstDay ?? '')) : stamp.date
  if (time === null || time === undefined) return { ...stamp, date }
  const clock = clockIn(time)
  if (!clock) throw ask(`${quote(time)} on ${place} is not a time of day. Write it as 08:30, or leave it empty.`, [])
  return { ...clock, date }
}

/** Each moment as a date and a time on the site's clock. One without a time is due when its day ends. */
export function readMoments(
  moments: Moment[],
  context: ReadContext,
  firstDay?: string,
  zone?: string,
): { date: string; due: string }[] {
  const stamps = moments.map((moment) => stampOf(moment, firstDay))
  const open = stamps.flatMap(({ date }) =>
    date.certain === undefined && Object.values(date.under).some(Boolean) ? date : [],
  )
  const order = dateOrder(open, { hints: {} }, context, false)
  const site = Clock.of(context.site.timeZone)
  // A program that knows only dates writes each with 00:00, in whatever zone it runs.
  const allAtMidnight = stamps.every(({ clock }) => !clock)
  const walls = stamps.map(({ date, clock, offset, end }, k) => {
    const day = date.certain ?? date.under[order]
    const { date: cell, place } = moments[k]
    if (day === undefined || date.weekdays?.includes(new Date(day).getUTCDay()) === false)
      throw ask(
        date.weekdays
          ? `The weekday and the date of ${quote(cell)} on ${place} do not agree. Correct one of them.`
          : `${quote(cell)} on ${place} is not a date that exists, if it is read like the others. Correct it, and write it as 2026-04-15 if in doubt.`,
        [],
      )
    if (end) note(context, 'Where a time is a range, the goods are due at its start.')
    if (clock === undefined || allAtMidnight) return { day }
    const wall = day + Math.floor(clock / MINUTE) * MINUTE
    const instant =
      offset === undefined
        ? zone && (Clock.of(zone).instants(wall)[0] ?? Clock.of(zone).dayStart(wall))
        : wall - offset * MINUTE
    if (typeof instant !== 'number') return { day, clock: wall - day }
    return { day: site.dayOf(instant), clock: instant + site.offset(instant) - site.dayOf(instant) }
  })
  const datesOnly = walls.every(({ clock }) => !clock)
  if (datesOnly && stamps.some(({ clock }) => clock !== undefined))
    note(context, 'Every time is 00:00, so the deliveries are taken to have none, and are due by 24:00.')
  else if (walls.some(({ clock }) => clock === 0))
    note(context, 'A delivery at 00:00 is due when its day begins. For the end of the day, write 24:00.')
  return walls.map(({ day, clock }) => ({
    date: dateText(day),
    due: clockText((datesOnly ? DAY : (clock ?? DAY)) / MINUTE),
  }))
}
