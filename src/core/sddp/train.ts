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

export interface Trained extends Training {
  /**
   * A running mean of the first stage's states. It is a better decision than the last of them, which lies wherever the
   * cuts still flatter the future most.
   */
  centre: number[]
}

/** Passes start this share of the way from the centre to the first stage's optimum, so cuts land where they matter. */
const REACH = 0.15
/** The weight of the newest state in the centre. */
const MEMORY = 0.1

/** Counts iterations and never reads a clock, so it gives the same on any computer. */
export function train(
  sddp: Sddp,
  { iterations, stall }: Stopping,
  report?: (iteration: number, bound: number) => void,
): Trained {
  const bounds: number[] = []
  let centre = sddp.first()[0].outgoing
  for (let done = 1; done <= iterations; done++) {
    const towards = (state: number[], share: number): number[] =>
      centre.map((value, k) => value + share * (state[k] - value))
    sddp.iterate((state) => {
      // A first stage with noise has no one decision to settle on.
      if (sddp.stages[0].outcomes.length > 1) return state
      centre = towards(state, Math.max(MEMORY, 2 / (done + 1)))
      // Now and then the optimum itself is tried, which makes the bound exact in the end.
      return done % 10 ? towards(state, REACH) : state
    })
    const bound = sddp.bound()
    bounds.push(bound)
    report?.(done, bound)
    if (
      stall &&
      done > stall.iterations &&
      bound - bounds[done - 1 - stall.iterations] <= stall.share * Math.abs(bound)
    )
      return { bound, iterations: done, stop: 'stall', centre }
  }
  return { bound: bounds.at(-1) ?? sddp.bound(), iterations, stop: 'iterations', centre }
}
