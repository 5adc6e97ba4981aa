export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0)

export const mean = (values: readonly number[]): number => (values.length ? sum(values) / values.length : 0)

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value))

/** `from`, `from + 1`, … up to but without `to`. */
export const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, k) => from + k)

/** Rounds to so many decimals, and never gives −0. */
export const round = (value: number, decimals: number): number =>
  Math.round(value * 10 ** decimals) / 10 ** decimals + 0

/** The value under which `share` of the values lie, interpolated between neighbours. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = [...values].sort((a, b) => a - b)
  const at = share * (sorted.length - 1)
  const below = Math.floor(at)
  return sorted[below] + (at - below) * (sorted[Math.ceil(at)] - sorted[below])
}

/** The index at which the chances, added up, pass `draw`. */
export function pick(chances: readonly number[], draw: number): number {
  let left = draw
  for (let k = 0; k < chances.length; k++) if ((left -= chances[k]) < 0) return k
  return chances.length - 1
}
