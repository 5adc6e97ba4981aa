import type { DayRecord } from '../../../contract/day-record'
import { addDays } from '../../../core/time/day'
import { hasStarted } from '../../../workflow/record'

export const STEP_PATHS = ['/forecast', '/strategy', '/purchases', '/intraday']

/** The step at which a day's work stands. */
export function nextStep(record: DayRecord | undefined, today: string): string {
  if (!record) return '/forecast'
  if (hasStarted(record) || (record.plan && record.date <= today)) return '/intraday'
  return record.plan ? '/purchases' : '/forecast'
}

/** The day to show after the site's date has moved on, at midnight or over a sleep. */
export const dayAfterMidnight = (open: string, wasToday: string, today: string): string =>
  open >= wasToday && open < today ? today : open

/** The day to show at another site: today and tomorrow are that site's, and any other date stays. */
export const dayAtSite = (open: string, wasToday: string, today: string): string =>
  open === wasToday ? today : open === addDays(wasToday, 1) ? addDays(today, 1) : open
