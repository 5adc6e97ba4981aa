import { isCertain } from '../forecast/forecast'
import { problemOf } from '../model/problem'
import { replay } from '../model/replay/replay'
import type { Step } from '../model/schedule'
import { clamp } from '../numbers'
import { meanDayTask } from './mean-day'
import type { Decision } from '../plan/plan'
import { sddpOrdersTask, type Fitting, type SddpOrders } from './sddp-order'
import type { Strategy, StrategyContext, StrategyRequest } from './strategy'

export const HEDGED: Fitting = { hedge: 0.85, leeway: 0.3 }
export const ONE_ORDER = { fittings: [HEDGED], mostIterations: 70, share: 0.7 }

/** Days of many uncertain steps get fewer iterations, as each then learns from more stages and takes longer. */
function iterationsFor({ day, effort }: StrategyRequest, most: number): number {
  const stages = day.outcomes.filter((step) => !isCertain(step)).length
  const affordable = 3000 / (stages || 1)
  return Math.round(effort === 'quick' ? clamp(affordable / 3, 20, 50) : clamp(affordable, 60, most))
}

/** Trains, and reports the bound as it climbs through the first `share` of the work. */
export function trainOrders(
  request: StrategyRequest,
  { runner, report }: StrategyContext,
  { fittings, mostIterations, share }: { fittings: Fitting[]; mostIterations: number; share: number },
): Promise<SddpOrders> {
  const { day, seed, caution, previous } = request
  const iterations = iterationsFor(request, mostIterations)
  report({ phase: 'Learning what clouds can cost', done: 0 })
  return runner.run(
    sddpOrdersTask,
    { day, seed, caution, iterations, fittings, start: previous, effort: 'good' },
    (progress) => {
      const phase = progress.iteration + 5 > iterations ? 'Scheduling the machines' : 'Learning what clouds can cost'
      report({ phase, done: (share * progress.iteration) / iterations, ...progress })
    },
  )
}

/** A plan for the mean day within a second or so, which the planner may take while the training runs. */
export async function firstPlan(
  { day, previous }: StrategyRequest,
  { runner, offer }: StrategyContext,
): Promise<Step[]> {
  const steps = await runner.run(meanDayTask, { day, start: previous, effort: 'normal' })
  offer?.({ strategy: 'ev', steps })
  return steps
}

/** The bound, named for what it bounds. */
export function boundOf(
  { day, caution }: StrategyRequest,
  steps: Step[],
  lowerBound: number,
): Pick<Decision, 'lowerBound' | 'boundOn'> {
  const { battery, grid } = day.site
  const steered =
    day.worth ||
    battery?.endValuePerMwh ||
    battery?.endTargetMwh ||
    grid?.importLimitMw !== undefined ||
    replay(problemOf(day), steps).penalty > 0
  return { lowerBound, boundOn: caution ? 'cautious objective' : steered ? 'expected objective' : 'expected cost' }
}

export const sddp: Strategy = async (request, context) => {
  const [{ orders, bound, iterations, stop }] = await Promise.all([
    trainOrders(request, context, ONE_ORDER),
    context.offer && firstPlan(request, context),
  ])
  const ending =
    stop === 'stall'
      ? `its bound had stopped rising after ${iterations} rounds`
      : `it had done its ${iterations} rounds`
  const why = iterations ? `Training stopped because ${ending}.` : 'The sun is certain, so there was nothing to train.'
  return { strategy: 'sddp', ...orders[0], ...boundOf(request, orders[0].steps, bound), why }
}
