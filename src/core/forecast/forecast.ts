import { clamp, mean } from '../numbers'

export const OUTCOMES = 9
export const DEFAULT_PERSISTENCE = 0.75

/** Per step, nine equally likely amounts of solar energy in MWh, lowest first: the deciles P10 to P90. */
export type Outcomes = number[][]

/** What a file says of one day, in MWh a step. `value` is the central forecast. */
export interface SolarSeries {
  value: number[]
  p10?: number[]
  p90?: number[]
  deciles?: Outcomes
}

/** The deciles of a standard normal, as shares of the way from the median to P90. */
const DECILE_SHARES = [-1, -0.6567, -0.4092, -0.1977, 0, 0.1977, 0.4092, 0.6567, 1]

/** P10 and P90 of a point forecast, as multiples of it, while the site has no history to learn them from. */
export const DEFAULT_SPREAD = { low: 0.6, high: 1.35 }

/** Nine deciles through three, bell-shaped on each side. Crossed quantiles are put in order. */
export function decilesThrough(p10: number, p50: number, p90: number): number[] {
  const [low, middle, high] = [p10, p50, p90].map((value) => Math.max(0, value)).sort((a, b) => a - b)
  return DECILE_SHARES.map((share) => middle + share * (share < 0 ? middle - low : high - middle))
}

/** `peakMwh` is what the panels give in one step at their peak; the default spread stays under it. */
export function outcomesOf(series: SolarSeries, peakMwh = Infinity): Outcomes {
  if (series.deciles) return series.deciles.map((step) => step.map((v) => Math.max(0, v)).sort((a, b) => a - b))
  return series.value.map((value, t) =>
    decilesThrough(
      series.p10?.[t] ?? value * DEFAULT_SPREAD.low,
      value,
      series.p90?.[t] ?? clamp(peakMwh, value, value * DEFAULT_SPREAD.high),
    ),
  )
}

export const certainSun = (pvMwh: readonly number[]): Outcomes => pvMwh.map((pv) => Array<number>(OUTCOMES).fill(pv))

export const isCertain = (step: readonly number[]): boolean => step[step.length - 1] - step[0] < 1e-9

export const meanCurve = (outcomes: Outcomes): number[] =>
  outcomes.map((step) => (isCertain(step) ? step[0] : mean(step)))
