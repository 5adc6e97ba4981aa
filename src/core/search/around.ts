// A controller's search: once a step, around the schedule in force.
import { shortColumns, type DayModel } from '../model/day-model'
import { branch } from '../solver/branch'
import type { LivingLp } from '../solver/living-lp'
import { isBroken, type Solution } from '../solver/program'
import { CONTROL } from '../tuning'
import { follow, onColumns } from './follow'
import { improve, searchOf } from './improve'
import { promising } from './neighbourhood'
import { withFixed } from './settle'

/** One search around a schedule that meets the demand. Gives a solution only if it is better by more than `gain`. */
export function searchAround(model: DayModel, lp: LivingLp, kept: Solution, gain: number): Solution | undefined {
  const switches = onColumns(model)
  const shorts = shortColumns(model.chain)
  const cutoff = kept.objective - gain
  for (const index of shorts) lp.fix(index, 0)
  for (const index of switches) lp.release(index)
  if (lp.solve() >= cutoff) return undefined
  const relaxed = lp.solution()
  const open = new Set(promising(model, kept.values, relaxed.values))
  const step = Math.min(gain, 1e-3 * Math.abs(kept.objective))
  // A flow that runs both ways is an open choice too.
  const bothWays = model.program.exclusions.filter((pair) => isBroken(pair, relaxed.values))
  if (open.size + bothWays.length > CONTROL.fewChoices) {
    const best = improve(searchOf(model, relaxed, step, true), kept, 1)
    return best.objective < cutoff ? follow(lp, switches, best.values) : undefined
  }
  const held = switches.filter((index) => !open.has(index))
  return withFixed(
    model,
    [
      ...shorts.map((index) => [index, 0] as const),
      ...held.map((index) => [index, Math.round(kept.values[index])] as const),
    ],
    (small) => branch(small, { nodes: CONTROL.branchNodes, cutoff, gap: CONTROL.branchStep * step }),
  )
}
