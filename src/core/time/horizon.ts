import { clockText, deliveryDay, type DayStep } from './day'

/** A day's place on a horizon: its steps are `from` up to but without `to`. */
export interface HorizonDay {
  date: string
  from: number
  to: number
}

/** The dated steps of one or more days in a row. */
export interface Horizon {
  stepMinutes: number
  stepHours: number
  steps: DayStep[]
  days: HorizonDay[]
}

export function horizonOf(dates: readonly string[], site: { timeZone: string; stepMinutes: number }): Horizon {
  const steps: DayStep[] = []
  const days = dates.map((date) => ({ date, from: steps.length, to: steps.push(...deliveryDay(date, site).steps) }))
  return { stepMinutes: site.stepMinutes, stepHours: site.stepMinutes / 60, steps, days }
}

const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')

export const weekdayName = (date: string): string => WEEKDAYS[new Date(date).getUTCDay()]

/** "Monday", or "Monday 15" where the horizon may hold two. */
export const dayText = ({ days }: Pick<Horizon, 'days'>, date: string): string =>
  days.length > 7 ? `${weekdayName(date)} ${Number(date.slice(8))}` : weekdayName(date)

/** When step `t` starts, or the horizon ends. Over several days the text names the day. */
export function startText(horizon: Horizon, t: number): string {
  const { date, minute } = horizon.steps[t] ?? { ...horizon.steps[horizon.steps.length - 1], minute: 24 * 60 }
  return horizon.days.length > 1 ? `${dayText(horizon, date)} ${clockText(minute)}` : clockText(minute)
}
