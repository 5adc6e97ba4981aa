import type { OrderExport } from '../../../contract/file-jobs'
import { limitPricesOf, type StoredPlan } from '../../../workflow/order'
import { plannedInput } from '../../../workflow/record'
import { methodLabel, STRATEGY_TEXT } from '../lib/methods'

export function orderExport(plan: StoredPlan, version: string, withLimits: boolean): OrderExport {
  const { result, edited, files } = plan
  const { steps, expectedCost } = edited ?? result
  const strategy = methodLabel(STRATEGY_TEXT[result.strategy]) + (edited ? ', changed by hand' : '')
  return {
    day: plannedInput(plan),
    steps,
    limitPrices: withLimits ? limitPricesOf(plan) : undefined,
    assumptions: { strategy, seed: result.seed, caution: result.caution, version, files, expectedCost },
  }
}
