import type { SolarSeries } from '../core/forecast/forecast'
import { bandOf } from '../core/forecast/learning/sun-day'
import { round } from '../core/numbers'

/** Further digits would only swell the history. */
export const toWh = (mwh: number[]): number[] => mwh.map((value) => round(value, 6))

/** As much of a forecast as is learnt from. */
export function compact(forecast: SolarSeries): SolarSeries {
  const { value, p10, p90 } = bandOf(forecast)
  return { value: toWh(value), ...(p10 && p90 && { p10: toWh(p10), p90: toWh(p90) }) }
}
