/** `constant + Σ weights[k] · x[columns[k]]`. A column may occur more than once. */
export interface Linear {
  readonly columns: readonly number[]
  readonly weights: readonly number[]
  readonly constant: number
}

export const constant = (value: number): Linear => ({ columns: [], weights: [], constant: value })

export const ZERO = constant(0)

export const column = (index: number, weight = 1): Linear => ({ columns: [index], weights: [weight], constant: 0 })

export const times = (factor: number, term: Linear): Linear =>
  factor === 0
    ? ZERO
    : { columns: term.columns, weights: term.weights.map((w) => w * factor), constant: term.constant * factor }

export function total(terms: readonly Linear[]): Linear {
  const columns: number[] = []
  const weights: number[] = []
  let value = 0
  for (const term of terms) {
    for (let k = 0; k < term.columns.length; k++) {
      columns.push(term.columns[k])
      weights.push(term.weights[k])
    }
    value += term.constant
  }
  return { columns, weights, constant: value }
}

export const plus = (...terms: Linear[]): Linear => total(terms)

export const minus = (first: Linear, ...others: Linear[]): Linear => plus(first, times(-1, total(others)))

export function valueOf(term: Linear, values: ArrayLike<number>): number {
  let value = term.constant
  for (let k = 0; k < term.columns.length; k++) value += term.weights[k] * values[term.columns[k]]
  return value
}

/** Each column once, and none whose weight a solver would take for zero. */
export function merged(term: Linear): Linear {
  const byColumn = new Map<number, number>()
  term.columns.forEach((index, k) => byColumn.set(index, (byColumn.get(index) ?? 0) + term.weights[k]))
  const columns: number[] = []
  const weights: number[] = []
  for (const [index, weight] of byColumn) {
    if (Math.abs(weight) <= 1e-9) continue
    columns.push(index)
    weights.push(weight)
  }
  return { columns, weights, constant: term.constant }
}
