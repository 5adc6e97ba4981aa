import { problemOf } from '../model/problem'
import { replay } from '../model/replay/replay'
import type { Step } from '../model/schedule'
import { meanDayTask } from './mean-day'
import type { Decision } from './plan'
import { sddpOrderTask, type SddpOrder } from './sddp-order'
import type { Strategy, StrategyContext, StrategyRequest } from './strategy'

const ITERATIONS = { full: 200, quick: 50 }

/** Trains, and reports the bound as it climbs through the first `share` of the work. */
export function trainOrder(
  { day, seed, caution, effort }: StrategyRequest,
  { runner, report }: StrategyContext,
  share: number,
): Promise<SddpOrder> {
  const iterations = ITERATIONS[effort]
  const phase = 'Learning what clouds can cost'
  report({ phase, done: 0 })
  return runner.run(sddpOrderTask, { day, seed, caution, iterations }, (progress) =>
    report({ phase, done: (share * progress.iteration) / iterations, ...progress }),
  )
}

/** The bound, named for what it bounds. */
export function boundOf(
  { day, caution }: StrategyRequest,
  steps: Step[],
  lowerBound: number,
): Pick<Decision, 'lowerBound' | 'boundOn'> {
  const { battery, grid } = day.site
  const steered =
    battery?.endValuePerMwh ||
    battery?.endTargetMwh ||
    grid?.importLimitMw !== undefined ||
    replay(problemOf(day), steps).penalty > 0
  return { lowerBound, boundOn: caution ? 'cautious objective' : steered ? 'expected objective' : 'expected cost' }
}

export const sddp: Strategy = async (request, context) => {
  const { orderMwh, bound, iterations, stop } = await trainOrder(request, context, 0.8)
  context.report({ phase: 'Scheduling the machines', done: 0.8, bound })
  const steps = await context.runner.run(meanDayTask, { day: request.day, orderMwh, start: request.previous })
  const ending =
    stop === 'stall'
      ? `its bound had stopped rising after ${iterations} rounds`
      : `it had done its ${iterations} rounds`
  const why = iterations ? `Training stopped because ${ending}.` : 'The sun is certain, so there was nothing to train.'
  return { strategy: 'sddp', steps, ...boundOf(request, steps, bound), why }
}
