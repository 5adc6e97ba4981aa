import { InputError } from '../../errors'
import { clockText } from '../../time/day'
import { clamp, round } from '../../numbers'
import { column, times, total, type Linear } from '../../solver/linear'
import type { Program } from '../../solver/program'
import type { Problem } from '../problem'
import { NUDGE } from './rows'

export const lotMwh = (problem: Problem): number => (problem.site.market?.lotMw ?? 0) * problem.stepHours

/** The most that it can make sense to order for a step, and that the contract allows. */
export function mostOrderMwh(problem: Problem, t: number): number {
  const lot = lotMwh(problem)
  const limit = problem.limits[t].importMwh
  if (!lot) return Math.min(limit, problem.mostDrawMwh)
  return lot * Math.min(Math.floor(limit / lot + 1e-9), Math.ceil(problem.mostDrawMwh / lot - 1e-9))
}

/** A purchase to choose for each step. With `inLots`, in whole lots where the market has them. */
export function buildOrder(program: Program, problem: Problem, inLots: boolean): Linear[] {
  const lot = inLots ? lotMwh(problem) : 0
  return problem.day.steps.map((_, t) => {
    const most = mostOrderMwh(problem, t)
    return lot ? column(program.addInteger(0, Math.round(most / lot)), lot) : column(program.addColumn(0, most))
  })
}

/** What the order costs if none of it is used; each step pays back the credit on what it takes. */
export const orderCost = ({ prices, scale }: Problem, ahead: readonly Linear[]): Linear =>
  total(ahead.map((quantity, t) => times(scale * (prices.dayAhead[t] - prices.credit[t]), quantity)))

/** Among plans of equal cost, the one that buys less ahead. */
export const orderNudge = (ahead: readonly Linear[]): Linear => times(NUDGE, total(ahead))

/** The nearest order that the market takes. */
export function roundOrder(problem: Problem, orderMwh: readonly number[]): number[] {
  const lot = lotMwh(problem)
  return orderMwh.map((quantity, t) => {
    const within = clamp(lot ? Math.round(quantity / lot) * lot : quantity, 0, mostOrderMwh(problem, t))
    return round(within, 9)
  })
}

/** Refuses an order, typed by hand, that the supplier would not take. */
export function checkOrder(problem: Problem, orderMwh: readonly number[]): void {
  const lot = lotMwh(problem)
  problem.day.steps.forEach(({ minute }, t) => {
    const refuse = (fault: string): never => {
      throw new InputError(`The purchase at ${clockText(minute)} ${fault}.`)
    }
    const most = problem.limits[t].importMwh
    if (!(orderMwh[t] >= 0)) refuse('must be a number, zero or more')
    if (orderMwh[t] > most + 1e-9) refuse(`is over the import limit. Make it ${round(most, 6)} MWh or less`)
    if (lot && Math.abs(orderMwh[t] - lot * Math.round(orderMwh[t] / lot)) > 1e-6)
      refuse(`is not in whole lots. Make it a multiple of ${round(lot, 6)} MWh`)
  })
}
