import type { Bid } from '../../market/bids'
import { buyingOf } from '../../market/terms'
import type { ControlOptions } from '../../methods'
import type { DayInput } from '../../model/input'
import type { DayResult } from '../../model/schedule'
import { sum } from '../../numbers'
import type { Runner } from '../../parallel'
import type { Decision } from '../../plan/plan'
import { chooseBids } from '../../planning/auction/choose-bids'
import { atPrices } from '../../planning/auction/priced'
import { scheduleCleared } from '../../planning/auction/try-bids'
import type { CompareRequest } from './comparison'
import { timedDaysTask, type Timed } from './runs'

interface PricedDays {
  /** The k-th judged day at its own prices. */
  dayAt(k: number): DayInput
  /** Bids, clears, schedules what cleared, and runs these judged days. */
  run(decision: Decision, control: ControlOptions, indices: number[], suns: number[][]): Promise<Timed<DayResult[]>>
}

/** Judged days whose prices differ as well as their sun. Nothing where the prices are known. */
export function pricedDays(request: CompareRequest, runner: Runner): PricedDays | undefined {
  const { day, priceScenarios: scenarios = [] } = request
  if (!scenarios.length || buyingOf(day.site) === 'tariff') return undefined
  // From the end, as curves are fitted to the first.
  const pricesAt = (k: number): number[] => scenarios[scenarios.length - 1 - (k % scenarios.length)][0]
  const made = new Map<Decision, Promise<Bid[]>>()
  function bidsOf(decision: Decision): Promise<Bid[]> {
    const planned = { day: { ...day, worth: decision.worth }, steps: decision.steps }
    const choice = { ...request, strategy: decision.strategy, days: planned.day, scenarios, planned }
    const bids = made.get(decision) ?? chooseBids(choice, runner).then((chosen) => chosen.bids)
    made.set(decision, bids)
    return bids
  }
  return {
    dayAt: (k) => atPrices(day, pricesAt(k)),
    async run(decision, control, indices, suns) {
      const planned = { day: { ...day, worth: decision.worth }, steps: decision.steps, bids: await bidsOf(decision) }
      const runs = await Promise.all(
        indices.map(async (k) => {
          const cleared = await scheduleCleared(planned, pricesAt(k), runner)
          return runner.run(timedDaysTask, {
            day: cleared.day,
            decision: { steps: cleared.steps },
            ...control,
            suns: [suns[k]],
          })
        }),
      )
      return { value: runs.flatMap(({ value }) => value), seconds: sum(runs.map(({ seconds }) => seconds)) }
    },
  }
}
