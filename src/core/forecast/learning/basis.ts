import { clamp, mean, range, sum } from '../../numbers'
import type { SolarSeries } from '../forecast'
import type { SunRecord } from './record'

/** What a day's sun is learnt from: a forecast with P10 and P90, a point forecast, or the days before it. */
export type Source = 'band' | 'point' | 'measurements'

/** What was known of one step beforehand, in a form that lets steps of other hours and seasons be compared. */
export interface Basis {
  centreMwh: number
  /** The units in which a miss under and over the centre is counted. */
  downMwh: number
  upMwh: number
  clearMwh: number
  /** How bright it was expected to be: 0 dark, 1 clear. */
  level: number
}

/** The share of a clear sky that is assumed while nothing better is known. */
export const USUAL_LEVEL = 0.6

export const missOf = ({ centreMwh, downMwh, upMwh }: Basis, actualMwh: number): number =>
  (actualMwh - centreMwh) / (actualMwh < centreMwh ? downMwh : upMwh)

export const sunOf = ({ centreMwh, downMwh, upMwh }: Basis, miss: number): number =>
  Math.max(0, centreMwh + miss * (miss < 0 ? downMwh : upMwh))

/** None where the forecast says that it is dark. */
export function forecastBasis(forecast: SolarSeries, at: number, skyMwh: number, source: Source): Basis | undefined {
  const centreMwh = Math.max(0, forecast.value[at])
  const [low, high] =
    source === 'band' ? [forecast.p10?.[at] ?? centreMwh, forecast.p90?.[at] ?? centreMwh] : [centreMwh, centreMwh]
  if (Math.max(centreMwh, high) <= 0) return undefined
  const clearMwh = Math.max(skyMwh, centreMwh, high)
  const level = centreMwh / clearMwh
  // The floor keeps one band of no width from making a small miss look endless.
  const least = clearMwh * (0.1 + (source === 'point' ? Math.sqrt(level) : 0))
  return {
    centreMwh,
    clearMwh,
    level,
    downMwh: least + Math.max(0, centreMwh - low),
    upMwh: least + Math.max(0, high - centreMwh),
  }
}

/** With no forecast a "miss" is simply the share of a clear sky that came. */
export const skyBasis = (clearMwh: number, level: number): Basis | undefined =>
  clearMwh > 0 ? { centreMwh: 0, downMwh: clearMwh, upMwh: clearMwh, clearMwh, level } : undefined

/** How bright the 72 hours that end `gap` days before `day` were, the latest counting most. */
export function recentLevel(record: SunRecord, day: number, gap: number): number {
  const clearMwh = sum(record.clearSky(day) ?? [])
  const seen = range(0, 3).flatMap((back) => {
    const past = record.at(day - gap - back)
    return past ? [{ weight: 0.2 ** back, mwh: sum(past.actual) }] : []
  })
  if (!seen.length || !clearMwh) return USUAL_LEVEL
  return clamp(
    mean(seen.map(({ weight, mwh }) => weight * mwh)) / mean(seen.map(({ weight }) => weight)) / clearMwh,
    0,
    1,
  )
}
