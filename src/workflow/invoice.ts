import type { DayRecord } from '../contract/day-record'
import type { HistoryDay, HistoryDays } from '../contract/history-month'
import { InputError } from '../core/errors'
import { inSteps } from '../core/forecast/learning/sun-day'
import { dayPrices, meansInSteps } from '../core/market/prices'
import { invoiceOfDays, type Invoice, type MeteredDay } from '../core/market/settlement'
import { buyingOf } from '../core/market/terms'
import type { Site } from '../core/site/schema'
import { deliveryDay } from '../core/time/day'
import { boughtMwh, isClosed } from './record'

export interface MonthInvoice {
  /** Missing until a day can be settled. */
  invoice?: Invoice & { days: Invoice[] }
  /** Days that have metering and cannot be settled, each with its remedy. */
  unsettled: { date: string; reason: string }[]
}

/** A day as the supplier sees it, or why it cannot be billed. */
function meteredDay(current: Site, date: string, past: HistoryDay, record?: DayRecord): MeteredDay | string {
  const site = record?.order || record?.run ? record.site : current
  const { order } = record ?? {}
  const day = deliveryDay(date, site)
  const count = day.steps.length
  const [buying, dayAhead] = [buyingOf(site), record?.prices?.values ?? past.prices]
  if (site.currency !== current.currency) return `It was bought in ${site.currency}.`
  if (order?.bids && !order.cleared) return "Its bids have not cleared. Open the day, and import the auction's prices."
  const bought = record && (order || isClosed(record)) ? boughtMwh(record) : undefined
  if (!bought && buying !== 'metered') return 'No order is on record, so what was bought is not known.'
  if (buying !== 'tariff' && !dayAhead && !order?.cleared) return 'It has no day-ahead prices. Import past prices.'
  // Past prices that were imported to learn from are not what a tariff bills.
  const market = buying === 'tariff' ? record?.prices?.values : (dayAhead ?? order?.cleared?.prices)
  const fit = (prices: number[]): number[] => meansInSteps(prices, count)
  const prices = {
    dayAhead: market && fit(market),
    intraday: record?.intradayPrices && fit(record.intradayPrices.values),
    cleared: order?.cleared?.prices,
  }
  try {
    dayPrices(site, day, prices)
  } catch (error) {
    if (error instanceof InputError) return error.message
    throw error
  }
  const { metering, imbalance } = past
  return {
    ...{ date, site, prices, orderMwh: bought ?? day.steps.map(() => 0) },
    importMwh: inSteps(metering?.importMwh ?? [], count),
    exportMwh: metering?.exportMwh && inSteps(metering.exportMwh, count),
    imbalance: imbalance && { short: fit(imbalance.short), long: fit(imbalance.long) },
  }
}

/** Settles each day of a month that has its metering. */
export function invoiceOfMonth(
  site: Site,
  days: HistoryDays,
  records: Readonly<Record<string, DayRecord>>,
): MonthInvoice {
  const dates = Object.keys(days)
    .filter((date) => days[date].metering)
    .sort()
  const all = dates.map((date) => meteredDay(site, date, days[date], records[date]))
  const metered = all.filter((day) => typeof day !== 'string')
  const unsettled = all.flatMap((reason, k) => (typeof reason === 'string' ? [{ date: dates[k], reason }] : []))
  if (!metered.length) return { unsettled }
  // A month's invoice charges the month's whole peak, but only the rise of a year's.
  const opening = records[metered[0].date]?.opening ?? site.grid
  const peakSoFarMw = site.grid?.peakPeriod === 'year' ? opening?.peakSoFarMw : 0
  return { invoice: invoiceOfDays(site, metered, peakSoFarMw), unsettled }
}
