import type { OrderedDay, OrderExport, SheetTable, TableCell } from '../../contract/file-jobs'
import { InputError } from '../../core/errors'
import { bidRulesOf, checkBidRules } from '../../core/market/bid-rules'
import { fitToSheet, sheetPrices } from '../../core/market/bid-steps'
import { clearBid, type Bid } from '../../core/market/bids'
import { range, round } from '../../core/numbers'
import { column, orderedDays, PERIOD_COLUMNS, periodCells } from './periods'

interface Period {
  cells: TableCell[]
  bid: Bid
}

function periodsOf({ day, bids }: OrderedDay): Period[] {
  bidRulesOf(day.site, day.date)
  if (!bids) throw new InputError(`The plan for ${day.date} has no bids. Plan the day again.`)
  checkBidRules(day.site, day.date, bids)
  return periodCells(day).map((cells, t) => ({ cells, bid: bids[t] }))
}

/** A row for each point of each period. */
export function bidList(order: OrderExport): SheetTable {
  const [{ maxPrice }] = bidRulesOf(order.day.site, order.day.date)
  return {
    name: 'Bid list',
    columns: [
      ...PERIOD_COLUMNS,
      column(`Up to price (${order.day.site.currency}/MWh)`, 'money'),
      column('Power (MW)', 'energy'),
    ],
    rows: orderedDays(order)
      .flatMap(periodsOf)
      .flatMap(({ cells, bid: { points } }) =>
        (points.length ? points : [{ price: maxPrice, mw: 0 }]).map(({ price, mw }) => [...cells, price, round(mw, 6)]),
      ),
    notes: [
      "A period buys the power of its first row whose price is at or above the auction's, and nothing above its last.",
      'Positive power is bought, and negative power is sold.',
    ],
  }
}

/** Prices across and periods down. Periods share a row of prices for as long as the market takes that many. */
export function bidSheet(order: OrderExport): SheetTable {
  const { site, date } = order.day
  const [limits] = bidRulesOf(site, date)
  const groups: { prices: number[]; periods: Period[] }[] = []
  for (const { cells, bid: whole } of orderedDays(order).flatMap(periodsOf)) {
    const period = { cells, bid: fitToSheet(whole, limits) }
    const [own, last] = [sheetPrices(period.bid.points, limits), groups.at(-1)]
    const shared = [...new Set([...(last?.prices ?? []), ...own])].sort((a, b) => a - b)
    if (last && shared.length <= Math.max(2, limits.mostPoints))
      Object.assign(last, { prices: shared, periods: [...last.periods, period] })
    else groups.push({ prices: own, periods: [period] })
  }
  const when = PERIOD_COLUMNS.slice(0, 3)
  const rows = groups.flatMap(({ prices, periods }): TableCell[][] => [
    [...when.map(({ title }) => title), ...prices],
    ...periods.map(({ cells, bid }) => [
      ...cells.slice(0, 3),
      ...prices.map((price) => round(clearBid(bid, price), 6)),
    ]),
  ])
  const inTenths = groups.every(({ periods }) =>
    periods.every(({ bid }) => bid.points.every(({ mw }) => round(mw, 1) === round(mw, 6))),
  )
  const widest = Math.max(...groups.map(({ prices }) => prices.length))
  return {
    name: 'Bids',
    columns: [...when, ...range(0, widest).map(() => column('', inTenths ? 'tenths' : 'energy'))],
    rows,
    headerRows: rows.flatMap((row, at) => (row[0] === when[0].title ? [at] : [])),
    notes: [
      `Prices are in ${site.currency}/MWh and power is in MW. Positive power is bought, and negative power is sold.`,
      'Power runs in a straight line between two prices, so a step is two prices a cent apart.',
      ...(groups.length > 1 ? ['Each row of prices holds for the periods under it.'] : []),
    ],
  }
}
