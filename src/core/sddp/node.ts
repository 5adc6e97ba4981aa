import { SolverError } from '../solver/highs'
import { column, constant, minus, times, total, valueOf, type Linear } from '../solver/linear'
import { LivingLp } from '../solver/living-lp'
import type { Program } from '../solver/program'
import { cutValue, steepnessOf, type Cut, type Stage, type StageOutcome } from './stage'

export interface Visit {
  objective: number
  values: Float64Array
  /** The objective's slope in each incoming state variable. */
  slopes: number[]
  outgoing: number[]
}

/** A cut leaves the LP after this many solves without binding. It comes back when a solution breaks it. */
const IDLE_SOLVES = 60
/** No weight in a cut's row is larger. */
const STEEPEST = 1e3

export const cutTerm = (cut: Cut, state: readonly Linear[]): Linear =>
  total([constant(cut[0]), ...state.map((value, k) => times(cut[k + 1], value))])

/** A stage in one Markov state: a living LP, and the cuts that stand in for its future. */
export class StageNode {
  readonly cuts: Cut[] = []
  readonly lp: LivingLp
  /** The stage's program with the future cost, before any cut. */
  private readonly program: Program
  readonly future: Linear
  /** The cuts in the LP, in the order of their rows. */
  private rows: { cut: Cut; usedAt: number }[] = []
  private readonly resting = new Set<Cut>()

  constructor(readonly stage: Stage) {
    this.program = stage.program.copy()
    this.future = column(this.program.addColumn(-Infinity, Infinity))
    this.program.minimise(this.future)
    this.program.atMost(stage.floor, this.future)
    this.lp = new LivingLp(this.program, [...stage.incoming, ...stage.outcomes[0].bounds.map((set) => set.column)])
  }

  solve(state: readonly number[], outcome: StageOutcome): Visit {
    const { lp, stage } = this
    stage.incoming.forEach((index, k) => lp.fix(index, state[k]))
    for (const { column: index, lower, upper } of outcome.bounds) lp.setBounds(index, lower, upper)
    for (;;) {
      if (lp.solve(true) === Infinity) throw new SolverError('A stage has no solution for the state that reached it.')
      const { objective, values, reducedCosts, addedDuals } = lp.solution()
      const outgoing = stage.outgoing.map((value) => valueOf(value, values))
      this.rows.forEach((row, k) => {
        if (addedDuals[k] !== 0) row.usedAt = lp.solves
      })
      const broken = highest(this.resting, outgoing, valueOf(this.future, values))
      if (!broken) return { objective, values, slopes: stage.incoming.map((index) => reducedCosts[index]), outgoing }
      this.enter(broken)
    }
  }

  /** Keeps the cut only if it raises the future's value at the state where it was made. */
  offer(cut: Cut, state: readonly number[]): void {
    const value = cutValue(cut, state)
    const margin = toleranceAt(value)
    if (this.cuts.some((known) => cutValue(known, state) >= value - margin)) return
    this.cuts.push(cut)
    this.retire()
    this.enter(cut)
  }

  /** The stage with these cuts, for a solve in whole numbers. Its columns are the stage's and the future cost. */
  withCuts(cuts: readonly Cut[] = this.cuts): Program {
    const program = this.program.copy()
    for (const cut of cuts) program.atMost(cutTerm(cut, this.stage.outgoing), this.future)
    return program
  }

  private enter(cut: Cut): void {
    this.resting.delete(cut)
    this.rows.push({ cut, usedAt: this.lp.solves })
    // A cut made in a dead end is as steep as the penalties, and the LP is not scaled.
    const shrink = Math.min(1, STEEPEST / steepnessOf(cut))
    this.lp.addAtLeast(times(shrink, minus(this.future, cutTerm(cut, this.stage.outgoing))), 0)
  }

  private retire(): void {
    const idle = this.rows.flatMap((row, k) => (this.lp.solves - row.usedAt > IDLE_SOLVES ? [k] : []))
    if (idle.length < 8) return
    this.lp.deleteAdded(idle)
    for (const k of idle) this.resting.add(this.rows[k].cut)
    this.rows = this.rows.filter((row) => !this.resting.has(row.cut))
  }
}

const toleranceAt = (value: number): number => 1e-7 + 1e-10 * Math.abs(value)

function highest(cuts: Iterable<Cut>, state: readonly number[], above: number): Cut | undefined {
  let found: Cut | undefined
  let most = above + toleranceAt(above)
  for (const cut of cuts) {
    const value = cutValue(cut, state)
    if (value > most) [found, most] = [cut, value]
  }
  return found
}
