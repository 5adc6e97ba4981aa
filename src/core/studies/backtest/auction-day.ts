import { clearBids, type Bid } from '../../market/bids'
import type { PlanOptions } from '../../methods'
import { inputOver, type DayInput } from '../../model/input'
import { orderOf } from '../../model/schedule'
import type { Runner } from '../../parallel'
import { chooseBids } from '../../planning/auction/choose-bids'
import { bidsCurves, curveBids, quantityBids, runsWhole } from '../../planning/auction/make-bids'
import type { Outlook } from '../../planning/outlook'
import { decideFirstDay } from '../run-day'

/** A past day's bids, made on the outlook from before its auction. */
async function bidsFor(
  real: DayInput,
  { facts, priceScenarios: scenarios = [] }: Outlook,
  options: PlanOptions,
  runner: Runner,
): Promise<Bid[]> {
  const days = inputOver(real, facts, real.opening)
  // Such curves need no plan on the forecast, and nobody waits to see one.
  const curves =
    bidsCurves(days, options) && !runsWhole(days) && (await curveBids({ ...options, days, scenarios }, runner))
  if (curves) return curves
  const { day, decided } = await decideFirstDay(days, options, runner)
  const planned = { day: { ...day, worth: decided.worth }, steps: decided.steps }
  if (!bidsCurves(days, options)) return quantityBids(days, orderOf(decided.steps))
  return (await chooseBids({ ...options, days, scenarios, planned }, runner)).bids
}

/** Bids without the day's prices, and gives the day at its real ones with what cleared as its order. */
export async function bidAndClear(
  real: DayInput,
  before: Outlook,
  options: PlanOptions,
  runner: Runner,
): Promise<{ bids: Bid[]; cleared: DayInput }> {
  const bids = await bidsFor(real, before, options, runner)
  return {
    bids,
    cleared: { ...real, placedMwh: clearBids(bids, real.prices?.dayAhead ?? [], real.site.stepMinutes / 60) },
  }
}
