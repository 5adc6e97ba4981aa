import { meanCurve } from '../forecast/forecast'
import { unlessFailed } from '../errors'
import { NUDGE } from '../model/bus'
import { buildDay } from '../model/day-model'
import { mostOrderMwh, orderNudge } from '../model/grid/order'
import type { DayInput } from '../model/input'
import { hasHistory } from '../model/machine/layout'
import { problemOf, type Problem } from '../model/problem'
import { replay } from '../model/replay/replay'
import type { Step } from '../model/schedule'
import { openingSituation } from '../model/situation'
import { choicesOf } from '../model/size-limit'
import { nudgeOf } from '../model/step'
import { range, sum } from '../numbers'
import type { Task } from '../parallel'
import type { Decision } from '../plan/plan'
import { SolverError } from '../solver/highs'
import { plus } from '../solver/linear'
import { withLp } from '../solver/living-lp'
import { BOUND } from '../tuning'
import { forgetHistory } from './forget-history'
import type { StrategyContext, StrategyRequest } from './strategy'

/** A bound in money. The tie-break on the order is no real cost, so the most that it can come to is given back. */
export function boundInMoney(problem: Problem, bound: number): number {
  return (bound - NUDGE * sum(range(0, problem.steps).map((t) => mostOrderMwh(problem, t)))) / problem.scale
}

/** The relaxed day on the mean sun. Its cost is convex in the sun, so no policy does better on average (Jensen). */
function relaxedMeanDay({ day, withHistory }: { day: DayInput; withHistory: boolean }): number {
  const whole = problemOf(day)
  const { problem, earnings } = withHistory ? { problem: whole, earnings: 0 } : forgetHistory(whole)
  const question = { problem, situation: openingSituation(problem), pvMwh: meanCurve(day.outcomes) }
  const { program, chain, ahead } = buildDay(question, { elastic: true, loose: true })
  program.minimise(plus(nudgeOf(chain), orderNudge(ahead)), -1)
  const bound = withLp(program, (lp) => lp.solve(true), [])
  if (bound === Infinity) throw new SolverError('The relaxed day has no solution.')
  return bound / problem.scale - earnings
}

export const relaxedBoundTask: Task<Parameters<typeof relaxedMeanDay>[0], number> = {
  name: 'relaxed-bound',
  run: relaxedMeanDay,
}

export function findRelaxedBound(
  { day, effort }: StrategyRequest,
  { runner, note }: StrategyContext,
): Promise<number | undefined> {
  const withHistory = choicesOf(day.site, day.outcomes.length) <= BOUND.mostWithHistory[effort]
  return unlessFailed(runner.run(relaxedBoundTask, { day, withHistory }), () =>
    note('The lower bound could not be worked out. The plan does not depend on it.'),
  )
}

type Bound = Pick<Decision, 'lowerBound' | 'boundOn' | 'boundIsWeak'>

/** The highest of the bounds that were found, named for what it bounds. */
export function boundOf({ day, caution }: StrategyRequest, steps: Step[], ...bounds: (number | undefined)[]): Bound {
  const found = bounds.filter((bound) => bound !== undefined)
  if (!found.length) return {}
  const { battery, grid } = day.site
  const problem = problemOf(day)
  const { penalty, objective } = replay(problem, steps)
  const steered =
    day.worth || battery?.endValuePerMwh || battery?.endTargetMwh || grid?.importLimitMw !== undefined || penalty > 0
  const lowerBound = Math.max(...found)
  return {
    lowerBound,
    boundOn: caution ? 'cautious objective' : steered ? 'expected objective' : 'expected cost',
    ...(problem.machines.some(hasHistory) &&
      objective - lowerBound > 0.005 * Math.abs(objective) && { boundIsWeak: true }),
  }
}
