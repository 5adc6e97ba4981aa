import type { Linear } from '../solver/linear'
import type { Program } from '../solver/program'

export interface Bounds {
  column: number
  lower: number
  upper: number
}

export interface StageOutcome {
  /** What the noise sets before the stage decides. Every outcome of a stage sets the same columns. */
  bounds: Bounds[]
  /** The Markov state that it leaves behind: 0 where stages are independent. */
  markov: number
}

/** One stage of a multistage linear minimisation. It must have a solution for every state that can reach it. */
export interface Stage {
  /** Its objective is the stage's own cost. */
  program: Program
  /** The columns that take the state, in the order of the last stage's `outgoing`. */
  incoming: number[]
  outgoing: Linear[]
  outcomes: StageOutcome[]
  /** `chances[m][k]`: the chance of outcome k when the stage before left Markov state m. The first stage has one row. */
  chances: number[][]
  /** Never above the expected cost of all later stages. */
  floor: Linear
}

/** The future costs at least `cut[0] + Σ cut[k + 1] · state[k]`. */
export type Cut = number[]

export function cutValue(cut: Cut, state: readonly number[]): number {
  let value = cut[0]
  for (let k = 0; k < state.length; k++) value += cut[k + 1] * state[k]
  return value
}

export const steepnessOf = (cut: Cut): number =>
  cut.reduce((most, slope, k) => (k ? Math.max(most, Math.abs(slope)) : most), 0)

/** The cuts that are the highest at one of these states at least. */
export function cutsThatMatter(cuts: readonly Cut[], states: readonly (readonly number[])[]): Cut[] {
  const highest = states.map((state) => {
    const values = cuts.map((cut) => cutValue(cut, state))
    return values.indexOf(Math.max(...values))
  })
  return cuts.filter((_, k) => highest.includes(k))
}
