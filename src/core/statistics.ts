import { mean, quantile, sum } from './numbers'

/** A mean with its 95% interval. */
export interface Interval {
  mean: number
  low: number
  high: number
}

/** What sampled days cost. */
export interface Estimate extends Interval {
  days: number
  p10: number
  p90: number
  /** The mean of the dearest tenth of the days. */
  worstTenth: number
}

/** Student's t at 97.5%: tabled where the series in 1/n is too coarse. */
const student = (degrees: number): number =>
  [12.706, 4.303, 3.182, 2.776, 2.571][degrees - 1] ??
  1.96 + 2.372 / degrees + 2.823 / degrees ** 2 + 2.556 / degrees ** 3

export function interval(values: readonly number[]): Interval {
  const centre = mean(values)
  const n = values.length
  const half = n < 2 ? 0 : student(n - 1) * Math.sqrt(sum(values.map((v) => (v - centre) ** 2)) / (n - 1) / n)
  return { mean: centre, low: centre - half, high: centre + half }
}

/** The interval of `a − b`, day by day. */
export const pairedInterval = (a: readonly number[], b: readonly number[]): Interval =>
  interval(a.map((value, k) => value - b[k]))

export const scaled = ({ mean, low, high }: Interval, factor: number): Interval => ({
  mean: mean * factor,
  low: low * factor,
  high: high * factor,
})

export const withinNoise = ({ low, high }: Interval): boolean => low <= 0 && high >= 0

export function worstTenth(values: readonly number[]): number {
  const count = values.length / 10
  const dearest = [...values].sort((a, b) => b - a)
  return sum(dearest.map((value, k) => value * Math.max(0, Math.min(1, count - k)))) / count
}

export const estimate = (values: readonly number[]): Estimate => ({
  ...interval(values),
  days: values.length,
  p10: quantile(values, 0.1),
  p90: quantile(values, 0.9),
  worstTenth: worstTenth(values),
})

/** What sampled days cost, less the worth of the charge that each leaves. Orders are compared by these. */
export const netCosts = (days: { sampledCosts: number[]; sampledEndValues?: number[] }): number[] =>
  days.sampledCosts.map((cost, k) => cost - (days.sampledEndValues?.[k] ?? 0))
