import type { DayRecord } from '../../../../contract/day-record'
import { differingBids } from '../../../../core/market/bid-steps'
import { clearBid, type Bid, type BidPoint } from '../../../../core/market/bids'
import { mean } from '../../../../core/numbers'
import { orderPrices, plannedBids, type StoredPlan } from '../../../../workflow/order'
import { bidText } from '../../day/bid-words'
import { formatEditable } from '../../lib/format'
import type { CurveScale } from './BidCurve.vue'
import type { PeriodRow } from './use-hours'

/** A day's bids with the prices that they meet: the auction's once they are out, and else the forecast. */
export interface BidView {
  bids: Bid[]
  prices: number[]
  range?: { p10: number[]; p90: number[] }
  mw: number[]
  blocksMw: number[]
  changed: number[]
}

export function bidView(record: DayRecord, plan: StoredPlan, typed: Bid[]): BidView {
  const { order, site } = record
  const cleared = order?.bids && order.cleared
  const bids = (cleared && order.bids) || typed
  const prices = cleared?.prices ?? orderPrices(plan)
  const { p10, p90 } = (!record.prices && !cleared && (record.priceForecast ?? record.priceEstimate)) || {}
  const inMw = (mwh = 0): number => (mwh * 60) / site.stepMinutes
  return {
    ...{ bids, prices, range: p10 && p90 && { p10, p90 } },
    mw: cleared?.mwh.map((mwh) => inMw(mwh)) ?? bids.map((bid, t) => clearBid(bid, prices[t])),
    blocksMw: plan.result.steps.map((step) => inMw(step.contractMwh)),
    changed: cleared ? [] : differingBids(bids, plannedBids(plan) ?? []),
  }
}

/** One scale for all periods, a little wider than the prices that are likely. */
export function curveScale({ bids, prices, range }: BidView): CurveScale {
  const all = [...prices, ...(range?.p10 ?? []), ...(range?.p90 ?? [])]
  const [low, high] = [Math.min(...all), Math.max(...all)]
  const margin = Math.max(10, (high - low) / 8)
  const mw = bids.flatMap(({ points }) => points.map((point) => point.mw))
  return {
    price: [10 * Math.floor((low - margin) / 10), 10 * Math.ceil((high + margin) / 10)],
    mw: [Math.min(0, ...mw), Math.max(0.001, ...mw)],
  }
}

export interface BidRow extends PeriodRow {
  curves: BidPoint[][]
  text: string
  price: number
  band?: [number, number]
  mw: number
  blocksMw: number
  changed: boolean
}

export function bidRow(row: PeriodRow, view: BidView, maxPrice: number, currency: string): BidRow {
  const meanOf = (values: number[]): number => mean(row.steps.map((t) => values[t]))
  const curves = row.steps.map((t) => view.bids[t].points)
  const texts = new Set(curves.map((points) => bidText(points, maxPrice, currency)))
  const [most, least] = [-Infinity, maxPrice].map((price) =>
    formatEditable(mean(curves.map((points) => clearBid({ points }, price))), 2),
  )
  const span = most === least ? `${most}\u00a0MW at any price` : `${most}\u00a0MW when cheap, down to ${least}\u00a0MW`
  return {
    ...{ ...row, curves, price: meanOf(view.prices), mw: meanOf(view.mw), blocksMw: meanOf(view.blocksMw) },
    text: texts.size === 1 ? [...texts][0] : `On average ${span}`,
    band: view.range && [meanOf(view.range.p10), meanOf(view.range.p90)],
    changed: row.steps.some((t) => view.changed.includes(t)),
  }
}
