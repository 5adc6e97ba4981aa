import type { DayModel } from '../model/day-model'
import { orderNudge } from '../model/grid/order'
import { nudgeOf } from '../model/step'
import { sum } from '../numbers'
import { merged, plus } from '../solver/linear'

/** A bound of the solver's, in money. Tie-breaks are no real cost, so the most that they can come to is given back. */
export function boundInMoney({ problem, program, chain, ahead }: DayModel, bound: number): number {
  const { columns, weights, constant } = merged(plus(orderNudge(ahead), nudgeOf(chain)))
  const most = columns.map((index, k) => weights[k] * (weights[k] > 0 ? program.upper : program.lower)[index])
  return (bound - constant - sum(most)) / problem.scale
}
