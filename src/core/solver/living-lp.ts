import type { Model, OptionValue } from 'highs'
import { guarded, openModel, runModel, SolverError, STATUS } from './highs'
import { merged, type Linear } from './linear'
import type { Program, Solution } from './program'
import { reduce, type Reduced } from './reduce'

export interface DualSolution extends Solution {
  /** For a fixed column: what one more unit of it adds to the objective. */
  reducedCosts: Float64Array
  /** Of the rows that `addAtLeast` added, in order. */
  addedDuals: Float64Array
}

const WARM = { presolve: 'off', solver: 'choose', primal_feasibility_tolerance: 1e-7 }

/** Tried in turn, each from nothing, when a warm solve does not settle. */
const RETRIES: Record<string, OptionValue>[] = [
  { presolve: 'on', simplex_scale_strategy: 2 },
  // A state handed on from another solve can lie a rounding error outside its bounds.
  { primal_feasibility_tolerance: 1e-5 },
  { primal_feasibility_tolerance: 1e-5, solver: 'ipm' },
]

const isOptimal = (status: number): boolean => status === STATUS.optimal || status === STATUS.empty
const isInfeasible = (status: number): boolean =>
  status === STATUS.infeasible || status === STATUS.infeasibleOrUnbounded

/** A program's relaxation, kept in the solver so that each solve starts from the last basis. */
export class LivingLp {
  /** The bounds in force. */
  readonly lower: number[]
  readonly upper: number[]
  solves = 0
  private readonly model: Model
  private readonly reduction?: Reduced
  private readonly changed = new Set<number>()
  private readonly ownRows: number

  /** With `movable`, the solver never sees the other columns that are fixed, and those left may only be narrowed. */
  constructor(
    readonly program: Program,
    movable?: readonly number[],
  ) {
    this.reduction = movable && reduce(program, [], movable)
    this.lower = Array.from((this.reduction ?? program).lower)
    this.upper = Array.from((this.reduction ?? program).upper)
    const seen = this.reduction?.program ?? program
    this.ownRows = seen.rowLower.length
    this.model = openModel(seen, false, {
      presolve: 'off',
      // Exact edge weights and scaling cost more to set up than a few warm pivots gain from them.
      simplex_dual_edge_weight_strategy: 1,
      simplex_scale_strategy: 0,
      // Only a solve that goes round in circles gets here.
      simplex_iteration_limit: 10_000 + 20 * (this.ownRows + seen.cost.length),
    })
  }

  setBounds(index: number, lower: number, upper: number): void {
    if (this.lower[index] === lower && this.upper[index] === upper) return
    if (this.reduction?.placeOf[index] === -1) throw new SolverError('A settled column was moved.')
    this.lower[index] = lower
    this.upper[index] = upper
    this.changed.add(index)
  }

  fix(index: number, value: number): void {
    this.setBounds(index, value, value)
  }

  /** Gives a column its first bounds again. */
  release(index: number): void {
    const { lower, upper } = this.reduction ?? this.program
    this.setBounds(index, lower[index], upper[index])
  }

  /** New costs for these columns. Not for an LP that leaves settled columns out. */
  setCosts(costs: readonly (readonly [index: number, cost: number])[]): void {
    const sorted = [...costs].sort((a, b) => a[0] - b[0])
    const indices = Int32Array.from(sorted, ([index]) => index)
    guarded(() =>
      this.model.changeColsCost(
        { kind: 'set', indices },
        Float64Array.from(sorted, ([, cost]) => cost),
      ),
    )
  }

  addAtLeast(term: Linear, lower: number): void {
    const { columns, weights, constant } = merged(term)
    const row = { indices: [] as number[], values: [] as number[] }
    let least = lower - constant
    columns.forEach((index, k) => {
      if (this.placeOf(index) < 0) return void (least -= weights[k] * this.lower[index])
      row.indices.push(this.placeOf(index))
      row.values.push(weights[k])
    })
    guarded(() => this.model.addRow(least, Infinity, row))
  }

  /** By their places among the added rows, rising. Later rows move up. */
  deleteAdded(rows: number[]): void {
    guarded(() => this.model.deleteRows({ kind: 'set', indices: rows.map((row) => this.ownRows + row) }))
  }

  /** The optimum, or `Infinity` where there is none. With `doubt`, "infeasible" is checked from a cold start. */
  solve(doubt = false): number {
    return guarded(() => {
      this.sendBounds()
      this.solves++
      let status = runModel(this.model)
      for (const options of RETRIES) {
        if (isOptimal(status) || (status === STATUS.infeasible && (!doubt || options.solver))) break
        this.model.clearSolver()
        this.model.options.set(options)
        status = runModel(this.model)
        this.model.options.set(WARM)
      }
      if (isOptimal(status)) return this.model.getObjectiveValue()
      if (isInfeasible(status)) return Infinity
      throw new SolverError('The solver lost its way in the numbers.', { cause: status })
    })
  }

  /** Of the last solve, which must have found an optimum. */
  solution(): DualSolution {
    return guarded(() => {
      const { colValue, colDual, rowDual } = this.model.getSolution()
      return {
        objective: this.model.getObjectiveValue(),
        values: this.widened(colValue, this.lower),
        reducedCosts: this.widened(colDual),
        addedDuals: rowDual.subarray(this.ownRows),
      }
    })
  }

  dispose(): void {
    this.model.dispose()
  }

  private placeOf(index: number): number {
    return this.reduction ? this.reduction.placeOf[index] : index
  }

  private widened(values: Float64Array, settled?: readonly number[]): Float64Array {
    if (!this.reduction) return values
    const places = this.reduction.placeOf
    const all = new Float64Array(places.length)
    for (let k = 0; k < all.length; k++) all[k] = places[k] >= 0 ? values[places[k]] : settled ? settled[k] : 0
    return all
  }

  private sendBounds(): void {
    if (!this.changed.size) return
    // Plain arrays: a typed one is slow to make, and this runs before every solve.
    const columns = [...this.changed].sort((a, b) => a - b)
    const pick = (bounds: number[]): number[] => columns.map((index) => bounds[index])
    const indices = columns.map((index) => this.placeOf(index))
    this.model.changeColsBounds({ kind: 'set', indices }, pick(this.lower), pick(this.upper))
    this.changed.clear()
  }
}

export function withLp<Result>(program: Program, work: (lp: LivingLp) => Result, movable?: readonly number[]): Result {
  const lp = new LivingLp(program, movable)
  try {
    return work(lp)
  } finally {
    lp.dispose()
  }
}
