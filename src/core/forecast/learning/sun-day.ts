import { range, sum } from '../../numbers'
import type { SolarSeries } from '../forecast'

/** A whole past day of sun, in MWh a step. `forecast` is what the provider said, before any correction. */
export interface SunDay {
  date: string
  actualMwh: number[]
  forecast?: SolarSeries
}

/** The same day in `count` steps, with its energy kept. A site may have changed its step since the day was stored. */
export function inSteps(mwh: readonly number[], count: number): number[] {
  const ratio = mwh.length / count
  if (ratio >= 1) return range(0, count).map((t) => sum(mwh.slice(Math.round(t * ratio), Math.round((t + 1) * ratio))))
  return range(0, count).map((t) => mwh[Math.floor(t * ratio)] * ratio)
}

/** A forecast cut down to its centre and, if it has them, its P10 and P90. */
export function bandOf({ value, p10, p90, deciles }: SolarSeries): SolarSeries {
  const low = p10 ?? deciles?.map((step) => Math.min(...step))
  const high = p90 ?? deciles?.map((step) => Math.max(...step))
  return low && high ? { value, p10: low, p90: high } : { value }
}

export function forecastInSteps(forecast: SolarSeries, count: number): SolarSeries {
  if (forecast.value.length === count) return forecast
  const { value, p10, p90 } = bandOf(forecast)
  return { value: inSteps(value, count), ...(p10 && p90 && { p10: inSteps(p10, count), p90: inSteps(p90, count) }) }
}
