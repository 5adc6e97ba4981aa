import fc from 'fast-check'
import { addDays } from '../src/core/time/day'

/** A clear day of a 1 MWp park, by the hour. */
export const BELL = Array.from({ length: 24 }, (_, hour) =>
  hour > 6 && hour < 18 ? Math.sin((Math.PI * (hour - 6)) / 12) : 0,
)

/**
 * Days of 24 hours whose forecast claims ±5% and misses by far more. The real sun is `bias` times the forecast on
 * average, and `lasting` is the share of a miss's variance that holds all day.
 */
export function madeUpHistory(first: string, count: number, { bias = 1, lasting = 0.6 } = {}) {
  const draws = fc.sample(fc.noBias(fc.integer({ min: -1000, max: 1000 })), { seed: 7, numRuns: count * 26 })
  const draw = () => (draws.pop() ?? 0) / 1000
  return Array.from({ length: count }, (_, k) => {
    const level = 0.6 + 0.3 * draw()
    const allDay = Math.sqrt(lasting) * draw()
    const value = BELL.map((mwh) => mwh * level)
    return {
      date: addDays(first, k),
      actualMwh: value.map((mwh) => mwh * bias * (1 + 0.4 * (allDay + Math.sqrt(1 - lasting) * draw()))),
      forecast: { value, p10: value.map((mwh) => mwh * 0.95), p90: value.map((mwh) => mwh * 1.05) },
    }
  })
}
