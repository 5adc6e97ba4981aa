import { certainSun } from '../../forecast/forecast'
import type { ImbalancePrices } from '../../market/settlement'
import { buyingOf } from '../../market/terms'
import type { ControlOptions, PlanOptions, StrategyName } from '../../methods'
import type { DayFacts } from '../../model/input'
import { problemOf } from '../../model/problem'
import { replay } from '../../model/replay/replay'
import type { Runner } from '../../parallel'
import { lookAhead, type Outlook } from '../../planning/outlook'
import { firstDayOf } from '../../planning/week/midnight'
import { horizonTask } from '../../planning/week/schedule'
import { WEEK } from '../../tuning'
import { foresightTask } from '../../simulation/foresight'
import type { Opening } from '../../site/schema'
import { estimatedLater, knownBefore, realLater, type Past, type PastDay } from '../past-days'
import { costOf, planAndRun, type DayCost } from '../run-day'
import { bidAndClear } from './auction-day'
import { imbalanceCost } from './settle'

/** A strategy; the same days with everything known; or the first strategy with no view past midnight. */
export type Lane = StrategyName | 'foresight' | 'dayByDay'

export interface LaneSetting extends Past, ControlOptions, Pick<PlanOptions, 'seed' | 'effort'> {
  strategies: StrategyName[]
  /** How many days each plan covers. Only its first is run. Default 1. */
  days?: number
  /** By date. They settle the deviations afterwards; no plan knows them. */
  imbalancePrices?: Record<string, ImbalancePrices>
}

/** Gives a function that plans and runs one past day in one lane. */
export function laneRunner(
  setting: LaneSetting,
  runner: Runner,
): (lane: Lane, past: PastDay, opening: Opening) => Promise<DayCost> {
  const { days = 1, seed, effort = 'quick', controller, tau, steadyThreshold, outlookUpdate } = setting
  // All strategies share a day's estimates.
  const estimates = new WeakMap<PastDay, DayFacts[] | undefined>()
  const laterOf = (past: PastDay): DayFacts[] | undefined => {
    if (!estimates.has(past)) estimates.set(past, estimatedLater(setting, past.day, days))
    return estimates.get(past)
  }

  const outlookBefore = (past: PastDay, count: number): Outlook =>
    lookAhead({ ...knownBefore(setting, past.day, count, false), seed })

  async function withHindsight({ day, actualMwh }: PastDay, opening: Opening): Promise<DayCost> {
    const later = realLater(setting, day, days)
    if (!later?.length) return costOf(await runner.run(foresightTask, { day: { ...day, opening }, pvMwh: actualMwh }))
    const known = { ...day, opening, outcomes: certainSun(actualMwh), later }
    const steps = await runner.run(horizonTask, { days: known, effort: WEEK.efforts[effort].afresh })
    return costOf(replay(problemOf(firstDayOf(known)), steps.slice(0, actualMwh.length)))
  }

  async function run(lane: Lane, past: PastDay, opening: Opening): Promise<DayCost> {
    if (lane === 'foresight') return withHindsight(past, opening)
    const strategy = lane === 'dayByDay' ? setting.strategies[0] : lane
    const input = { ...past.day, opening, later: lane === 'dayByDay' ? undefined : laterOf(past) }
    const options = { strategy, seed, effort, carriesOver: true, controller, tau, steadyThreshold, outlookUpdate }
    const atAuction = buyingOf(setting.site) === 'auction' && setting.prices !== undefined
    const before = atAuction && outlookBefore(past, lane === 'dayByDay' ? 1 : days)
    const auction = before ? await bidAndClear(input, before, options, runner) : undefined
    const [result] = (await planAndRun(auction?.cleared ?? input, [past.actualMwh], options, runner)).costs
    return { ...result, bids: auction?.bids }
  }

  return async (lane, past, opening) => {
    const result = await run(lane, past, opening)
    const imbalance = setting.imbalancePrices?.[past.day.date]
    return imbalance ? { ...result, cost: result.cost + imbalanceCost(past.day, result.steps, imbalance) } : result
  }
}
