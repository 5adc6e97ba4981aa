import type { Choices, DayRecord } from '../contract/day-record'
import type { Site } from '../core/site/schema'
import { addDays } from '../core/time/day'
import { newRecord } from './record'
import { CARRY_DAYS, reviseRecord } from './revise'

/** One site's days, or an unbroken stretch of them. Nothing in it is ever changed in place. */
export interface Days {
  /** As it is saved now. */
  site: Site
  /** What a new day starts from. */
  choices?: Choices
  /** By date. A day that nobody has touched has none. */
  records: Readonly<Record<string, DayRecord>>
}

/** The day whose close opens this one. */
export function dayBefore({ records }: Days, date: string): DayRecord | undefined {
  for (let back = 1; back <= CARRY_DAYS; back++) {
    const record = records[addDays(date, -back)]
    if (record?.plan) return record
  }
  return undefined
}

/** A day as it stands after these changes, up to date with the site and the day before. */
export const dayOf = (days: Days, date: string, changes: Partial<DayRecord> = {}): DayRecord =>
  reviseRecord(
    days.records[date] ?? newRecord(days.site, date, days.choices),
    changes,
    days.site,
    dayBefore(days, date),
  )

/** The dates whose records differ, in order. */
export const changedDates = (before: Days, after: Days): string[] =>
  Object.keys(after.records)
    .filter((date) => after.records[date] !== before.records[date])
    .sort()
