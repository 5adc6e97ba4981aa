import type { DayModel } from '../model/day-model'
import { objectiveOf } from '../model/step'
import { searchAround } from '../search/around'
import type { Policy } from '../plan/plan'
import { CONTROL } from '../tuning'
import type { Controller } from './controller'
import { fits, futureCost, nextCutStep } from './cuts'
import { reschedule } from './reschedule'

/**
 * The outlook knows whole machines but takes its sun for certain; the cuts know the clouds but not the last
 * machine-hour. A blend of the two runs days more cheaply than either.
 */
function blendInCuts({ program, problem, chain }: DayModel, policy: Policy, pvMwh: readonly number[]): void {
  const from = nextCutStep(policy, chain[0].t + 1)
  if (from === problem.steps) return
  const first = from - chain[0].t
  program.minimise(objectiveOf(chain.slice(first)), -CONTROL.cutsWeight)
  program.minimise(futureCost(program, problem, policy, from, chain[first - 1].after, pvMwh), CONTROL.cutsWeight)
}

/** MPC that also values the future by SDDP's cuts, where the plan brings cuts that still fit the day. */
export const auto: Controller = (setup) => {
  const { policy } = setup
  if (!policy || !fits(policy, setup)) return (moment) => reschedule(setup, moment, searchAround)
  return (moment) => reschedule(setup, moment, searchAround, (model) => blendInCuts(model, policy, moment.pvMwh))
}
