import { sum } from '../numbers'
import { constant, plus, type Linear } from '../solver/linear'
import { Program } from '../solver/program'
import { buildOrder, orderCost, orderNudge } from './grid/order'
import type { Problem } from './problem'
import type { Situation } from './situation'
import { stateOf } from './state'
import { buildChain, nudgeOf, objectiveOf, type StepColumns } from './step'
import { tightenDay } from './tighten'

/** The rest of a day, with its sun taken as known. */
export interface DayQuestion {
  problem: Problem
  situation: Situation
  /** For every step of the day. */
  pvMwh: readonly number[]
  /** Left out, the order is chosen too. */
  orderMwh?: readonly number[]
}

export interface DayModel {
  problem: Problem
  program: Program
  chain: StepColumns[]
  ahead: Linear[]
}

/** `loose` leaves out the rows that hold only for this sun and order, for a caller that will change them. */
export function buildDay(
  { problem, situation, pvMwh, orderMwh }: DayQuestion,
  { elastic = false, loose = false } = {},
): DayModel {
  const program = new Program()
  const ahead = orderMwh?.map(constant) ?? buildOrder(program, problem, true)
  const chain = buildChain(program, problem, {
    from: situation.t,
    before: stateOf(problem, situation),
    pvMwh,
    ahead,
    elastic: elastic && (loose || 'runs'),
  })
  program.minimise(plus(orderCost(problem, ahead), orderNudge(ahead), objectiveOf(chain), nudgeOf(chain)))
  if (!loose) tightenDay(program, problem, situation, chain, pvMwh)
  return { problem, program, chain, ahead }
}

export const shortColumns = (chain: readonly StepColumns[]): number[] =>
  chain.flatMap((step) => step.shorts.filter((index) => index !== undefined))

export const isShort = (chain: readonly StepColumns[], values: ArrayLike<number>): boolean =>
  sum(shortColumns(chain).map((index) => values[index])) > 1e-6
