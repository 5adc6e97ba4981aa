import type { Model } from 'highs'
import { guarded, openModel, runModel, SolverError, STATUS } from './highs'
import { merged, type Linear } from './linear'
import type { Program, Solution } from './program'

export interface DualSolution extends Solution {
  /** For a fixed column: what one more unit of it adds to the objective. */
  reducedCosts: Float64Array
  rowDuals: Float64Array
}

/** A program's relaxation, kept in the solver so that each solve starts from the last basis. */
export class LivingLp {
  /** The bounds in force. */
  readonly lower: number[]
  readonly upper: number[]
  solves = 0
  private readonly model: Model
  private readonly changed = new Set<number>()

  constructor(readonly program: Program) {
    this.lower = program.lower.slice()
    this.upper = program.upper.slice()
    this.model = openModel(program, false, {
      presolve: 'off',
      // Exact edge weights and scaling cost more to set up than a few warm pivots gain from them.
      simplex_dual_edge_weight_strategy: 1,
      simplex_scale_strategy: 0,
    })
  }

  setBounds(index: number, lower: number, upper: number): void {
    if (this.lower[index] === lower && this.upper[index] === upper) return
    this.lower[index] = lower
    this.upper[index] = upper
    this.changed.add(index)
  }

  fix(index: number, value: number): void {
    this.setBounds(index, value, value)
  }

  /** Gives a column the program's own bounds again. */
  release(index: number): void {
    this.setBounds(index, this.program.lower[index], this.program.upper[index])
  }

  addAtLeast(term: Linear, lower: number): void {
    const { columns, weights, constant } = merged(term)
    guarded(() => this.model.addRow(lower - constant, Infinity, { indices: [...columns], values: [...weights] }))
  }

  /** `rows` in rising order. Later rows move up. */
  deleteRows(rows: number[]): void {
    guarded(() => this.model.deleteRows({ kind: 'set', indices: rows }))
  }

  /** The optimum, or `Infinity` where there is none. With `doubt`, "infeasible" is checked from a cold start. */
  solve(doubt = false): number {
    return guarded(() => {
      this.sendBounds()
      this.solves++
      let status = runModel(this.model)
      const settled = (): boolean => status === STATUS.optimal || status === STATUS.empty
      if (!settled() && (doubt || status !== STATUS.infeasible)) status = this.runCold(1e-7)
      // A state handed on from another solve can lie a rounding error outside its bounds.
      if (!settled() && (doubt || status !== STATUS.infeasible)) status = this.runCold(1e-5)
      if (settled()) return this.model.getObjectiveValue()
      if (status === STATUS.infeasible || status === STATUS.infeasibleOrUnbounded) return Infinity
      throw new SolverError(`The solver could not finish a linear program (status ${status}).`)
    })
  }

  /** Of the last solve, which must have found an optimum. */
  solution(): DualSolution {
    return guarded(() => {
      const { colValue, colDual, rowDual } = this.model.getSolution()
      return { objective: this.model.getObjectiveValue(), values: colValue, reducedCosts: colDual, rowDuals: rowDual }
    })
  }

  dispose(): void {
    this.model.dispose()
  }

  private sendBounds(): void {
    if (!this.changed.size) return
    const indices = Int32Array.from(this.changed).sort()
    const pick = (bounds: number[]): Float64Array => Float64Array.from(indices, (index) => bounds[index])
    this.model.changeColsBounds({ kind: 'set', indices }, pick(this.lower), pick(this.upper))
    this.changed.clear()
  }

  private runCold(tolerance: number): number {
    this.model.clearSolver()
    const presolve = tolerance > 1e-7 ? 'off' : 'on'
    this.model.options.set({ presolve, simplex_scale_strategy: 2, primal_feasibility_tolerance: tolerance })
    const status = runModel(this.model)
    this.model.options.set({ presolve: 'off', primal_feasibility_tolerance: 1e-7 })
    return status
  }
}

export function withLp<Result>(program: Program, work: (lp: LivingLp) => Result): Result {
  const lp = new LivingLp(program)
  try {
    return work(lp)
  } finally {
    lp.dispose()
  }
}
