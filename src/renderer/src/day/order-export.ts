import type { OrderExport } from '../../../contract/file-jobs'
import { sum } from '../../../core/numbers'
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
  return { ...first, assumptions, laterDays: later.map(({ day, steps, limitPrices }) => ({ day, steps, limitPrices })) }
}
