import type { OrderExport, SheetTable } from '../../contract/file-jobs'
import { buyingOf } from '../../core/market/terms'
import { boughtOf } from '../../core/model/schedule'
import { round } from '../../core/numbers'
import { column, orderedDays, PERIOD_COLUMNS, periodCells, totals } from './periods'

/** The order alone. It tells nothing of the plant, nor of what the planner takes power to be worth. */
export function supplierTable(order: OrderExport): SheetTable {
  const { site } = order.day
  const nominates = buyingOf(site) === 'metered'
  const withBlocks = nominates && !!site.market?.blocks?.length
  const withLimits = !!order.limitPrices && !nominates
  const columns = [
    ...PERIOD_COLUMNS,
    column('Power (MW)', 'energy'),
    column('Energy (MWh)', 'energy'),
    ...(withBlocks ? [column('With the blocks (MW)', 'energy')] : []),
    ...(withLimits ? [column(`Limit price (${site.currency}/MWh)`, 'money')] : []),
  ]
  const inMw = (mwh: number): number => round((mwh * 60) / site.stepMinutes, 6)
  const rows = orderedDays(order).flatMap(({ day, steps, limitPrices }) =>
    periodCells(day).map((cells, t) => {
      const limit = limitPrices?.[t] ?? null
      return [
        ...[...cells, inMw(steps[t].dayAheadMwh), round(steps[t].dayAheadMwh, 6)],
        ...(withBlocks ? [inMw(boughtOf(steps[t]))] : []),
        ...(withLimits ? [limit && round(limit, 2)] : []),
      ]
    }),
  )
  return { name: nominates ? 'Nomination' : 'Order', columns, rows, total: totals(rows, columns, (at) => at === 6) }
}
