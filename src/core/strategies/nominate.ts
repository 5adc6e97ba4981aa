import { supplyOf } from '../model/extract'
import { roundOrder } from '../model/grid/order'
import type { Problem } from '../model/problem'
import { importOf, type Step } from '../model/schedule'

/** A supplier who bills the meter makes every order cost the same. What he wants to hear is the draw that is expected. */
export function nominate(problem: Problem, steps: readonly Step[]): Step[] {
  const expected = steps.map((step, t) => importOf(step) - problem.terms.contractMwh[t])
  return roundOrder(problem, expected).map((dayAheadMwh, t) => {
    const { pvMwh, curtailedMwh } = steps[t]
    const draw = { pvMwh, dayAheadMwh, solarMwh: pvMwh - curtailedMwh, importMwh: importOf(steps[t]) }
    return { ...steps[t], ...supplyOf(problem, t, draw) }
  })
}
