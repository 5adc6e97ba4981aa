import type { Decision } from '../plan/plan'
import { FITTINGS, TRAINING } from '../tuning'
import { boundOf, findRelaxedBound } from './bound'
import { planCertainDay } from './certain'
import { coverScenarios, fitOrder, isSunCertain, schedulesFirst, trainHeld, trainRelaxed } from './orders'
import { findSchedule } from './schedule'
import { begin, between, quietly, type Strategy, type StrategyContext, type StrategyRequest } from './strategy'
import { chooseOrder } from './trial'

type Plan = (request: StrategyRequest, context: StrategyContext) => Promise<Omit<Decision, 'strategy'>>

const NAMES = {
  hedged: 'Hedged against clouds',
  fitted: 'Fitted to the machines',
  covering: 'Covering sampled days',
  average: 'Average day',
}

/** One schedule, and one hedged order for it. */
const planQuickly: Plan = async (request, context) => {
  const [steps, bound] = await Promise.all([
    findSchedule(request, between(0, 0.75, context)),
    findRelaxedBound(request, context),
  ])
  const order = (await coverScenarios(request, between(0.75, 1, context), steps)) ?? { steps }
  return { ...order, ...boundOf(request, order.steps, bound), why: 'A quick plan takes one order without a trial.' }
}

/** One schedule, and a trial of several orders for it. */
const planOnSchedule: Plan = async (request, context) => {
  const [steps, bound] = await Promise.all([
    findSchedule(request, between(0, 0.65, context)),
    findRelaxedBound(request, context),
  ])
  context.offer?.({ strategy: 'ev', steps })
  const [hedged, covering] = await Promise.all([
    trainHeld(request, between(0.65, 0.8, context), steps),
    coverScenarios(request, quietly(context), steps),
  ])
  const entrants = [
    { name: NAMES.covering, order: covering },
    { name: NAMES.hedged, order: hedged },
    { name: NAMES.average, order: { steps } },
  ]
  const choice = await chooseOrder(request, between(0.8, 1, context), entrants, 'kept schedule')
  return { ...choice, ...boundOf(request, choice.steps, bound) }
}

/** One training, and a trial of orders that each have a schedule of their own. */
const planOnTraining: Plan = async (request, context) => {
  const [steps, training] = await Promise.all([
    findSchedule(request, quietly(context)),
    trainRelaxed(request, between(0, 0.4, context), TRAINING.mostPasses.auto),
  ])
  begin('Scheduling the machines', between(0.4, 0.55, context))
  const [hedged, fitted] = await Promise.all(
    [FITTINGS.hedged, FITTINGS.fitted].map(
      (fitting) => training && fitOrder(request, context, { ...fitting, training, start: steps }),
    ),
  )
  const bound = boundOf(request, steps, training?.bound)
  if (hedged) context.offer?.({ strategy: 'sddp', ...hedged, ...bound })
  const entrants = [
    { name: NAMES.hedged, order: hedged },
    { name: NAMES.fitted, order: fitted },
    { name: NAMES.average, order: { steps } },
  ]
  return { ...(await chooseOrder(request, between(0.55, 1, context), entrants, 'controller')), ...bound }
}

function planFor({ day, effort }: StrategyRequest): Plan {
  if (isSunCertain(day)) return planCertainDay
  if (effort === 'quick') return planQuickly
  return schedulesFirst(day) ? planOnSchedule : planOnTraining
}

/** Builds candidate orders, runs each on the same sampled days with whole machines, and keeps the best. */
export const auto: Strategy = async (request, context) => ({
  strategy: 'auto',
  ...(await planFor(request)(request, context)),
})
