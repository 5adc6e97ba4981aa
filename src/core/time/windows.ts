import { z } from 'zod'
import { group, optional } from '../field'
import { addDays, clockMinutes, inWindow, type DayStep } from './day'

export const clock = z
  .string()
  .regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, 'must be a clock time from "00:00" to "24:00"')
export const date = z.iso.date()

export const dayFields = {
  weekdays: optional(
    z.array(z.int().min(1).max(7)),
    'Weekdays',
    'The days of the week on which it holds, from 1 for Monday to 7 for Sunday. Default: all.',
  ),
  months: optional(z.array(z.int().min(1).max(12)), 'Months', 'The months in which it holds. Default: all.'),
}

export const windowFields = {
  from: optional(clock, 'From', 'The time at which it begins. Default 00:00.'),
  to: optional(clock, 'Until', 'The time at which it ends, which may be on the next morning. Default 24:00.'),
  ...dayFields,
  firstDate: optional(date, 'First day', 'It does not hold before this date.'),
  lastDate: optional(date, 'Last day', 'It does not hold after this date.'),
}

export const windowSchema = group(windowFields)

/** Clock times on chosen days. One that passes midnight belongs to the day on which it begins. */
export type Window = z.infer<typeof windowSchema>

export interface Calendar {
  holidays?: readonly string[]
}

/** 1 for Monday to 7 for Sunday. A holiday is a Sunday. */
export const weekdayOf = (day: string, { holidays }: Calendar = {}): number =>
  holidays?.includes(day) ? 7 : new Date(day).getUTCDay() || 7

export function holdsOn(
  days: Omit<Window, 'from' | 'to'> & { date?: string },
  day: string,
  calendar: Calendar,
): boolean {
  return (
    (days.date ?? day) === day &&
    (days.firstDate ?? day) <= day &&
    day <= (days.lastDate ?? day) &&
    (days.months?.includes(Number(day.slice(5, 7))) ?? true) &&
    (days.weekdays?.includes(weekdayOf(day, calendar)) ?? true)
  )
}

type When = Pick<DayStep, 'date' | 'minute'>

export function holdsAt(window: Window, { date: day, minute }: When, calendar: Calendar): boolean {
  const { from = '00:00', to = '24:00' } = window
  return (
    inWindow({ from, to }, minute) && holdsOn(window, minute < clockMinutes(from) ? addDays(day, -1) : day, calendar)
  )
}

/** Per step, whether any of the windows holds. */
export const coveredSteps = (windows: readonly Window[], steps: readonly When[], calendar: Calendar): boolean[] =>
  steps.map((step) => windows.some((window) => holdsAt(window, step, calendar)))

/** Per step, the first band that holds. */
export const bandsAt = <Band extends Window>(
  bands: readonly Band[],
  steps: readonly When[],
  calendar: Calendar,
): (Band | undefined)[] => steps.map((step) => bands.find((band) => holdsAt(band, step, calendar)))
