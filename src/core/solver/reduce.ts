import { Program } from './program'

/** A program without its settled columns and the rows that they leave with nothing to say. */
export interface Reduction {
  program: Program
  /** For each column of the whole program, its place in the reduced one; −1 where it is settled. */
  places: Int32Array
  /** The whole program's bounds, narrowed by the rows that had one open column. */
  lower: number[]
  upper: number[]
}

const TOLERANCE = 1e-9

/**
 * The solver's own presolve is undone after each solve, and so is no help to a living LP. The `movable` columns keep
 * their rows and may take any bounds later. The others may only be narrowed.
 */
export function reduce(whole: Program, movable: ReadonlySet<number>): Reduction {
  const { rowStarts, rowColumns, rowWeights, rowLower, rowUpper } = whole
  const [lower, upper] = [whole.lower.slice(), whole.upper.slice()]
  const isSettled = (index: number): boolean => lower[index] === upper[index] && !movable.has(index)

  /** The row's entries on open columns, and what the others add up to. */
  function split(row: number): { open: number[]; settled: number } {
    const open: number[] = []
    let settled = 0
    for (let k = rowStarts[row]; k < rowStarts[row + 1]; k++)
      if (isSettled(rowColumns[k])) settled += rowWeights[k] * lower[rowColumns[k]]
      else open.push(k)
    return { open, settled }
  }
  /** Whether bounds can say all that the row does. A row that cannot hold stays, for the solver to refuse. */
  function absorb(row: number): boolean {
    const { open, settled } = split(row)
    if (!open.length) return settled >= rowLower[row] - TOLERANCE && settled <= rowUpper[row] + TOLERANCE
    const [index, weight] = [rowColumns[open[0]], rowWeights[open[0]]]
    if (open.length > 1 || movable.has(index)) return false
    const ends = [(rowLower[row] - settled) / weight, (rowUpper[row] - settled) / weight]
    const low = Math.max(lower[index], Math.min(...ends))
    const high = Math.min(upper[index], Math.max(...ends))
    if (low > high + TOLERANCE) return false
    lower[index] = Math.min(low, upper[index])
    upper[index] = Math.max(lower[index], high)
    return true
  }

  let rows = rowLower.map((_, row) => row)
  for (let before = Infinity; rows.length < before;) {
    before = rows.length
    rows = rows.filter((row) => !absorb(row))
  }

  const program = new Program()
  program.offset = whole.offset
  const places = Int32Array.from(whole.cost, (cost, index) => {
    if (isSettled(index)) {
      program.offset += cost * lower[index]
      return -1
    }
    const place = program.addColumn(lower[index], upper[index])
    program.cost[place] = cost
    return place
  })
  for (const row of rows) {
    const { open, settled } = split(row)
    const term = { columns: open.map((k) => places[rowColumns[k]]), weights: open.map((k) => rowWeights[k]) }
    program.between(rowLower[row], { ...term, constant: settled }, rowUpper[row])
  }
  return { program, places, lower, upper }
}
