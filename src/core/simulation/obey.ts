import { absorbSun } from '../controllers/absorb'
import type { Problem } from '../model/problem'
import { advance } from '../model/replay/advance'
import { UNIT_TOLERANCE, unlessBroken } from '../model/replay/check'
import { quantityOf, type Step } from '../model/schedule'
import { openingSituation } from '../model/situation'
import { obeyMachines } from './obey-machines'

/**
 * What comes of a day's instructions under the real sun, order, opening and events, with no solver: the machines follow
 * them as far as they can, and the battery and the grid take up the rest. A step that needs no change stays as it is.
 */
export function obey(problem: Problem, told: readonly Step[], pvMwh: number[], orderMwh: number[]): Step[] {
  let now = openingSituation(problem)
  return told.map((asked, t) => {
    const production = obeyMachines(problem, now, asked)
    const holds =
      Math.abs(asked.pvMwh - pvMwh[t]) + Math.abs(asked.dayAheadMwh - orderMwh[t]) < 1e-6 &&
      production.runs.length === asked.runs.length &&
      problem.site.products.every(
        ({ id }) => Math.abs(quantityOf(asked.short, id) - quantityOf(production.short, id)) <= 2 * UNIT_TOLERANCE,
      ) &&
      unlessBroken(() => advance(problem, now, asked, true))
    const { warming, cutShort, short, contractMwh = 0, ...flows } = asked
    // The rule reads the planned import from the step, so that is given with no blocks in it.
    const planned = { ...flows, dayAheadMwh: flows.dayAheadMwh + contractMwh, ...production }
    const step = holds ? asked : absorbSun(problem, now, planned, pvMwh[t], orderMwh[t])
    now = advance(problem, now, step, true).next
    return step
  })
}
