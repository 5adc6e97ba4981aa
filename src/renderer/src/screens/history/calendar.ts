import { DateTime } from 'luxon'
import { range } from '../../../../core/numbers'
import { addDays } from '../../../../core/time/day'

const firstOf = (month: string): DateTime => DateTime.fromISO(`${month}-01`, { zone: 'UTC' })

export const addMonths = (month: string, months: number): string =>
  firstOf(month).plus({ months }).toJSDate().toISOString().slice(0, 7)

/** The month's dates in weeks from Monday, with `undefined` where another month's would stand. */
export function weeksOf(month: string): (string | undefined)[][] {
  const { weekday, daysInMonth = 0 } = firstOf(month)
  return range(0, Math.ceil((weekday - 1 + daysInMonth) / 7)).map((week) =>
    range(0, 7).map((column) => {
      const offset = week * 7 + column - (weekday - 1)
      return offset >= 0 && offset < daysInMonth ? addDays(`${month}-01`, offset) : undefined
    }),
  )
}
