import { COST_PARTS } from '../../contract/cost-parts'
import type { OrderedDay, OrderExport, SheetTable, TableCell } from '../../contract/file-jobs'
import { dayPrices } from '../../core/market/prices'
import { termsOf } from '../../core/market/terms'
import { importOf, type CostBreakdown } from '../../core/model/schedule'
import { round, sum } from '../../core/numbers'
import { deliveryDay } from '../../core/time/day'
import { bidList } from './bid-tables'
import { assumptionsTable, batteryTable, productionTable } from './order-tables'
import { column, orderedDays, PERIOD_COLUMNS, periodCells, totals } from './periods'

type Figure = [title: string, format: 'energy' | 'money', values: number[]]

function figuresOf({ day, steps }: OrderedDay): Figure[] {
  const { site } = day
  const { currency } = site
  const delivery = deliveryDay(day.date, site)
  const [{ dayAhead }, terms] = [dayPrices(site, delivery, day.prices), termsOf(site, delivery.steps)]
  return [
    ['Blocks (MWh)', 'energy', terms.contractMwh],
    [`Cost of blocks (${currency})`, 'money', terms.contractCost],
    ['Order (MWh)', 'energy', steps.map((step) => step.dayAheadMwh)],
    [`Price (${currency}/MWh)`, 'money', dayAhead],
    [`Cost of order (${currency})`, 'money', steps.map((step, t) => step.dayAheadMwh * dayAhead[t])],
    ['Not used (MWh)', 'energy', steps.map((step) => step.unusedMwh)],
    ['Intraday (MWh)', 'energy', steps.map((step) => step.intradayMwh)],
    ['From the grid (MWh)', 'energy', steps.map(importOf)],
    [`Fees (${currency})`, 'money', steps.map((step, t) => importOf(step) * terms.feePerMwh[t])],
  ]
}

function purchasesTable(order: OrderExport): SheetTable {
  const days = orderedDays(order)
  const figures = days.map(figuresOf)
  const shown = figures[0].flatMap(([title], at) =>
    title.startsWith('Order') || figures.some((day) => day[at][2].some(Boolean)) ? [at] : [],
  )
  const columns = [...PERIOD_COLUMNS.slice(0, 3), ...shown.map((at) => column(figures[0][at][0], figures[0][at][1]))]
  const rows = days.flatMap(({ day }, k) =>
    periodCells(day).map((cells, t) => [...cells.slice(0, 3), ...shown.map((at) => round(figures[k][at][2][t], 6))]),
  )
  const notes = [
    ...(days.some(({ day }) => day.estimated?.prices) ? ['The prices are a forecast.'] : []),
    ...(days.some(({ day, bids }) => bids && !day.placedMwh)
      ? ['The order is what the bids buy at these prices.']
      : []),
    ...(days.some(({ steps }) => steps.some((step) => step.dayAheadMwh < 0))
      ? ['A negative order sells part of the blocks back.']
      : []),
  ]
  const total = totals(rows, columns, (at) => at > 2 && !columns[at].title.startsWith('Price'))
  return { name: 'Purchases', columns, rows, total, notes }
}

function costsTable(order: OrderExport): SheetTable {
  const days = orderedDays(order)
  const { currency } = order.day.site
  const titles = [...days.map(({ day }) => day.date), ...(days.length > 1 ? ['All days'] : [])]
  const columns = [
    column('Cost on the mean sun', 'text'),
    ...titles.map((it) => column(`${it} (${currency})`, 'money')),
  ]
  const rows = (Object.keys(COST_PARTS) as (keyof CostBreakdown)[]).flatMap((part): TableCell[][] => {
    const amounts = days.map(({ breakdown }) => round(breakdown?.[part] ?? 0, 6))
    return amounts.some(Boolean) ? [[COST_PARTS[part], ...amounts, ...(days.length > 1 ? [sum(amounts)] : [])]] : []
  })
  return { name: 'Costs', columns, rows, total: totals(rows, columns, () => true) }
}

/** What stays in the plant: costs, purchases with the blocks, and production. */
export function internalSheets(order: OrderExport): SheetTable[] {
  const days = orderedDays(order)
  const { battery, pv } = order.day.site
  return [
    ...(days.every(({ breakdown }) => breakdown) ? [costsTable(order)] : []),
    purchasesTable(order),
    ...(days.every(({ bids }) => bids) ? [bidList(order)] : []),
    productionTable(order),
    ...(battery || pv ? [batteryTable(order)] : []),
    assumptionsTable(order),
  ]
}
