import type { Sddp } from './sddp'

export interface Stopping {
  iterations: number
  /**
   * Stop early once the bound has risen by less than `share` over this many iterations. Keep it long: a bound can
   * stand still for fifty iterations and then rise.
   */
  stall?: { iterations: number; share: number }
}

export interface Training {
  bound: number
  iterations: number
  stop: 'iterations' | 'stall'
}

/** Counts iterations and never reads a clock, so it gives the same on any computer. */
export function train(
  sddp: Sddp,
  { iterations, stall }: Stopping,
  report?: (iteration: number, bound: number) => void,
): Training {
  const bounds: number[] = []
  for (let done = 1; done <= iterations; done++) {
    sddp.iterate()
    const bound = sddp.bound()
    bounds.push(bound)
    report?.(done, bound)
    if (
      stall &&
      done > stall.iterations &&
      bound - bounds[done - 1 - stall.iterations] <= stall.share * Math.abs(bound)
    )
      return { bound, iterations: done, stop: 'stall' }
  }
  return { bound: bounds.at(-1) ?? sddp.bound(), iterations, stop: 'iterations' }
}
