import type { DayModel } from '../model/day-model'
import { onColumns } from '../search/follow'
import { withLp } from '../solver/living-lp'
import type { Program } from '../solver/program'

/**
 * A plan that falls short has no slack, and a search from nothing rarely even matches it. So its runs stay, but for
 * the steps that the relaxation must change to miss only `least`. Whatever idles may be put to work.
 */
export function nearPlan({ program, chain }: DayModel, planned: Float64Array, least: number): Program {
  const nearest = program.copy()
  const target = nearest.cost.indexOf(1)
  nearest.upper[target] = nearest.lower[target] + least + 1e-6
  for (const index of onColumns({ chain })) nearest.cost[index] = planned[index] ? -1 : 0.1
  const values = withLp(nearest, (lp) => (lp.solve() < Infinity ? lp.solution().values : undefined))
  const near = program.copy()
  for (const step of chain) {
    const runs = onColumns({ chain: [step] }).filter((index) => planned[index])
    if (values && runs.every((index) => values[index] > 1 - 1e-6)) for (const index of runs) near.fix(index, 1)
  }
  return near
}
