import type { DayRecord, RecordedOrder } from '../../contract/day-record'
import { clearBids } from '../../core/market/bids'
import { round } from '../../core/numbers'
import { hasStarted, shownPlan } from '../record'
import { sameData } from '../same-data'

/** The order with what cleared. The schedule that the bids were made for is kept, to show what changed. */
export function withCleared(day: DayRecord, order: RecordedOrder, cleared: RecordedOrder['cleared']): RecordedOrder {
  const plan = shownPlan(day)
  const bidFor = order.bids && (order.bidFor ?? (plan && { steps: plan.steps, cost: plan.cost }))
  return { ...order, cleared, ...(bidFor && { bidFor }) }
}

/** Bids clear at the day's real prices, and are open again without them. */
export function clearAtPrices(day: DayRecord, order: RecordedOrder): RecordedOrder {
  if (!order.bids) return order
  const prices = day.prices?.values
  if (prices?.length !== order.bids.length) return { ...order, cleared: undefined }
  const mwh = clearBids(order.bids, prices, day.site.stepMinutes / 60).map((each) => round(each, 9))
  return withCleared(day, order, { mwh, prices })
}

/** However the prices came or went. The same prices again leave the planner's corrections alone. */
export const followPrices = (before: DayRecord, day: DayRecord): DayRecord =>
  day.order?.bids && !sameData(before.prices?.values, day.prices?.values)
    ? { ...day, order: clearAtPrices(day, day.order) }
    : day

/** Bids are out, and nobody has said what they bought. */
export const awaitsPrices = ({ order }: DayRecord): boolean => !!order?.bids && !order.cleared

/** What cleared is fixed, so every further plan is made around it. */
export const hasCleared = ({ order }: DayRecord): boolean => !!order?.bids && !!order.cleared

/** The bids have cleared, and the plan was not made on that. A day that has started has its controller for it. */
export function awaitsPlanOnCleared(day: DayRecord): boolean {
  const { plan, order, prices } = day
  if (!plan || !hasCleared(day) || hasStarted(day)) return false
  return !sameData([plan.placed, prices && plan.input.prices?.dayAhead], [order?.cleared, prices?.values])
}
