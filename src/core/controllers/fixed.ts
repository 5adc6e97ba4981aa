import { advance } from '../model/replay/advance'
import { unlessBroken } from '../model/replay/check'
import type { Step } from '../model/schedule'
import { absorbSun } from './absorb'
import type { Controller, ControlSetup, Moment } from './controller'
import { reschedule } from './reschedule'

/** The paper's corrected plan: production stays as planned, and a rule of thumb absorbs the sun's error. */
export const fixed: Controller = (setup) => (moment) =>
  unlessBroken(() => correctedDay(setup, moment)) ?? reschedule(setup, moment)

/** The rest of the day, corrected. None where a limit or an event breaks the plan. */
function correctedDay(
  { problem, planned, orderMwh }: ControlSetup,
  { situation, kept, pvMwh }: Moment,
): Step[] | undefined {
  // Once production has been planned again, the first plan's battery and purchases no longer fit it.
  const plan = kept.every((step, t) => step.loadMwh === planned[t].loadMwh) ? planned : kept
  const steps: Step[] = []
  let now = situation
  for (let t = now.t; t < problem.steps; t++) {
    const step = absorbSun(problem, now, { ...kept[t], ...flowsOf(plan[t]) }, pvMwh[t], orderMwh[t])
    if ((step.overrunMwh ?? 0) > (plan[t].overrunMwh ?? 0) + 1e-6 || (step.short && problem.input.events?.length))
      return undefined
    now = advance(problem, now, step).next
    steps.push(step)
  }
  return steps
}

function flowsOf(step: Step): Partial<Step> {
  const { pvMwh, curtailedMwh, dayAheadMwh, unusedMwh, intradayMwh, exportMwh, chargeMwh, dischargeMwh } = step
  return { pvMwh, curtailedMwh, dayAheadMwh, unusedMwh, intradayMwh, exportMwh, chargeMwh, dischargeMwh }
}
