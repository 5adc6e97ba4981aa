import { purchaseReasons } from '../explain/purchases'
import { isCertain } from '../forecast/forecast'
import { sampleDays, weatherOf } from '../forecast/scenarios'
import type { PlanEffort } from '../methods'
import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import { replay } from '../model/replay/replay'
import type { Step } from '../model/schedule'
import { mean } from '../numbers'
import type { Runner } from '../parallel'
import type { Assessment } from '../plan/plan'
import { keepSchedule, seenStepsFor, type KeptDay } from '../simulation/kept-schedule'
import { estimate } from '../statistics'
import { REVIEW } from '../tuning'

export function assessmentDays(
  day: DayInput,
  seed: number,
  effort: PlanEffort = 'normal',
  count = REVIEW.days[effort][Number(day.site.stepMinutes < 60)],
): number[][] {
  return sampleDays(weatherOf(day), day.outcomes.every(isCertain) ? 1 : count, seed, 'assess')
}

/** A replayed mean-day schedule, with what its order came to on sampled days. Without any, the mean day stands in. */
export function assessmentOf(day: DayInput, steps: Step[], sampled?: KeptDay[]): Assessment {
  const problem = problemOf(day)
  const result = replay(problem, steps)
  const days = sampled ?? [result]
  const sampledCosts = days.map(({ cost }) => cost)
  return {
    ...result,
    expectedCost: mean(sampledCosts),
    expected: {
      ...estimate(sampledCosts),
      controller: 'kept schedule',
      objective: mean(days.map(({ objective }) => objective)),
    },
    sampledCosts,
    ...((day.worth || day.site.battery?.endValuePerMwh) && { sampledEndValues: days.map(({ endValue }) => endValue) }),
    reasons: purchaseReasons(problem, steps),
  }
}

/** Replays a mean-day schedule, and tries its order on sampled days. `report` hears the share of each batch that ends. */
export async function assess(
  day: DayInput,
  steps: Step[],
  seed: number,
  runner: Runner,
  { effort = 'normal', count, report }: { effort?: PlanEffort; count?: number; report?: (share: number) => void } = {},
): Promise<Assessment> {
  const suns = assessmentDays(day, seed, effort, count)
  const request = { day, steps, suns, seenSteps: seenStepsFor(day, effort) }
  return assessmentOf(day, steps, await keepSchedule(request, runner, (days) => report?.(days / suns.length)))
}
