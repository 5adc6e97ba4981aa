import { MOST_DAYS } from '../../core/site/schema'
import { addDays } from '../../core/time/day'
import { dayOf, type Days } from '../days'
import { hasStarted } from '../record'
import { fitsSite } from '../revise'

/** Of a file's days, those that it may fill: from `from` for as long as a plan can look, unless they have started. */
export const daysToFill = <Day extends { date: string }>(days: Days, from: string, inFile: Day[]): Day[] =>
  inFile.filter(({ date }) => {
    if (date < from || date >= addDays(from, MOST_DAYS)) return false
    const record = dayOf(days, date)
    return !hasStarted(record) && fitsSite(record, days.site)
  })
