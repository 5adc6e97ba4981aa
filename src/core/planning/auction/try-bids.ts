import { sampleDays, weatherOf } from '../../forecast/scenarios'
import { clearBids, type Bid } from '../../market/bids'
import { DEFAULT_SEED, effortOf, type PlanOptions } from '../../methods'
import type { DayInput } from '../../model/input'
import type { Step } from '../../model/schedule'
import { mean } from '../../numbers'
import type { Runner } from '../../parallel'
import type { Assessment } from '../../plan/plan'
import { keptScheduleTask } from '../../simulation/kept-schedule'
import { estimate } from '../../statistics'
import { horizonTask } from '../week/schedule'
import { runsWhole } from './make-bids'
import { atPrices, type PriceScenarios } from './priced'
import { BIDDING } from '../../tuning'

export interface TrialRequest extends Pick<PlanOptions, 'seed' | 'effort'> {
  /** The day alone, with the worth of its midnight. */
  day: DayInput
  /** Its plan on the forecast. */
  steps: Step[]
  bids: Bid[]
  scenarios: PriceScenarios
}

export interface BidTrial extends Pick<Assessment, 'expectedCost' | 'expected' | 'sampledCosts' | 'sampledEndValues'> {
  objectives: number[]
  /** Scenarios in which more is short than on the forecast. */
  shortDays: number
}

/** The day at the auction's prices, and a schedule of whole machines on what the bids bought there. */
export async function scheduleCleared(
  { day, steps, bids }: Pick<TrialRequest, 'day' | 'steps' | 'bids'>,
  prices: number[],
  runner: Runner,
): Promise<{ day: DayInput; steps: Step[] }> {
  const cleared = atPrices(day, prices, clearBids(bids, prices, day.site.stepMinutes / 60))
  return { day: cleared, steps: await runner.run(horizonTask, { days: cleared, start: steps, effort: 'quick' }) }
}

const shortIn = (steps: readonly Step[]): number =>
  steps.flatMap((step) => step.short ?? []).reduce((all, { quantity }) => all + quantity, 0)

/** Clears the bids on prices that no curve was fitted to, schedules what cleared, and runs that on sampled suns. */
export async function tryBids(request: TrialRequest, runner: Runner): Promise<BidTrial> {
  const { day, seed = DEFAULT_SEED } = request
  const count = (runsWhole(day) ? BIDDING.searchedTrials : BIDDING.trials)[effortOf(request)]
  const paths = request.scenarios.slice(-count).map(([prices]) => prices)
  const suns = sampleDays(weatherOf(day), paths.length * BIDDING.sunsPerTrial, seed, 'assess')
  const trials = await Promise.all(
    paths.map(async (prices, s) => {
      const cleared = await scheduleCleared(request, prices, runner)
      const own = suns.filter((_, k) => k % paths.length === s)
      const days = await runner.run(keptScheduleTask, { ...cleared, suns: own })
      return { days, short: shortIn(cleared.steps) > shortIn(request.steps) + 1e-3 }
    }),
  )
  const days = trials.flatMap((trial) => trial.days)
  const [sampledCosts, objectives] = [days.map(({ cost }) => cost), days.map(({ objective }) => objective)]
  return {
    expectedCost: mean(sampledCosts),
    expected: {
      ...estimate(sampledCosts),
      controller: 'kept schedule',
      objective: mean(objectives),
      coversPrices: true,
    },
    sampledCosts,
    sampledEndValues: days.map(({ endValue }) => endValue),
    objectives,
    shortDays: trials.filter(({ short }) => short).length,
  }
}
