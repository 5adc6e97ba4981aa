import type { DayQuestion } from '../model/day-model'
import { hasHistory } from '../model/machine/layout'
import type { Problem } from '../model/problem'
import { choicesOf } from '../model/size-limit'
import { SEARCH } from '../tuning'

export type Method = 'relaxation' | 'runs' | 'diving'

/** The on/off choices from step `t` on. */
export const choicesFrom = (problem: Problem, t: number): number => choicesOf(problem.site, problem.steps - t)

/** The relaxation says little about a plant with a history, as half a machine changes over for nothing. */
export function methodFor(problem: Problem, t = 0): Method {
  const choices = choicesFrom(problem, t)
  if (choices <= SEARCH.smallDay) return 'relaxation'
  if (problem.machines.some(hasHistory)) return 'runs'
  return choices > (problem.horizon.days.length > 1 ? SEARCH.longHorizon : SEARCH.largeDay) ? 'diving' : 'relaxation'
}

/** The rounding rows serve only MILPs. They make a linear program several times slower. */
export const needsNoRounding = ({ problem, situation }: DayQuestion): boolean =>
  methodFor(problem, situation.t) !== 'relaxation' && choicesFrom(problem, situation.t) > SEARCH.middlingDay
