import { purchaseReasons } from '../explain/purchases'
import { isCertain } from '../forecast/forecast'
import { sampleDays, weatherOf } from '../forecast/scenarios'
import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import { replay } from '../model/replay/replay'
import type { Step } from '../model/schedule'
import { mean } from '../numbers'
import { inBatches, type Runner } from '../parallel'
import type { Assessment } from '../plan/plan'
import { keptScheduleTask } from '../simulation/kept-schedule'
import { estimate } from '../statistics'

/** Fewer days where each has more steps, so the wait stays about the same. */
export function assessmentDays(day: DayInput, seed: number): number[][] {
  const count = day.outcomes.every(isCertain) ? 1 : day.site.stepMinutes === 60 ? 60 : 30
  return sampleDays(weatherOf(day), count, seed, 'assess')
}

/** Replays a mean-day schedule, and tries its order on sampled days. */
export async function assess(day: DayInput, steps: Step[], seed: number, runner: Runner): Promise<Assessment> {
  const problem = problemOf(day)
  const result = replay(problem, steps)
  const batches = inBatches(assessmentDays(day, seed), 15).map((suns) =>
    runner.run(keptScheduleTask, { day, steps, suns }),
  )
  const days = (await Promise.all(batches)).flat()
  const sampledCosts = days.map((sampled) => sampled.cost)
  return {
    ...result,
    expectedCost: mean(sampledCosts),
    expected: {
      ...estimate(sampledCosts),
      controller: 'kept schedule',
      objective: mean(days.map((sampled) => sampled.objective)),
    },
    sampledCosts,
    ...((day.worth || day.site.battery?.endValuePerMwh) && {
      sampledEndValues: days.map((sampled) => sampled.endValue),
    }),
    reasons: purchaseReasons(problem, steps),
  }
}
