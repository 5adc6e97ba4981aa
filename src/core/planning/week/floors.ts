// How far a midnight's levels may fall with the later days' schedule left just as it is. That schedule is the proof
// that no delivery is lost, where a relaxation would promise what whole machines cannot make.
import type { Problem } from '../../model/problem'
import { quantityOf, type DayResult } from '../../model/schedule'
import { range, sum } from '../../numbers'

/** `later` is the result of `problem`, whose opening is the midnight in question. */
export function stockFloors(problem: Problem, later: DayResult): number[] {
  const { site, limits, inputs, input } = problem
  return site.products.map((product, j) => {
    const opening = input.opening.stocks[product.id] ?? 0
    const spare = range(0, problem.steps).map((t) => {
      const uses = site.products.map((user, k) =>
        inputs[k][j] && !user.sameStepInputs ? inputs[k][j] * quantityOf(later.steps[t].runs, user.id) : 0,
      )
      return Math.min(later.stocks[t][j] - limits[t].stocks[j].low, (later.stocks[t - 1]?.[j] ?? opening) - sum(uses))
    })
    return opening - Math.max(0, Math.min(...spare))
  })
}

/** Charge matters to a delivery only where the load is more than the connection and the sun can feed. */
export function chargeFloor({ limits, input }: Problem, { steps }: DayResult): number | undefined {
  const last = steps.map((step, t) => step.loadMwh > limits[t].importMwh + step.pvMwh + 1e-6).lastIndexOf(true)
  if (last < 0) return undefined
  const spare = steps.slice(0, last + 1).map((step, t) => step.socMwh - limits[t].soc.low)
  return input.opening.socMwh - Math.max(0, Math.min(...spare))
}
