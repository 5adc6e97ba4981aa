import { SolverError } from '../solver/highs'
import { column, constant, minus, times, total, valueOf, ZERO, type Linear } from '../solver/linear'
import { LivingLp } from '../solver/living-lp'
import type { Program } from '../solver/program'
import { SDDP } from '../tuning'
import { cutValue, steepnessOf, type Cut, type Stage, type StageOutcome } from './stage'

export interface Visit {
  objective: number
  values: Float64Array
  /** The objective's slope in each incoming state variable. */
  slopes: number[]
  outgoing: number[]
}

export const cutTerm = (cut: Cut, state: readonly Linear[]): Linear =>
  total([constant(cut[0]), ...state.map((value, k) => times(cut[k + 1], value))])

/** The stage's program with one more column, for the future cost, which is at least its floor and each of the cuts. */
export function withFuture(stage: Stage, cuts: readonly Cut[] = []): { program: Program; future: Linear } {
  const program = stage.program.copy()
  const future = column(program.addColumn(-Infinity, Infinity))
  program.minimise(future)
  program.atMost(stage.floor, future)
  for (const cut of cuts) program.atMost(ZERO, slackOf(cut, stage, future))
  return { program, future }
}

/** How far the future cost lies above a cut, scaled for a solver. */
const slackOf = (cut: Cut, stage: Stage, future: Linear): Linear =>
  times(Math.min(1, SDDP.steepestWeight / steepnessOf(cut)), minus(future, cutTerm(cut, stage.outgoing)))

/** A stage in one Markov state: a living LP, and the cuts that stand in for its future. */
export class StageNode {
  readonly cuts: Cut[] = []
  readonly lp: LivingLp
  private readonly future: Linear
  /** The cuts in the LP, in the order of their rows. */
  private rows: { cut: Cut; usedAt: number }[] = []
  private readonly resting = new Set<Cut>()

  /** `visits`: how often a pass solves it. */
  constructor(
    readonly stage: Stage,
    private readonly visits: number,
  ) {
    const { program, future } = withFuture(stage)
    this.future = future
    this.lp = new LivingLp(program, [...stage.incoming, ...stage.outcomes[0].bounds.map((set) => set.column)])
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

  private enter(cut: Cut): void {
    this.resting.delete(cut)
    this.rows.push({ cut, usedAt: this.lp.solves })
    this.lp.addAtLeast(slackOf(cut, this.stage, this.future), 0)
  }

  private retire(): void {
    const idle = this.rows.flatMap((row, k) => (this.lp.solves - row.usedAt > SDDP.idlePasses * this.visits ? [k] : []))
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
