import type { DayRecord } from '../../contract/day-record'
import type { SunDay } from '../../core/forecast/learning/sun-day'
import { buyingOf } from '../../core/market/terms'
import { range } from '../../core/numbers'
import type { Known, Outlook } from '../../core/planning/outlook'
import { addDays } from '../../core/time/day'
import { hasCleared } from '../auction/clearing'
import type { Estimates } from '../commands/inputs'
import { dayOf, type Days } from '../days'
import { eventsOf } from '../moves/locks'
import { dayAheadOf } from '../record'
import { fitsSite } from '../revise'
import { fittingRecord, meteredOn } from './papers'

export interface PastDays {
  sun: SunDay[]
  prices: Record<string, number[]>
}

export interface WeekOptions {
  /** Schedules around the orders that are out, and makes no new ones. */
  keepOrder?: boolean
}

/** How many days the plan of this day covers. One that keeps the site as it was cannot be joined to later ones. */
export const daysAheadOf = ({ site }: Days, record: DayRecord): number =>
  fitsSite(record, site) ? Math.max(site.planning?.days ?? 1, record.orderDays ?? 1) : 1

/** Whether the day's prices come from a market, and not from the site's tariff. */
export const isOnMarket = (record: DayRecord): boolean =>
  !!dayAheadOf(record) || !record.site.tariff || buyingOf(record.site) !== 'tariff'

/** Whether the day can only be planned on Sunmill's own forecast of its prices. */
export const lacksPrices = (record: DayRecord): boolean => isOnMarket(record) && !record.prices && !record.priceForecast

/** The request for the outlook from `date`. */
export function knownOf(days: Days, date: string, past: PastDays, { keepOrder }: WeekOptions = {}): Known {
  const first = dayOf(days, date)
  const dates = range(0, daysAheadOf(days, first)).map((k) => addDays(date, k))
  const recordOn = (day: string): DayRecord | undefined => (day === date ? first : fittingRecord(days, day))
  const byDate = <Value>(
    among: string[],
    read: (record: DayRecord | undefined, day: string) => Value | undefined,
  ): Record<string, Value> =>
    Object.fromEntries(
      among.flatMap((day) => {
        const value = read(recordOn(day), day)
        return value ? [[day, value]] : []
      }),
    )
  const earlier = Object.keys(days.records).filter((day) => day < date)
  const isKept = (day: string): boolean => !!keepOrder || day >= addDays(date, first.orderDays ?? 1)
  return {
    site: first.site,
    date,
    days: dates.length,
    shorten: true,
    sun: byDate(dates, (record, day) =>
      day === date || !record?.forecast?.estimated ? record?.forecast?.outcomes : undefined,
    ),
    history: past.sun,
    ...(isOnMarket(first) && {
      prices: { ...past.prices, ...byDate([...earlier, ...dates], (record) => record?.prices?.values) },
      priceForecast: byDate(dates, (record) => {
        const bought = record?.priceForecast
        return bought && { prices: bought.values, p10: bought.p10, p90: bought.p90 }
      }),
    }),
    intraday: byDate(dates, (record) => record?.intradayPrices?.values),
    more: byDate(dates, (record, day) => {
      const order = record && (isKept(day) || hasCleared(record)) ? record.order : undefined
      return {
        events: eventsOf(record),
        baseLoadMw: meteredOn(days, first.site, day),
        placedMwh: order?.cleared?.mwh ?? order?.mwh,
        cleared: order?.cleared?.prices,
      }
    }),
  }
}

/** What the outlook made up for a day, as that day keeps it. */
export function estimatesOf({ facts, estimates }: Outlook, day: string, persistence: number): Estimates {
  const { outcomes, estimated } = facts.find(({ date }) => date === day) ?? {}
  const { prices, p10, p90, source } = estimates[day] ?? {}
  return {
    ...(source === 'learnt' && {
      priceEstimate: {
        name: 'Estimate',
        note: "Sunmill's forecast from the site's past prices.",
        values: prices,
        p10,
        p90,
      },
    }),
    ...(outcomes &&
      estimated?.sun && {
        forecast: {
          name: 'Estimate',
          note: 'No forecast covered this day when it was planned.',
          spread: 'Its sun rests on earlier days, with a wide spread.',
          outcomes,
          deciles: outcomes,
          persistence,
          estimated: true,
        },
      }),
  }
}
