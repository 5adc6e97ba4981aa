import { priceBlindCosts } from '../../explain/price-blind'
import { weekReasons } from '../../explain/week'
import { daysOf, inputOver, type DayInput } from '../../model/input'
import { problemOf, type Problem } from '../../model/problem'
import { replay } from '../../model/replay/replay'
import type { DayResult, Step } from '../../model/schedule'
import { sum } from '../../numbers'
import type { Plan } from '../../plan/plan'
import type { PlannedDay, WeekPlan } from '../../plan/week'
import { carryOver } from '../../site/opening'
import { interval, type Interval } from '../../statistics'
import type { Walk } from './walk'

/** The ordered days' plans and the later days' schedule as one plan. */
export function weekPlanOf(input: DayInput, { ordered, steps }: Walk<Plan>): WeekPlan {
  const problem = problemOf(input)
  const whole = replay(problem, steps)
  const savingOnPriceBlind = savingOf(problem, whole)
  const plans = ordered.map(({ decided }) => ({ ...decided, savingOnPriceBlind }))
  const days = layOutDays(input, plans, steps)
  if (days.length === 1) return { ...plans[0], days }
  return {
    ...plans[0],
    days,
    week: { cost: whole.cost, warnings: whole.warnings, reasons: weekReasons(problem, whole) },
  }
}

/** The days' goods move between them, so only their mean saving says anything. */
function savingOf(problem: Problem, result: DayResult): Interval {
  const blind = priceBlindCosts(problem, result)
  return interval([(sum(blind) - result.cost) / blind.length])
}

/** Each day on its own, from the close of the one before. */
function layOutDays(input: DayInput, plans: Plan[], steps: Step[]): PlannedDay[] {
  let { opening } = input
  let from = 0
  return daysOf(input).map((facts, k, all): PlannedDay => {
    const problem = problemOf(inputOver(input, [facts], opening, { ofLaterDays: true }))
    const own = steps.slice(from, (from += problem.steps))
    const shared = { date: facts.date, estimated: facts.estimated, opening, prices: problem.prices.dayAhead }
    const day: PlannedDay =
      k < plans.length
        ? { ...shared, ...plans[k], ordered: true }
        : { ...shared, ...replay(problem, own), ordered: false }
    if (all[k + 1]) opening = carryOver(input.site, day.closing, facts.date, all[k + 1].date)
    return day
  })
}
