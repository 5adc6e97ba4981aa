import type { DayRecord } from '../../../contract/day-record'
import { hasStarted } from './record'

/** The step at which a day's work stands. */
export function nextStep(record: DayRecord | undefined, today: string): string {
  if (!record) return '/forecast'
  if (hasStarted(record) || (record.plan && record.date <= today)) return '/intraday'
  return record.plan ? '/purchases' : '/forecast'
}
