import { mean } from '../../numbers'
import { deliveryDay } from '../../time/day'

/** Prices per MWh by date. A day may be in hours, half-hours or quarter-hours, whatever the site's step. */
export type PriceHistory = Record<string, number[]>

export interface PriceSite {
  timeZone: string
  stepMinutes: number
  holidays?: readonly string[]
}

export const HOURS = 24

/** A day on a clock of 24 hours. */
export interface ClockDay {
  /** Days since 1970. */
  number: number
  hours: Float64Array
  /** The values inside each hour. */
  parts: number[][]
}

export const dayNumber = (date: string): number => Date.parse(date) / 86_400_000
export const dateOf = (number: number): string => new Date(number * 86_400_000).toISOString().slice(0, 10)

export const WORKDAY = 0
export const SATURDAY = 1
export const SUNDAY = 2

export interface Calendar {
  /** `WORKDAY`, `SATURDAY` or `SUNDAY`, which a holiday is too. */
  kindOf: (day: number) => number
}

export function calendarOf({ holidays = [] }: PriceSite): Calendar {
  const off = new Set(holidays.map(dayNumber))
  // Day 0 was a Thursday.
  return { kindOf: (day) => (off.has(day) || day % 7 === 3 ? SUNDAY : day % 7 === 2 ? SATURDAY : WORKDAY) }
}

/** The doubled hour of a long day is averaged, and the missing one of a short day repeats the one before. */
export function onClock(date: string, values: readonly number[], timeZone: string): ClockDay | undefined {
  if (!values.length || !values.every(Number.isFinite)) return undefined
  // Asking the zone is slow, and only a day of another length needs it.
  const clock =
    values.length % HOURS
      ? deliveryDay(date, { timeZone, stepMinutes: 60 }).steps.map((step) => step.minute)
      : undefined
  const count = clock?.length ?? HOURS
  const perHour = values.length / count
  if (!Number.isInteger(perHour)) return undefined
  const parts: number[][] = []
  for (let k = 0; k < count; k++) {
    const hour = clock ? Math.floor(clock[k] / 60) : k
    const inside = values.slice(k * perHour, (k + 1) * perHour)
    parts[hour] = parts[hour]?.map((value, at) => (value + inside[at]) / 2) ?? inside
  }
  for (let hour = 0; hour < HOURS; hour++) parts[hour] ??= parts[hour - 1] ?? parts[hour + 1]
  return { number: dayNumber(date), hours: new Float64Array(parts.map(mean)), parts }
}

/** The whole days before `before`, in order, back to `span` days before the last of them. */
export function daysBefore(byDate: PriceHistory, before: string, span: number, timeZone: string): ClockDay[] {
  const dates = Object.keys(byDate).filter((date) => date < before)
  const days: ClockDay[] = []
  for (const date of dates.sort().reverse()) {
    if (days.length && dayNumber(date) <= days[0].number - span) break
    const day = onClock(date, byDate[date], timeZone)
    if (day) days.push(day)
  }
  return days.reverse()
}
