// From which machine runs when to a whole solution: rates, battery and purchases.
import type { DayModel } from '../model/day-model'
import { patternOf, switchesOf, type Pattern } from '../model/pattern'
import { branch } from '../solver/branch'
import { withLp, type LivingLp } from '../solver/living-lp'
import type { Solution } from '../solver/program'
import { SEARCH } from '../tuning'
import type { Attempt } from './attempt'
import { choicesIn, unlessSolverFails } from './follow'

/** The purchases that come in whole lots: each one's step and column. */
export function lotColumns({ program, ahead }: DayModel): { t: number; index: number }[] {
  const whole = new Set(program.integers)
  return ahead.flatMap(({ columns }, t) => (whole.has(columns[0]) ? [{ t, index: columns[0] }] : []))
}

/** Works on what is left of the program with these columns fixed: with the machines' choices, about a tenth. */
export function withFixed(
  model: DayModel,
  fixings: readonly (readonly [number, number])[],
  work: (lp: LivingLp) => Solution | undefined,
): Solution | undefined {
  const program = model.program.copy()
  if (fixings.some(([index, value]) => value < program.lower[index] || value > program.upper[index])) return undefined
  for (const [index, value] of fixings) program.fix(index, value)
  return unlessSolverFails(() => withLp(program, work, []))
}

/** The best solution with this pattern, if it can be kept. `hint` says which way the flows go, and fixes the lots. */
export function settle(model: DayModel, pattern: Pattern, hint?: ArrayLike<number>): Solution | undefined {
  const lots = hint ? lotColumns(model).map(({ index }) => [index, Math.round(hint[index])] as const) : []
  const fixings = [...switchesOf(model.chain, pattern), ...lots]
  return withFixed(model, fixings, (lp) => branch(lp, { nodes: SEARCH.flowNodes, hint }))
}

/** The start's own machine schedule, with rates and energy set anew. */
export const settleStart = ({ model, start }: Pick<Attempt, 'model' | 'start'>): Solution | undefined =>
  start && settle(model, patternOf(model.problem, start), choicesIn(model, start))
