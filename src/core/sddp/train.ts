import { SolverError } from '../solver/highs'
import { SDDP } from '../tuning'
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
  stop: 'iterations' | 'stall' | 'failure'
}

export interface Trained extends Training {
  /**
   * A running mean of the first stage's states. It is a better decision than the last of them, which lies wherever the
   * cuts still flatter the future most.
   */
  centre: number[]
}

/** Counts iterations and never reads a clock, so it gives the same on any computer. */
export function train(
  sddp: Sddp,
  { iterations, stall }: Stopping,
  report?: (iteration: number, bound: number) => void,
): Trained {
  const bounds: number[] = []
  let centre = sddp.first()[0].outgoing
  const towards = (state: number[], share: number): number[] =>
    centre.map((value, k) => value + share * (state[k] - value))
  const pass = (done: number): number => {
    sddp.iterate((state) => {
      // A first stage with noise has no one decision to settle on.
      if (sddp.stages[0].outcomes.length > 1) return state
      centre = towards(state, Math.max(SDDP.memory, 2 / (done + 1)))
      // Now and then the optimum itself is tried, which makes the bound exact in the end.
      return done % 10 ? towards(state, SDDP.reach) : state
    })
    return sddp.bound()
  }
  const ending = (stop: Training['stop']): Trained => ({
    bound: bounds.at(-1) ?? sddp.bound(),
    iterations: bounds.length,
    stop,
    centre,
  })
  let failures = 0
  while (bounds.length < iterations) {
    try {
      bounds.push(pass(bounds.length + 1))
    } catch (error) {
      // Every cut made so far holds, and the next pass takes another path.
      if (!(error instanceof SolverError)) throw error
      if (++failures < SDDP.mostFailures) continue
      if (!bounds.length) throw error
      return ending('failure')
    }
    const [done, bound] = [bounds.length, bounds[bounds.length - 1]]
    report?.(done, bound)
    if (
      stall &&
      done > stall.iterations &&
      bound - bounds[done - 1 - stall.iterations] <= stall.share * Math.abs(bound)
    )
      return ending('stall')
  }
  return ending('iterations')
}
