import { InputError } from '../errors'
import { advance } from '../model/replay/advance'
import { penaltyOfSteps } from '../model/replay/replay'
import type { Step } from '../model/schedule'
import { EFFORTS, solveDay } from '../search/solve-day'
import type { ControlSetup, Moment } from './controller'
import { reschedule } from './reschedule'

/**
 * Takes a proposed step only if whole machines can still finish the day after it, with no more shortfall than the kept
 * schedule leaves. That proof is the outlook. Otherwise the kept schedule's step is taken.
 */
export function guardedStep(setup: ControlSetup, moment: Moment, proposal: Step | undefined): Step[] {
  const { problem } = setup
  const { t } = moment.situation
  const proposed = proposal && completed(setup, moment, proposal)
  const penalty = proposed ? penaltyOfSteps(problem, proposed, t) : Infinity
  if (proposed && penalty === 0) return proposed
  const safe = reschedule(setup, moment)
  return proposed && penalty <= penaltyOfSteps(problem, safe, t) * (1 + 1e-7) ? proposed : safe
}

function completed(
  { problem, orderMwh }: ControlSetup,
  { situation, pvMwh, kept }: Moment,
  step: Step,
): Step[] | undefined {
  const { next } = advance(problem, situation, step)
  if (next.t === problem.steps) return [step]
  try {
    return [step, ...solveDay({ problem, situation: next, pvMwh, orderMwh }, EFFORTS.rough, kept)]
  } catch (error) {
    // The step leaves a later pin no way to be kept.
    if (error instanceof InputError) return undefined
    throw error
  }
}
