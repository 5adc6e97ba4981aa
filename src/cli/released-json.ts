// The one place where results become the JSON that programs rely on. Fields may be added here, and never taken away.
import type { DayInput } from '../core/model/input'
import type { Plan } from '../core/plan/plan'
import type { WeekPlan } from '../core/plan/week'

/** Without what only a controller or a later comparison reads. */
function publish<Result extends Partial<Plan>>(result: Result): object {
  const { policy, sampledCosts, sampledEndValues, worth, ...published } = result
  return published
}

export const planJson = ({ date, site }: DayInput, plan: WeekPlan): object => ({
  date,
  currency: site.currency,
  ...publish(plan),
  days: plan.days.map(publish),
})
