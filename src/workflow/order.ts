import type { DayRecord, RecordedOrder } from '../contract/day-record'
import { dayPrices } from '../core/market/prices'
import { deliveryDay } from '../core/time/day'
import { dayAheadOf, plannedMwh, shownPlan } from './record'

export type StoredPlan = NonNullable<DayRecord['plan']>

export const sameMwh = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6

/** Whether the plan as shown buys something else than the order on record. */
export function departsFromOrder(record: DayRecord): boolean {
  const { order } = record
  return !!order && !!shownPlan(record)?.steps.some((step, t) => !sameMwh(step.dayAheadMwh, order.mwh[t]))
}

export const orderPrices = ({ input: { site, date, prices } }: StoredPlan): number[] =>
  dayPrices(site, deliveryDay(date, site), prices).dayAhead

/** The order on record after the plan has gone out. Sending the same order again keeps what cleared. */
export function orderOnRecord(record: DayRecord, plan: StoredPlan, sentAs: string, at: string): RecordedOrder {
  const shown = plan.edited ?? plan.result
  const mwh = plannedMwh(shown)
  if (record.order?.mwh.every((ordered, t) => sameMwh(ordered, mwh[t]))) return { ...record.order, at, sentAs }
  return { at, sentAs, mwh, prices: orderPrices(plan), expectedCost: shown.expectedCost }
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
