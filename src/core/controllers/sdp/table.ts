import { isCertain } from '../../forecast/forecast'
import { finesOf, worthOf } from '../../model/level/band'
import type { Problem } from '../../model/problem'
import { range } from '../../numbers'
import { batchesAt, stocksAfter } from './batches'
import { gridFor, loadNeverPays, placeOn, stockPoints, type Grid } from './grid'
import { movesFrom } from './moves'

/**
 * Between points, a shortfall's full penalty would leak into states that are safe, and drive the machines at any
 * price. This share of it is still dearer than making the unit.
 */
const PENALTY_SHARE = 0.03
/** For a state with no way on. It is finite, so that it can be interpolated. */
const DEAD_END = 1e15

/** The expected cost of the rest of the day at each point of the grid, with the sun of each step drawn on its own. */
export class ValueTable {
  readonly grid: Grid
  /** `values[t][stockPoint * socPoints + socPoint]`, before step t and its sun. */
  private readonly values: Float64Array[] = []
  private known: number

  constructor(
    readonly problem: Problem,
    readonly orderMwh: readonly number[],
  ) {
    this.grid = gridFor(problem)
    this.known = problem.steps
    const closing = problem.limits[problem.steps - 1].soc
    const { low, spacing, points } = this.grid.soc
    this.values[problem.steps] = Float64Array.from({ length: stockPoints(this.grid) * points }, (_, k) => {
      const level = low + (k % points) * spacing
      return finesOf(closing, level) - worthOf(closing, level)
    })
  }

  /** Per battery point, the value before step `t` at these stocks. `row` has a spare last cell, which stays as it is. */
  rowAt(t: number, stocks: readonly number[], row: Float64Array): void {
    for (; this.known > t; this.known--) this.values[this.known - 1] = this.stepBack(this.known - 1)
    const { stocks: axes, soc } = this.grid
    const values = this.values[t]
    const width = soc.points
    row.fill(0, 0, width)
    for (let corner = 0; corner < 1 << axes.length; corner++) {
      let [weight, point] = [1, 0]
      for (let j = 0; j < axes.length && weight > 1e-9; j++) {
        const place = placeOn(axes[j], stocks[j])
        const [under, up] = [Math.floor(place), (corner >> j) & 1]
        weight *= up ? place - under : 1 - place + under
        point = point * axes[j].points + under + up
      }
      if (weight > 1e-9) for (let b = 0; b < width; b++) row[b] += weight * values[point * width + b]
    }
  }

  newRow(): Float64Array {
    return new Float64Array(this.grid.soc.points + 1)
  }

  private stepBack(t: number): Float64Array {
    const { problem, grid } = this
    const width = grid.soc.points
    const outcomes = problem.input.outcomes[t]
    const suns = isCertain(outcomes) ? outcomes.slice(0, 1) : outcomes
    const batches = batchesAt(problem, t, grid.rates)
    // Per batch, battery point and sun: pairs of a place on the battery's axis and a cost. No stock changes these.
    const moves = batches.map((batch) =>
      range(0, width).flatMap((b) =>
        suns.map((pvMwh) => {
          const supply = { problem, t, pvMwh, aheadMwh: this.orderMwh[t] + problem.terms.contractMwh[t] }
          const found = movesFrom(supply, grid.soc, grid.soc.low + b * grid.soc.spacing, batch)
          return found.flatMap(({ socMwh, cost }) => [placeOn(grid.soc, socMwh), cost])
        }),
      ),
    )
    const share = grid.exactStocks ? 1 : PENALTY_SHARE
    const prunes = loadNeverPays(problem)
    const values = new Float64Array(stockPoints(grid) * width)
    const best = new Float64Array(width * suns.length)
    const [row, lighter] = [this.newRow(), this.newRow()]
    const after = grid.stocks.map(() => 0)
    for (let point = 0; point < values.length / width; point++) {
      const stocks = stocksAt(grid, point)
      best.fill(DEAD_END)
      lighter.fill(Infinity)
      for (let k = 0; k < batches.length; k++) {
        const own = share * stocksAfter(problem, t, stocks, batches[k], after) + batches[k].labour
        if (own === Infinity) continue
        this.rowAt(t + 1, after, row)
        let gains = !prunes
        for (let b = 0; b < width; b++) {
          row[b] += own
          if (row[b] < lighter[b]) [gains, lighter[b]] = [true, row[b]]
        }
        if (gains) lower(best, moves[k], row)
      }
      for (let k = 0; k < best.length; k++) values[point * width + Math.floor(k / suns.length)] += best[k] / suns.length
    }
    return values
  }
}

export function valueAt(row: Float64Array, place: number): number {
  const under = place | 0
  return row[under] + (place - under) * (row[under + 1] - row[under])
}

function lower(best: Float64Array, moves: number[][], row: Float64Array): void {
  for (let k = 0; k < best.length; k++) {
    const pairs = moves[k]
    for (let at = 0; at < pairs.length; at += 2) {
      const value = pairs[at + 1] + valueAt(row, pairs[at])
      if (value < best[k]) best[k] = value
    }
  }
}

function stocksAt({ stocks }: Grid, point: number): number[] {
  const levels: number[] = []
  for (let j = stocks.length - 1, left = point; j >= 0; left = Math.floor(left / stocks[j--].points))
    levels[j] = stocks[j].low + (left % stocks[j].points) * stocks[j].spacing
  return levels
}
