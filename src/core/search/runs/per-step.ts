import type { DayQuestion } from '../../model/day-model'
import { range } from '../../numbers'

/** A value for each step that is still to decide, which `value` is given by its place on the horizon. */
export const perStep = ({ problem, situation }: DayQuestion, value: (t: number) => number): Float64Array =>
  Float64Array.from(range(situation.t, problem.steps), value)

export function sumsBefore(values: Float64Array): Float64Array {
  const sums = new Float64Array(values.length + 1)
  values.forEach((value, t) => (sums[t + 1] = sums[t] + value))
  return sums
}

/** For each step, the first one from there on that holds; the end where none does. */
export function nextWhere(steps: number, holds: (t: number) => boolean): Int32Array {
  const next = new Int32Array(steps + 1).fill(steps)
  for (let t = steps - 1; t >= 0; t--) next[t] = holds(t) ? t : next[t + 1]
  return next
}
