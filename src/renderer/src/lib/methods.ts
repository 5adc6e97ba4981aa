import type { ControllerName, PlanEffort, StrategyName } from '../../../core/methods'

export interface MethodText {
  purpose: string
  /** Short enough for a table or a legend. */
  name: string
  /** The method's own name, which only Advanced shows. */
  method: string
  detail: string
}

export const STRATEGY_TEXT: Record<StrategyName, MethodText> = {
  auto: {
    purpose: 'Find the best order',
    name: 'Best order',
    method: 'Auto',
    detail: 'Builds several orders, tries each on the same sampled days and keeps the cheapest.',
  },
  sddp: {
    purpose: 'Hedge against clouds',
    name: 'Hedged order',
    method: 'SDDP',
    detail: 'Weighs every turn that the sun may take, and buys for all of them.',
  },
  'two-stage': {
    purpose: 'Cover a few kinds of day',
    name: 'Covering order',
    method: 'Two-stage',
    detail: 'One order that suits a handful of dull, average and bright days.',
  },
  ev: {
    purpose: 'Trust the forecast',
    name: 'Forecast order',
    method: 'Expected value',
    detail: 'Plans for the average sun alone. Quick, and right when the sky is certain.',
  },
  none: {
    purpose: 'Buy nothing ahead',
    name: 'Nothing ahead',
    method: 'Intraday only',
    detail: 'Leaves all buying to the day itself, at intraday prices.',
  },
}

export const CONTROLLER_TEXT: Record<ControllerName, MethodText> = {
  auto: {
    purpose: 'Adjust where it pays',
    name: 'Adjusting',
    method: 'Auto',
    detail: 'Keeps the schedule, and moves a machine only where the sun makes that worthwhile.',
  },
  mpc: {
    purpose: 'Plan again at every step',
    name: 'Replanning',
    method: 'MPC',
    detail: 'Solves the rest of the day afresh on the latest forecast.',
  },
  'look-ahead': {
    purpose: 'Look a few steps ahead',
    name: 'Looking ahead',
    method: 'Look-ahead',
    detail: 'Weighs every outcome of the next few steps. Each further step takes much longer.',
  },
  fixed: {
    purpose: 'Keep to the schedule',
    name: 'Fixed',
    method: 'Fixed',
    detail: 'Machines follow the plan. The battery and the grid take up what the sun changes.',
  },
  sdp: {
    purpose: 'Work out every state',
    name: 'Tabulating',
    method: 'SDP',
    detail: 'Tabulates the best move for every level of stock and charge. Small sites only.',
  },
}

export const EFFORT_TEXT: Record<PlanEffort, { name: string; detail: string }> = {
  quick: { name: 'Quick', detail: 'A usable plan in a few seconds. It may cost some percent more.' },
  normal: { name: 'Normal', detail: 'A good plan, mostly within half a minute. Right for every day.' },
  thorough: { name: 'Thorough', detail: 'Looks two or three times as long, for a small further saving.' },
}

export const methodLabel = ({ purpose, method }: MethodText): string => `${purpose} · ${method}`

export const STOPPED_EARLY = 'The search was stopped early. This is the best order that it had found.'
