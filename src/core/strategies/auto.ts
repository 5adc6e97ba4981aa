import type { Decision } from '../plan/plan'
import { interval } from '../statistics'
import { FITTINGS, TRAINING, TRIAL, type Fitting } from '../tuning'
import { boundOf } from './bound'
import { planCertainDay } from './certain'
import type { Order } from './fit'
import { coverScenarios, fitOrder, isSunCertain, schedulesFirst, trainHeld, trainRelaxed } from './orders'
import { findSchedule, findScheduleAndBound } from './schedule'
import { between, quietly, type Strategy, type StrategyContext, type StrategyRequest } from './strategy'
import { chooseOrder } from './trial'

type Plan = (request: StrategyRequest, context: StrategyContext) => Promise<Omit<Decision, 'strategy'>>

const NAMES = {
  hedged: 'Hedged against clouds',
  fitted: 'Fitted to the machines',
  covering: 'Covering sampled days',
  average: 'Average day',
  only: 'The only order',
}

/** One schedule, and one hedged order for it. */
const planQuickly: Plan = async (request, context) => {
  const [{ steps }, bound] = await findScheduleAndBound(request, between(0, 0.75, context))
  context.offer?.({ strategy: 'ev', steps })
  const order = (await coverScenarios(request, between(0.75, 1, context), steps)) ?? { steps }
  return { ...order, ...boundOf(request, order.steps, bound), why: 'A quick plan takes one order without a trial.' }
}

/** One schedule, and a trial of several orders for it. */
const planOnSchedule: Plan = async (request, context) => {
  const [{ steps }, bound] = await findScheduleAndBound(request, between(0, 0.65, context))
  context.offer?.({ strategy: 'ev', steps })
  const entrants = [
    { name: NAMES.covering, order: coverScenarios(request, quietly(context), steps) },
    { name: NAMES.hedged, order: trainHeld(request, between(0.65, 0.8, context), steps) },
    { name: NAMES.average, order: Promise.resolve({ steps }) },
  ]
  const choice = await chooseOrder(request, between(0.8, 1, context), entrants, TRIAL.lead.sameSchedule)
  return { ...choice, ...boundOf(request, choice.steps, bound) }
}

/** One training, and a trial of orders that each have a schedule of their own. */
const planOnTraining: Plan = async (request, context) => {
  const trained = trainRelaxed(request, between(0, 0.65, context), TRAINING.mostPasses.auto)
  const average = findSchedule(request, quietly(context), { isRival: true }).then(({ steps }) => ({ steps }))
  const fit = async (fitting: Fitting, part: StrategyContext): Promise<Order | undefined> => {
    const [training, { steps }] = await Promise.all([trained, average])
    return training && fitOrder(request, part, { ...fitting, training, start: steps })
  }
  const hedged = fit(FITTINGS.hedged, between(0.65, 0.9, context)).then((order) => {
    if (order) context.offer?.({ strategy: 'sddp', ...order })
    return order
  })
  const entrants = [
    { name: NAMES.hedged, order: hedged },
    { name: NAMES.fitted, order: fit(FITTINGS.fitted, quietly(context)) },
    { name: NAMES.average, order: average },
  ]
  const choice = await chooseOrder(request, between(0.9, 1, context), entrants, TRIAL.lead.ownSchedules)
  return { ...choice, ...boundOf(request, choice.steps, (await trained)?.bound) }
}

function planFor({ day, effort }: StrategyRequest): Plan {
  if (isSunCertain(day)) return planCertainDay
  if (effort === 'quick') return planQuickly
  return schedulesFirst(day) ? planOnSchedule : planOnTraining
}

/** Builds candidate orders, runs each on the same sampled days with whole machines, and keeps the best. */
export const auto: Strategy = async (request, context) => ({
  strategy: 'auto',
  candidates: [{ name: NAMES.only, extraCost: interval([0]), chosen: true }],
  ...(await planFor(request)(request, context)),
})
