// Whole lots are rounded last: as integers they double the work of a search, and they change little.
import type { DayModel } from '../model/day-model'
import { switchesOf } from '../model/pattern'
import { clamp } from '../numbers'
import { branch } from '../solver/branch'
import type { LivingLp } from '../solver/living-lp'
import type { Solution } from '../solver/program'
import { SEARCH } from '../tuning'
import { patternIn } from './follow'
import { lotColumns, withFixed } from './settle'

/** The model with any quantity allowed in place of whole lots. */
export function withoutLots(model: DayModel): DayModel {
  const lots = new Set(lotColumns(model).map(({ index }) => index))
  const program = model.program.copy()
  program.integers = program.integers.filter((index) => !lots.has(index))
  return { ...model, program }
}

/** Keeps the machines of a solution without lots, and rounds each purchase the cheaper way. With `both`, it then tries the other. */
export function roundLots(model: DayModel, free: Solution, both: boolean): Solution | undefined {
  const { dayAhead, intraday, credit } = model.problem.prices
  const lots = lotColumns(model)
  return withFixed(model, switchesOf(model.chain, patternIn(model, free)), (lp) => {
    const others: [number, number][] = []
    for (const { t, index } of lots) {
      const allowed = (count: number): number =>
        clamp(count, Math.ceil(lp.lower[index] - 1e-6), Math.floor(lp.upper[index] + 1e-6))
      const wanted = free.values[index]
      const [down, up] = [allowed(Math.floor(wanted + 1e-6)), allowed(Math.ceil(wanted - 1e-6))]
      // A lot too many is mostly lost, and one too few costs only the markup.
      const isUp = (wanted - down) * (intraday[t] - dayAhead[t]) > (up - wanted) * (dayAhead[t] - credit[t])
      if (lp.lower[index] < lp.upper[index]) lp.fix(index, isUp ? up : down)
      if (both && down < up) others.push([index, isUp ? down : up])
    }
    const rounded = branch(lp, { nodes: SEARCH.flowNodes, hint: free.values })
    return rounded && others.reduce((best, [index, count]) => betterWith(lp, best, index, count), rounded)
  })
}

function betterWith(lp: LivingLp, best: Solution, index: number, count: number): Solution {
  const before = lp.lower[index]
  lp.fix(index, count)
  const found = branch(lp, { nodes: 4, cutoff: best.objective - 1e-6, hint: best.values })
  if (!found) lp.fix(index, before)
  return found ?? best
}
