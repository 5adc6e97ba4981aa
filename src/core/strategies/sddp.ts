import type { Decision } from '../plan/plan'
import { FITTINGS, TRAINING } from '../tuning'
import { boundOf } from './bound'
import { planCertainDay } from './certain'
import { fitOrder, isSunCertain, schedulesFirst, trainHeld, trainRelaxed } from './orders'
import { findSchedule, findScheduleAndBound, offerFirstPlan } from './schedule'
import { between, type Strategy, type StrategyContext, type StrategyRequest } from './strategy'

type Plan = (request: StrategyRequest, context: StrategyContext) => Promise<Omit<Decision, 'strategy'>>

const planOnSchedule: Plan = async (request, context) => {
  const [{ steps }, bound] = await findScheduleAndBound(request, between(0, 0.8, context))
  const hedged = await trainHeld(request, between(0.8, 1, context), steps)
  const why = hedged && 'The machines were scheduled for the mean sun, and the order was then hedged for that schedule.'
  return { ...(hedged ?? { steps }), ...boundOf(request, steps, bound), why }
}

const planOnTraining: Plan = async (request, context) => {
  const [, training] = await Promise.all([
    offerFirstPlan(request, context),
    trainRelaxed(request, between(0, 0.6, context), TRAINING.mostPasses.sddp),
  ])
  const scheduling = between(0.6, 1, context)
  const order =
    training && (await fitOrder(request, scheduling, { ...FITTINGS.hedged, training, start: request.previous }))
  const steps = order?.steps ?? (await findSchedule(request, { ...scheduling, offer: undefined })).steps
  const endings = {
    stall: 'its bound had stopped rising after',
    iterations: 'it had done its',
    failure: 'it broke off after',
  }
  const why = order && `Training stopped because ${endings[training.stop]} ${training.iterations} rounds.`
  return { ...order, steps, ...boundOf(request, steps, training?.bound), why }
}

export const sddp: Strategy = async (request, context) => {
  const { day } = request
  const plan = isSunCertain(day) ? planCertainDay : schedulesFirst(day) ? planOnSchedule : planOnTraining
  return { strategy: 'sddp', ...(await plan(request, context)) }
}
