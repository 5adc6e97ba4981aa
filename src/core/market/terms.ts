import { sum } from '../numbers'
import { peakPeriodOf } from '../site/opening'
import type { Plant } from '../site/schema'
import type { DayStep } from '../time/day'
import { bandsAt, coveredSteps, holdsAt } from '../time/windows'

/** How a site buys: under a tariff, from a supplier who bills the day-ahead price on the meter, or at the auction. */
export type Buying = 'tariff' | 'metered' | 'auction'

export function buyingOf({ market }: Pick<Plant, 'market'>): Buying {
  if (market?.auction) return 'auction'
  return market?.intradayMarkup === 0 && market.unusedPrice === 'market' ? 'metered' : 'tariff'
}

/** The contract, step by step. */
export interface Terms {
  feePerMwh: number[]
  carbonPerMwh: number
  /** Fees and carbon: what each imported MWh costs beside its price. */
  importPerMwh: number[]
  /** What the blocks deliver, and what is paid for that. */
  contractMwh: number[]
  contractCost: number[]
  countsForPeak: boolean[]
  /** A new billing period begins with this step. Never the first: an opening has its own peak. */
  peakStartsAfresh: boolean[]
}

export function termsOf(site: Plant, steps: readonly DayStep[]): Terms {
  const { grid = {}, market = {} } = site
  const hours = site.stepMinutes / 60
  const fee = grid.feePerMwh ?? 0
  const feePerMwh = Array.isArray(fee)
    ? bandsAt(fee, steps, site).map((band) => band?.price ?? 0)
    : steps.map(() => fee)
  const carbonPerMwh = ((grid.co2KgPerMwh ?? 0) / 1000) * (grid.co2PricePerTonne ?? 0)
  const blocks = steps.map((step) => (market.blocks ?? []).filter((block) => holdsAt(block, step, site)))
  return {
    feePerMwh,
    carbonPerMwh,
    importPerMwh: feePerMwh.map((price) => price + carbonPerMwh),
    contractMwh: blocks.map((held) => sum(held.map(({ mw }) => mw * hours))),
    contractCost: blocks.map((held) => sum(held.map(({ mw, price }) => mw * hours * price))),
    countsForPeak: grid.peakWindows ? coveredSteps(grid.peakWindows, steps, site) : steps.map(() => true),
    peakStartsAfresh: steps.map(
      ({ date }, t) => t > 0 && peakPeriodOf(site, date) !== peakPeriodOf(site, steps[t - 1].date),
    ),
  }
}
