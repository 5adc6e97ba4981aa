import { shortColumns, type DayModel } from '../model/day-model'
import { branch } from '../solver/branch'
import type { LivingLp } from '../solver/living-lp'
import { solveMilp } from '../solver/milp'
import type { Solution } from '../solver/program'
import { onColumns } from './follow'

export const TUNE = { mode: 'highs', nodes: 30 }

/**
 * Searches around a schedule that meets the demand: only the choices on which it and the relaxation disagree are open.
 * Gives a solution that is better by more than `gain`, if it finds one.
 */
export function searchAround(model: DayModel, lp: LivingLp, kept: Solution, gain: number): Solution | undefined {
  const switches = onColumns(model)
  for (const index of shortColumns(model.chain)) lp.fix(index, 0)
  for (const index of switches) lp.release(index)
  if (lp.solve() >= kept.objective - gain) return undefined
  const relaxed = lp.solution().values
  const agreed = switches.filter((index) => Math.abs(relaxed[index] - kept.values[index]) < 1e-4)
  if (TUNE.mode === 'highs') {
    const small = model.program.copy()
    for (const index of shortColumns(model.chain)) small.fix(index, 0)
    for (const index of agreed) small.fix(index, Math.round(kept.values[index]))
    const { best } = solveMilp(small, { nodes: TUNE.nodes, gap: gain, start: kept, light: true })
    if (!best || best.objective >= kept.objective - gain) return undefined
    for (const index of switches) lp.fix(index, Math.round(best.values[index]))
    return branch(lp, { nodes: 10, hint: best.values })
  }
  for (const index of agreed) lp.fix(index, Math.round(kept.values[index]))
  return branch(lp, { nodes: TUNE.nodes, cutoff: kept.objective - gain, gap: gain })
}
