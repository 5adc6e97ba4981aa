import type { Bid } from '../../market/bids'
import type { DayInput } from '../../model/input'
import type { Step } from '../../model/schedule'
import type { Runner } from '../../parallel'
import { firstDayOf, midnightTask } from '../week/midnight'
import type { PriceScenarios } from './priced'
import { tryBids, type BidTrial } from './try-bids'

export interface AssessBidsRequest {
  /** With its later days where `previous` covers them, else with the worth of its midnight. */
  day: DayInput
  bids: Bid[]
  previous: Step[]
  /** Without any, the day's own prices are the only ones. */
  priceScenarios?: PriceScenarios
  seed?: number
}

/** Judges bids that the planner changed, on the prices and suns on which the plan's own were judged. */
export async function assessBids(request: AssessBidsRequest, runner: Runner): Promise<BidTrial> {
  const { day: days, bids, previous, seed } = request
  const covered = Boolean(days.later?.length) && previous.length > days.outcomes.length
  const worth = covered ? await runner.run(midnightTask, { days, steps: previous }) : days.worth
  const day = { ...firstDayOf(days), worth }
  const scenarios = request.priceScenarios?.length ? request.priceScenarios : [[day.prices?.dayAhead ?? []]]
  return tryBids({ day, steps: previous.slice(0, day.outcomes.length), bids, scenarios, seed }, runner)
}
