import type { DayRecord } from '../../contract/day-record'
import { addDays } from '../../core/time/day'
import { weekdayOf, type Calendar } from '../../core/time/windows'
import { dayOf, type Days } from '../days'
import type { StoredPlan } from '../order'
import { hasStarted } from '../record'

export const MOST_ORDER_DAYS = 7

/** How many days from `date` must be ordered at once, because nobody is in on the day before them. */
export function daysUntilStaffed(calendar: Calendar, date: string): number {
  let count = 1
  while (count < MOST_ORDER_DAYS && weekdayOf(addDays(date, count - 1), calendar) > 5) count++
  return count
}

/** The planned days whose orders go out in one file with this day's, itself among them. */
export function orderedWith(days: Days, date: string): (DayRecord & { plan: StoredPlan })[] {
  const { week } = dayOf(days, date).plan ?? {}
  return (week?.ordered ?? [date]).flatMap((each) => {
    const { plan, ...record } = dayOf(days, each)
    const belongs = each === date || (plan?.week?.madeAt === week?.madeAt && !hasStarted(record))
    return plan && belongs ? { ...record, plan } : []
  })
}
