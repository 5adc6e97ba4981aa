import type { DayFacts } from '../model/input'
import type { DayResult } from '../model/schedule'
import type { Opening } from '../site/schema'
import type { Plan } from './plan'

interface PlanDay extends Pick<DayFacts, 'date' | 'estimated'> {
  opening: Opening
  /** The day-ahead prices that it was planned on. */
  prices: number[]
}

/** A day that is ordered has a plan of its own; a later one has a schedule that the plant can run. */
export type PlannedDay = PlanDay & ((Plan & { ordered: true }) | (DayResult & { ordered: false }))

/** A plan of one or more days. The fields of `Plan` are the first day's. */
export interface WeekPlan extends Plan {
  days: PlannedDay[]
  /** Of all days together, where there are several. */
  week?: {
    cost: number
    warnings: string[]
    reasons: { date: string; product: string; text: string }[]
  }
}

/** Changes the plan of each ordered day. */
export const amendPlans = (plan: WeekPlan, changes: (of: Plan) => Partial<Plan>): WeekPlan => ({
  ...plan,
  ...changes(plan),
  days: plan.days.map((day) => (day.ordered ? { ...day, ...changes(day) } : day)),
})
