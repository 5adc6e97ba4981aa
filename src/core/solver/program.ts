import { merged, minus, type Linear } from './linear'

/**
 * Two groups of columns, each from zero up, of which at most one may be in use. In exclusions that share a `chain`, a
 * first group in use also rules out the second group of all that follow.
 */
export type Exclusion = readonly [first: readonly number[], second: readonly number[], chain?: symbol]

/** A minimisation, written down and not yet handed to a solver. */
export class Program {
  cost: number[] = []
  lower: number[] = []
  upper: number[] = []
  integers: number[] = []
  /** Relaxations ignore these; integer solves enforce the ones that turn out to bind. */
  exclusions: Exclusion[] = []
  offset = 0
  rowLower: number[] = []
  rowUpper: number[] = []
  rowStarts: number[] = [0]
  rowColumns: number[] = []
  rowWeights: number[] = []

  addColumn(lower: number, upper: number): number {
    this.lower.push(lower)
    this.upper.push(upper)
    return this.cost.push(0) - 1
  }

  addInteger(lower: number, upper: number): number {
    const index = this.addColumn(lower, upper)
    this.integers.push(index)
    return index
  }

  fix(index: number, value: number): void {
    this.lower[index] = this.upper[index] = value
  }

  minimise(term: Linear, weight = 1): void {
    term.columns.forEach((index, k) => (this.cost[index] += weight * term.weights[k]))
    this.offset += weight * term.constant
  }

  between(lower: number, term: Linear, upper: number): void {
    const { columns, weights, constant } = merged(term)
    if (!columns.length && constant >= lower - 1e-9 && constant <= upper + 1e-9) return
    for (let k = 0; k < columns.length; k++) {
      this.rowColumns.push(columns[k])
      this.rowWeights.push(weights[k])
    }
    this.rowStarts.push(this.rowColumns.length)
    this.rowLower.push(lower - constant)
    this.rowUpper.push(upper - constant)
  }

  atMost(left: Linear, right: Linear): void {
    this.between(-Infinity, minus(left, right), 0)
  }

  equal(left: Linear, right: Linear): void {
    this.between(0, minus(left, right), 0)
  }

  copy(): Program {
    const fields = Object.entries(this).map(([name, value]) => [name, Array.isArray(value) ? value.slice() : value])
    return Object.assign(new Program(), Object.fromEntries(fields))
  }
}

export interface Solution {
  objective: number
  values: Float64Array
}

export const useOf = (group: readonly number[], values: ArrayLike<number>): number =>
  group.reduce((used, index) => used + values[index], 0)

export const isBroken = ([a, b]: Exclusion, values: ArrayLike<number>): boolean =>
  useOf(a, values) > 1e-6 && useOf(b, values) > 1e-6
