import type { Week } from '../../contract/week-documents'
import { sum } from '../../core/numbers'
import { dayOf, type Days } from '../days'
import { hasStarted, staleReasons } from '../record'
import { laterChangesOf } from './papers'

/** The week with the orders that were changed by hand in the place of the planned ones. */
export function withEdits(week: Week, { records }: Days): Week {
  const days = week.days.map((day) => {
    const { edited, week: part } = records[day.date]?.plan ?? {}
    if (!edited || part?.madeAt !== week.madeAt) return day
    const { steps, stocks, cost, shortfalls } = edited
    return { ...day, steps, stocks, cost, shortfalls }
  })
  if (days.every((day, k) => day === week.days[k])) return week
  return { ...week, days, cost: sum(days.map(({ cost }) => cost)) }
}

/** What has changed since the week was planned, and the first of its days that can still be planned again. */
export function weekChanges(week: Week, days: Days): { reasons: string[]; from?: string } {
  const records = week.days.map(({ date }) => dayOf(days, date))
  const from = records.find((record) => !hasStarted(record))?.date
  const own = records.filter(({ plan }) => plan?.week?.madeAt === week.madeAt)
  // A day that has started is never stale itself, but what it foresaw can be.
  const [reasons = []] = own
    .map((record) => (hasStarted(record) ? (laterChangesOf(days, record) ?? []) : staleReasons(record)))
    .filter(({ length }) => length)
  return { reasons: from ? reasons : [], from }
}
