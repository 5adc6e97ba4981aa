import type { Choices, DayRecord } from '../contract/day-record'
import type { Site } from '../core/site/schema'
import { addDays } from '../core/time/day'
import { newRecord } from './record'
import { CARRY_DAYS, reviseRecord } from './revise'
import { followPapers, type Papers } from './week/papers'

/** One site's days, or an unbroken stretch of them. Nothing in it is ever changed in place. */
export interface Days extends Papers {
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

/** A day as it stands after these changes, up to date with the site, its papers and the days around it. */
export function dayOf(days: Days, date: string, changes: Partial<DayRecord> = {}): DayRecord {
  const record = days.records[date] ?? newRecord(days.site, date, days.choices)
  const followed = followPapers(days, { ...record, ...changes })
  return reviseRecord(record, { ...changes, ...followed }, days.site, dayBefore(days, date))
}

/** The dates whose records differ, in order. */
export const changedDates = (before: Days, after: Days): string[] =>
  Object.keys(after.records)
    .filter((date) => after.records[date] !== before.records[date])
    .sort()
