import { Program, type Solution } from './program'

const TOLERANCE = 1e-7

/** A program without its settled columns and the rows that can no longer bind. */
export interface Reduced {
  program: Program
  /** Each column's place in the smaller program, or −1. */
  placeOf: Int32Array
  /** The whole program's bounds, as its rows narrow them. */
  lower: Float64Array
  upper: Float64Array
  shrink(values: ArrayLike<number>): Float64Array
  expand(solution: Solution): Solution
}

/**
 * With the machines' choices fixed, their starts, rests and changeovers follow row by row, and about a tenth of the
 * program is left. The solver's own presolve finds the same, but only after the whole has been handed over, and it
 * keeps no basis. Gives nothing where the fixings break a row. The `movable` columns may take any bounds later.
 */
export function reduce(
  whole: Program,
  fixings: Iterable<readonly [number, number]>,
  movable: readonly number[] = [],
): Reduced | undefined {
  const lower = Float64Array.from(whole.lower)
  const upper = Float64Array.from(whole.upper)
  for (const [index, value] of fixings) {
    if (value < lower[index] - TOLERANCE || value > upper[index] + TOLERANCE) return undefined
    lower[index] = upper[index] = value
  }
  const moves = new Set(movable)
  for (const index of movable) [lower[index], upper[index]] = [-Infinity, Infinity]
  let rows = whole.rowLower.map((_, row) => row)
  for (let before = Infinity; rows.length < 0.99 * before;) {
    before = rows.length
    const open: number[] = []
    for (const row of rows) {
      const verdict = propagate(whole, row, lower, upper, moves)
      if (verdict === 'broken') return undefined
      if (verdict === 'open') open.push(row)
    }
    rows = open
  }
  const stays = lower.map((low, index) => Number(low < upper[index]))
  for (const index of movable) [lower[index], upper[index]] = [whole.lower[index], whole.upper[index]]
  return rebuilt(whole, rows, lower, upper, stays)
}

/** Moves into the bounds all that one row says, where that can be done. */
function propagate(
  whole: Program,
  row: number,
  lower: Float64Array,
  upper: Float64Array,
  movable: Set<number>,
): 'broken' | 'done' | 'open' {
  const { rowStarts, rowColumns, rowWeights } = whole
  const low = whole.rowLower[row]
  const high = whole.rowUpper[row]
  let [least, most, fixed, free, last] = [0, 0, 0, 0, -1]
  for (let k = rowStarts[row]; k < rowStarts[row + 1]; k++) {
    const index = rowColumns[k]
    const weight = rowWeights[k]
    least += weight * (weight > 0 ? lower[index] : upper[index])
    most += weight * (weight > 0 ? upper[index] : lower[index])
    if (lower[index] === upper[index]) fixed += weight * lower[index]
    else {
      free++
      last = k
    }
  }
  if (least > high + 100 * TOLERANCE || most < low - 100 * TOLERANCE) return 'broken'
  if (!free || (least >= low && most <= high)) return 'done'
  if (least >= high || most <= low) {
    for (let k = rowStarts[row]; k < rowStarts[row + 1]; k++) {
      const index = rowColumns[k]
      if (rowWeights[k] > 0 === least >= high) upper[index] = lower[index]
      else lower[index] = upper[index]
    }
    return 'done'
  }
  if (free > 1 || movable.has(rowColumns[last])) return 'open'
  const index = rowColumns[last]
  const [one, two] = [(low - fixed) / rowWeights[last], (high - fixed) / rowWeights[last]]
  lower[index] = Math.min(upper[index], Math.max(lower[index], Math.min(one, two)))
  upper[index] = Math.max(lower[index], Math.min(upper[index], Math.max(one, two)))
  return 'done'
}

function rebuilt(
  whole: Program,
  rows: number[],
  lower: Float64Array,
  upper: Float64Array,
  stays: Float64Array,
): Reduced {
  const program = new Program()
  // What is in use of an exclusion stays, so that whoever solves the program still sees it.
  for (const index of whole.exclusions.flatMap(([a, b]) => [...a, ...b])) if (upper[index] > 0) stays[index] = 1
  for (const index of whole.integers)
    if (Math.abs(lower[index] - Math.round(lower[index])) > TOLERANCE) stays[index] = 1
  const placeOf = new Int32Array(lower.length).fill(-1)
  const columns: number[] = []
  program.offset = whole.offset
  whole.cost.forEach((cost, index) => {
    if (!stays[index]) return void (program.offset += cost * lower[index])
    placeOf[index] = program.addColumn(lower[index], upper[index])
    program.cost[columns.push(index) - 1] = cost
  })
  for (const row of rows) {
    let fixed = 0
    for (let k = whole.rowStarts[row]; k < whole.rowStarts[row + 1]; k++) {
      const index = whole.rowColumns[k]
      if (!stays[index]) fixed += whole.rowWeights[k] * lower[index]
      else {
        program.rowColumns.push(placeOf[index])
        program.rowWeights.push(whole.rowWeights[k])
      }
    }
    program.rowStarts.push(program.rowColumns.length)
    program.rowLower.push(whole.rowLower[row] - fixed)
    program.rowUpper.push(whole.rowUpper[row] - fixed)
  }
  const placed = (group: readonly number[]): number[] =>
    group.map((index) => placeOf[index]).filter((place) => place >= 0)
  program.integers = placed(whole.integers)
  program.exclusions = whole.exclusions
    .map(([a, b]) => [placed(a), placed(b)] as const)
    .filter(([a, b]) => a.length && b.length)
  return {
    program,
    placeOf,
    lower,
    upper,
    shrink: (values) => Float64Array.from(columns, (index) => values[index]),
    expand: ({ objective, values }) => ({
      objective,
      values: lower.map((low, index) => (stays[index] ? values[placeOf[index]] : low)),
    }),
  }
}
