import type { OrderExport } from '../../../contract/file-jobs'
import { sum } from '../../../core/numbers'
import { limitPricesOf, shownBids, type StoredPlan } from '../../../workflow/order'
import { plannedInput } from '../../../workflow/record'
import { methodLabel, STRATEGY_TEXT } from '../lib/methods'

export function orderExport(plan: StoredPlan, version: string, withLimits: boolean): OrderExport {
  const { result, edited, editedBids, files, placed } = plan
  const { steps, breakdown } = edited ?? result
  const { expectedCost } = editedBids ?? edited ?? result
  const day = plannedInput(plan)
  const strategy = methodLabel(STRATEGY_TEXT[result.strategy]) + ((edited ?? editedBids) ? ', changed by hand' : '')
  return {
    day: { ...day, ...(placed && { placedMwh: placed.mwh, prices: { ...day.prices, cleared: placed.prices } }) },
    steps,
    breakdown,
    bids: shownBids(plan),
    limitPrices: withLimits ? limitPricesOf(plan) : undefined,
    assumptions: { strategy, seed: result.seed, caution: result.caution, version, files, expectedCost },
  }
}

/** Several days' orders as one file. */
export function withLaterDays(first: OrderExport, later: OrderExport[]): OrderExport {
  if (!later.length) return first
  const all = [first, ...later]
  const assumptions = {
    ...first.assumptions,
    expectedCost: sum(all.map((each) => each.assumptions.expectedCost ?? 0)),
    files: all.flatMap((each) =>
      each.assumptions.files.map((file) => ({ ...file, role: `${file.role}, ${each.day.date}` })),
    ),
  }
  return {
    ...first,
    assumptions,
    laterDays: later.map(({ day, steps, limitPrices, bids, breakdown }) => ({
      day,
      steps,
      limitPrices,
      bids,
      breakdown,
    })),
  }
}
