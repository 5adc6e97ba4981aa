import { InputError } from '../../errors'
import { clamp, round, sum } from '../../numbers'
import { column, constant, plus, times, total, type Linear } from '../../solver/linear'
import type { Program } from '../../solver/program'
import { startText } from '../../time/horizon'
import { NUDGE } from '../bus'
import type { Problem } from '../problem'

export const lotMwh = ({ site }: Pick<Problem, 'site'>): number => ((site.market?.lotMw ?? 0) * site.stepMinutes) / 60

/** The nearest whole number of lots. */
export function roundToLots(problem: Pick<Problem, 'site'>, mwh: number): number {
  const lot = lotMwh(problem)
  return lot ? Math.round(mwh / lot) * lot : mwh
}

/** What the import limit leaves beside the blocks. */
const roomMwh = ({ limits, terms }: Problem, t: number): number =>
  Math.max(0, limits[t].importMwh - terms.contractMwh[t])

/** The most that it can make sense to order for a step, and that the contract allows. */
export function mostOrderMwh(problem: Problem, t: number): number {
  const placed = problem.placedMwh[t]
  if (placed !== undefined) return placed
  const lot = lotMwh(problem)
  const useful = Math.max(0, problem.mostDrawMwh - problem.terms.contractMwh[t])
  if (!lot) return Math.min(roomMwh(problem, t), useful)
  return lot * Math.min(Math.floor(roomMwh(problem, t) / lot + 1e-9), Math.max(0, Math.ceil(useful / lot - 1e-9)))
}

/** Zero, or less where blocks may be sold back. */
export function leastOrderMwh(problem: Problem, t: number): number {
  const lot = lotMwh(problem)
  const blocks = problem.site.market?.sellBack ? problem.terms.contractMwh[t] : 0
  return problem.placedMwh[t] ?? 0 - (lot ? lot * Math.floor(blocks / lot + 1e-9) : blocks)
}

/** A purchase to choose for each step. With `inLots`, in whole lots where the market has them. */
export function buildOrder(program: Program, problem: Problem, inLots: boolean): Linear[] {
  const lot = inLots ? lotMwh(problem) : 0
  return problem.horizon.steps.map((_, t) => {
    const [least, most] = [leastOrderMwh(problem, t), mostOrderMwh(problem, t)]
    if (problem.placedMwh[t] !== undefined) return constant(least)
    return lot
      ? column(program.addInteger(Math.round(least / lot), Math.round(most / lot)), lot)
      : column(program.addColumn(least, most))
  })
}

/** What the blocks and the order cost if none of them is used; each step pays back the credit on what it takes. */
export function orderCost({ prices, terms, scale }: Problem, ahead: readonly Linear[]): Linear {
  const blocks = sum(ahead.map((_, t) => terms.contractCost[t] - prices.credit[t] * terms.contractMwh[t]))
  return plus(
    total(ahead.map((quantity, t) => times(scale * (prices.dayAhead[t] - prices.credit[t]), quantity))),
    constant(scale * blocks),
  )
}

/** Among plans of equal cost, the one that buys less ahead. */
export const orderNudge = (ahead: readonly Linear[]): Linear => times(NUDGE, total(ahead))

/** The nearest order that the market takes. */
export const roundOrder = (problem: Problem, orderMwh: readonly number[]): number[] =>
  orderMwh.map((quantity, t) =>
    round(clamp(roundToLots(problem, quantity), leastOrderMwh(problem, t), mostOrderMwh(problem, t)), 9),
  )

/** The nearest purchase to one that was typed: whole lots within the limits. Unlike a plan's, it may be more than can be used. */
export function roundTyped(problem: Problem, t: number, mwh: number): number {
  const [lot, room] = [lotMwh(problem), roomMwh(problem, t)]
  const most = lot ? lot * Math.floor(room / lot + 1e-9) : room
  return round(clamp(roundToLots(problem, mwh), leastOrderMwh(problem, t), most), 9)
}

/** Refuses an order, typed by hand, that the supplier would not take. */
export function checkOrder(problem: Problem, orderMwh: readonly number[]): void {
  problem.horizon.steps.forEach((_, t) => {
    const refuse = (fault: string): never => {
      throw new InputError(`The purchase at ${startText(problem.horizon, t)} ${fault}.`)
    }
    const [least, most] = [leastOrderMwh(problem, t), roomMwh(problem, t)]
    if (!(orderMwh[t] >= least - 1e-9))
      refuse(
        least
          ? `sells more than the blocks give. Make it ${round(least, 6)} MWh or more`
          : 'must be a number, zero or more',
      )
    if (orderMwh[t] > most + 1e-9) refuse(`is over the import limit. Make it ${round(most, 6)} MWh or less`)
    if (Math.abs(orderMwh[t] - roundToLots(problem, orderMwh[t])) > 1e-6)
      refuse(`is not in whole lots. Make it a multiple of ${round(lotMwh(problem), 6)} MWh`)
  })
}
