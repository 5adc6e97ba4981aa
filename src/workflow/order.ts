import type { DayRecord, RecordedOrder } from '../contract/day-record'
import { differingBids, fitToSheet } from '../core/market/bid-steps'
import { auctionOf, clearBids, type Bid } from '../core/market/bids'
import { dayPrices } from '../core/market/prices'
import { round } from '../core/numbers'
import { deliveryDay } from '../core/time/day'
import { dayAheadOf, plannedMwh, shownPlan } from './record'

export type StoredPlan = NonNullable<DayRecord['plan']>

export const sameMwh = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6

/** The strategy's own bids. A search that was stopped early has made none, and bids its quantities. */
export function plannedBids({ input: { site }, result }: StoredPlan): Bid[] | undefined {
  const auction = auctionOf(site)
  if (!auction || result.bids) return auction && result.bids
  return result.steps.map(({ start, dayAheadMwh }) => ({
    start,
    points: [{ price: auction.maxPrice, mw: round((dayAheadMwh * 60) / site.stepMinutes, 6) }],
  }))
}

/** With the planner's changes. */
export const shownBids = (plan: StoredPlan): Bid[] | undefined => plan.editedBids?.bids ?? plannedBids(plan)

/** The same as a sheet can hold them. */
export function sheetBids(plan: StoredPlan): Bid[] | undefined {
  const auction = auctionOf(plan.input.site)
  return auction && shownBids(plan)?.map((bid) => fitToSheet(bid, auction))
}

/** Whether the plan as shown buys something else than the order on record. */
export function departsFromOrder(record: DayRecord): boolean {
  const { order, plan } = record
  if (!order || !plan) return false
  const { bids: sent, cleared } = order
  if (sent)
    return !cleared && [shownBids(plan), sheetBids(plan)].every((bids) => differingBids(sent, bids ?? []).length)
  const buys = (mwh: number[]): boolean =>
    !!shownPlan(record)?.steps.every((step, t) => sameMwh(step.dayAheadMwh, mwh[t]))
  return !buys(order.mwh) && !(cleared && plan.placed && buys(cleared.mwh))
}

export const orderPrices = ({ input: { site, date, prices } }: StoredPlan): number[] =>
  dayPrices(site, deliveryDay(date, site), prices).dayAhead

/** The order on record after the plan has gone out. Sending the same order again keeps what cleared. */
export function orderOnRecord(
  record: DayRecord,
  plan: StoredPlan,
  sentAs: string,
  at: string,
  bids = shownBids(plan),
): RecordedOrder {
  const shown = plan.edited ?? plan.result
  const prices = orderPrices(plan)
  if (bids) {
    const { expectedCost } = plan.editedBids ?? shown
    return { at, sentAs, bids, mwh: clearBids(bids, prices, plan.input.site.stepMinutes / 60), prices, expectedCost }
  }
  const mwh = plannedMwh(shown)
  if (record.order?.mwh.every((ordered, t) => sameMwh(ordered, mwh[t]))) return { ...record.order, at, sentAs }
  return { at, sentAs, mwh, prices, expectedCost: shown.expectedCost }
}

/** A limit price belongs to the planned quantity, so a period that was changed by hand has none. */
export const limitPricesOf = ({ result, edited }: StoredPlan): (number | null)[] | undefined =>
  result.limitPrices?.map((price, t) =>
    !edited || sameMwh(edited.steps[t].dayAheadMwh, result.steps[t].dayAheadMwh) ? price : null,
  )

/** Where the day's series came from, as a plan keeps it for its workbook. */
export const filesOf = (record: DayRecord): StoredPlan['files'] =>
  Object.entries({
    Forecast: record.forecast,
    Prices: dayAheadOf(record),
    'Intraday prices': record.intradayPrices,
  }).flatMap(([role, source]) => (source ? [{ role, name: source.name, reading: source.note }] : []))
