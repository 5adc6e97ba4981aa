import { defineStore } from 'pinia'
import { monthOf } from '../../../contract/history-month'
import type { MeasuredDay } from '../../../contract/reading'
import type { Past } from '../../../core/studies/past-days'
import type { SolarSeries } from '../../../core/forecast/forecast'
import { learnSun, type LearntSun } from '../../../core/forecast/learning/learn'
import { LONGEST_MEMORY_DAYS } from '../../../core/forecast/learning/misses'
import type { SunDay } from '../../../core/forecast/learning/sun-day'
import { PRICE_TUNING } from '../../../core/forecast/prices/tuning'
import type { Site } from '../../../core/site/schema'
import { addDays } from '../../../core/time/day'
import { compact, toWh } from '../../../workflow/stored-sun'
import { plain } from '../lib/plain'
import { useHistoryMonths } from './history-months'

/** A site's past: what is imported into it, and what is learnt from it. */
export const useHistory = defineStore('history', () => {
  const months = useHistoryMonths()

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

  /** The day-ahead prices that a forecast for `date` learns from. */
  async function pricesBefore(siteId: string, date: string): Promise<Record<string, number[]>> {
    const days = await months.between(siteId, addDays(date, -PRICE_TUNING.longestHistory), addDays(date, -1))
    return Object.fromEntries(days.flatMap(([day, { prices }]) => (prices ? [[day, prices]] : [])))
  }

  const sunBefore = async (siteId: string, date: string): Promise<SunDay[]> =>
    (await past(siteId, date, addDays(date, -1))).history

  async function learn(siteId: string, site: Site, date: string, forecast?: SolarSeries): Promise<LearntSun> {
    const history = await sunBefore(siteId, date)
    const sun = learnSun(site, history, date, forecast)
    const madeUp = sun.days && history.some((day) => months.daysOf(siteId, monthOf(day.date))[day.date].madeUp)
    return madeUp ? { ...sun, sentence: `${sun.sentence} The history holds made-up days.` } : sun
  }

  /** A day that comes without a forecast keeps the one that is stored. */
  function addSun(siteId: string, days: { date: string; value: MeasuredDay }[], madeUp?: true): Promise<boolean> {
    const byDate = Object.fromEntries(days.map(({ date, value }) => [date, value]))
    return months.change(siteId, Object.keys(byDate), (before, date) => {
      const { actualMwh, forecast } = byDate[date]
      return {
        ...before,
        actualMwh: toWh(actualMwh),
        fromReadings: undefined,
        madeUp,
        forecast: forecast ? compact(forecast) : before.forecast,
      }
    })
  }

  /** Gives how many days lost their made-up sun. */
  async function removeMadeUp(siteId: string): Promise<number> {
    const dates = (await months.all(siteId)).flatMap(([date, { madeUp }]) => (madeUp ? date : []))
    await months.change(siteId, dates, (day) => ({
      ...day,
      actualMwh: undefined,
      forecast: undefined,
      madeUp: undefined,
    }))
    return dates.length
  }

  /** Real prices drive out the made-up ones, which would be learnt from beside them. */
  async function addPrices(siteId: string, days: { date: string; value: number[] }[], madeUp?: true): Promise<boolean> {
    const byDate = Object.fromEntries(days.map(({ date, value }) => [date, plain(value)]))
    const stale = madeUp ? [] : (await months.all(siteId)).flatMap(([date, day]) => (day.madeUpPrices ? date : []))
    const dates = [...new Set([...stale, ...Object.keys(byDate)])]
    return months.change(siteId, dates, (before, date) => ({ ...before, prices: byDate[date], madeUpPrices: madeUp }))
  }

  /** Takes back a wrong import: of one month, or of all. Days run in Sunmill stay as they are. */
  async function removeImported(siteId: string, month?: string): Promise<boolean> {
    const days = await (month ? months.between(siteId, `${month}-01`, `${month}-31`) : months.all(siteId))
    return months.change(
      siteId,
      days.map(([date]) => date),
      (day) => (day.settlement ? day : {}),
    )
  }

  return { past, pricesBefore, sunBefore, learn, addSun, addPrices, removeMadeUp, removeImported }
})
