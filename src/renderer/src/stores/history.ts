import { defineStore } from 'pinia'
import { monthOf, type Settlement } from '../../../contract/history-month'
import type { MeasuredDay } from '../../../contract/reading'
import type { Past } from '../../../core/evaluation/past-days'
import type { SolarSeries } from '../../../core/forecast/forecast'
import { learnSun, type LearntSun } from '../../../core/forecast/learning/learn'
import { LONGEST_MEMORY_DAYS } from '../../../core/forecast/learning/misses'
import { bandOf, type SunDay } from '../../../core/forecast/learning/sun-day'
import type { StrategyName } from '../../../core/methods'
import type { DayInput } from '../../../core/model/input'
import type { Step } from '../../../core/model/schedule'
import { round, sum } from '../../../core/numbers'
import type { Site } from '../../../core/site/schema'
import { addDays } from '../../../core/time/day'
import { plain } from '../lib/plain'
import { useHistoryMonths } from './history-months'
import { useToasts } from './toasts'

export interface FinishedDay {
  day: DayInput
  steps: Step[]
  cost: number
  plannedCost?: number
  strategy?: StrategyName
  /** As the provider gave it. */
  forecast?: SolarSeries
  priceFile?: number[]
  /** Steps that were passed on the forecast, with no reading. */
  assumed?: number[]
}

/** A day whose sun was more assumed than this would teach that the forecast is always right. */
const MOST_ASSUMED_SHARE = 0.1

const toWh = (mwh: number[]): number[] => mwh.map((value) => round(value, 6))

function compact(forecast: SolarSeries): SolarSeries {
  const { value, p10, p90 } = bandOf(forecast)
  return { value: toWh(value), ...(p10 && p90 && { p10: toWh(p10), p90: toWh(p90) }) }
}

/** A site's past: what goes into it, and what is learnt from it. */
export const useHistoryStore = defineStore('history', () => {
  const months = useHistoryMonths()
  const settling = new Set<unknown>()

  /** The measured days that bear on planning the days from `from` to `to`, and the prices of those days. */
  async function past(siteId: string, from: string, to: string): Promise<Required<Pick<Past, 'history' | 'prices'>>> {
    const days = await months.between(siteId, addDays(from, -LONGEST_MEMORY_DAYS), to)
    return {
      history: days.flatMap(([date, { actualMwh, forecast }]) => (actualMwh ? [{ date, actualMwh, forecast }] : [])),
      prices: Object.fromEntries(
        days.flatMap(([date, { prices }]) => (prices && date >= from ? [[date, prices]] : [])),
      ),
    }
  }

  const sunBefore = async (siteId: string, date: string): Promise<SunDay[]> =>
    (await past(siteId, date, addDays(date, -1))).history

  const learn = async (siteId: string, site: Site, date: string, forecast?: SolarSeries): Promise<LearntSun> =>
    learnSun(site, await sunBefore(siteId, date), date, forecast)

  /** Works out what a finished day would have cost otherwise, if that is still to do. */
  async function settle(siteId: string, date: string): Promise<void> {
    const pending = months.daysOf(siteId, monthOf(date))[date]?.settlement?.pending
    if (!pending || settling.has(pending)) return
    settling.add(pending)
    const outcome = await window.sunmill.runJob(`settle-${siteId}-${date}`, 'settle', plain(pending), () => {})
    settling.delete(pending)
    const costs = useToasts().unwrap(outcome, () => settle(siteId, date))
    if (!costs) return
    // The day may have been opened again meanwhile.
    await months.change(siteId, [date], (day) =>
      day.settlement?.pending === pending
        ? { ...day, settlement: { ...day.settlement, ...costs, pending: undefined } }
        : day,
    )
  }

  async function recordDay(siteId: string, finished: FinishedDay): Promise<void> {
    const { day, steps, cost, plannedCost, strategy, forecast, priceFile, assumed = [] } = plain(finished)
    const sun = steps.map((step) => step.pvMwh)
    const measured = sum(assumed.map((t) => sun[t])) <= MOST_ASSUMED_SHARE * sum(sun)
    const settlement: Settlement = {
      cost,
      currency: day.site.currency,
      plannedCost,
      strategy,
      aheadMwh: sum(steps.map((step) => step.dayAheadMwh)),
      intradayMwh: sum(steps.map((step) => step.intradayMwh)),
      pending: { day, steps },
    }
    await months.change(siteId, [day.date], (before) => ({
      ...before,
      // An imported measurement outranks typed readings.
      ...((!before.actualMwh || before.fromReadings) && {
        actualMwh: measured ? toWh(sun) : undefined,
        fromReadings: measured || undefined,
      }),
      forecast: forecast ? compact(forecast) : before.forecast,
      prices: priceFile ?? before.prices,
      settlement,
    }))
    void settle(siteId, day.date)
  }

  async function forgetDay(siteId: string, date: string): Promise<void> {
    await months.change(siteId, [date], ({ actualMwh, fromReadings, forecast, prices }) => ({
      actualMwh: fromReadings ? undefined : actualMwh,
      forecast,
      prices,
    }))
  }

  /** A day that comes without a forecast keeps the one that is stored. */
  function addSun(siteId: string, days: { date: string; value: MeasuredDay }[]): Promise<boolean> {
    const byDate = Object.fromEntries(days.map(({ date, value }) => [date, value]))
    return months.change(siteId, Object.keys(byDate), (before, date) => {
      const { actualMwh, forecast } = byDate[date]
      return {
        ...before,
        actualMwh: toWh(actualMwh),
        fromReadings: undefined,
        forecast: forecast ? compact(forecast) : before.forecast,
      }
    })
  }

  function addPrices(siteId: string, days: { date: string; value: number[] }[]): Promise<boolean> {
    const byDate = Object.fromEntries(days.map(({ date, value }) => [date, plain(value)]))
    return months.change(siteId, Object.keys(byDate), (before, date) => ({ ...before, prices: byDate[date] }))
  }

  /** Takes back a wrong import: of one month, or of all. Days run in Sunmill stay as they are. */
  async function removeImported(siteId: string, month?: string): Promise<boolean> {
    const days = await months.between(siteId, `${month ?? '0000-01'}-01`, `${month ?? '9999-12'}-31`)
    return months.change(
      siteId,
      days.map(([date]) => date),
      (day) => (day.settlement ? day : {}),
    )
  }

  return { past, sunBefore, learn, settle, recordDay, forgetDay, addSun, addPrices, removeImported }
})
