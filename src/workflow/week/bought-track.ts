import type { HistoryDay } from '../../contract/history-month'
import { meansInSteps } from '../../core/market/prices'
import { mean } from '../../core/numbers'

/** As many as Sunmill's own forecast is judged on. */
const JUDGED_DAYS = 14

/** How a bought forecast has held on the last days whose real prices are in. `history` is in order. */
export function boughtTrack(history: HistoryDay[]): { days: number; meanError: number } | undefined {
  const errors = history.flatMap(({ prices, boughtPrices }) =>
    prices && boughtPrices
      ? mean(meansInSteps(boughtPrices, prices.length).map((price, t) => Math.abs(price - prices[t])))
      : [],
  )
  const judged = errors.slice(-JUDGED_DAYS)
  return judged.length ? { days: judged.length, meanError: mean(judged) } : undefined
}
