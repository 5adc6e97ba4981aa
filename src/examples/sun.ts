import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { mersenne } from 'pure-rand/generator/mersenne'
import { decilesThrough, type SolarSeries } from '../core/forecast/forecast'
import { clamp, round } from '../core/numbers'
import type { DeliveryDay } from '../core/time/day'

export interface Park {
  peakMw: number
  latitude: number
  longitude: number
}

const DAY_MS = 86_400_000
const radians = (degrees: number): number => (degrees * Math.PI) / 180

/** MWh a step under a clear sky: good enough for an example, not for a forecast. */
function clearSky({ peakMw, latitude, longitude }: Park, day: DeliveryDay): number[] {
  const dayOfYear = (Date.parse(day.date) - Date.parse(day.date.slice(0, 4))) / DAY_MS
  const declination = radians(-23.44) * Math.cos((2 * Math.PI * (dayOfYear + 10)) / 365)
  return day.steps.map(({ startMs }) => {
    const hourAngle = radians((((startMs + day.stepMinutes * 30_000) % DAY_MS) / DAY_MS) * 360 + longitude - 180)
    const height =
      Math.sin(radians(latitude)) * Math.sin(declination) +
      Math.cos(radians(latitude)) * Math.cos(declination) * Math.cos(hourAngle)
    // The root stands for tilted panels, which catch more of a low sun than the ground does.
    return 0.88 * peakMw * day.stepHours * Math.max(0, height) ** 0.8
  })
}

/** A made-up day of broken cloud, always the same for one date: its forecast, and the sun that then comes. */
export function madeUpSun(park: Park, day: DeliveryDay): { forecast: SolarSeries; actualMwh: number[] } {
  const generator = mersenne(Date.parse(day.date) / DAY_MS)
  const draw = (): number => 2 * uniformFloat64(generator) - 1
  const clear = clearSky(park, day)
  const clearness = 0.66 + 0.08 * draw()
  const [low, high] = [clearness - 0.36, clearness + 0.24]
  const deciles = clear.map((mwh) => decilesThrough(low * mwh, clearness * mwh, high * mwh).map((v) => round(v, 4)))

  // The error drifts, so that a dull morning makes a dull noon.
  const memory = 0.75 ** day.stepHours
  let error = draw()
  const actualMwh = clear.map((mwh) => {
    error = memory * error + Math.sqrt(1 - memory ** 2) * 1.35 * draw()
    return round(mwh * clamp(clearness + error * (error < 0 ? clearness - low : high - clearness), 0.08, 1), 4)
  })
  const decile = (k: number): number[] => deciles.map((step) => step[k])
  return { forecast: { value: decile(4), p10: decile(0), p90: decile(8), deciles }, actualMwh }
}
