import { InputError } from '../../errors'
import { isCertain, OUTCOMES } from '../../forecast/forecast'
import type { Band } from '../../model/level/band'
import type { Problem } from '../../model/problem'
import { sum } from '../../numbers'
import { nameOf } from '../../site/names'
import { batchCount } from './batches'

/** Even points from `low` up. */
export interface Axis {
  low: number
  spacing: number
  points: number
}

export interface Grid {
  stocks: Axis[]
  soc: Axis
  /** Rates tried for each mode. */
  rates: number
  /** Every stock that a day can reach lies on a point. */
  exactStocks: boolean
}

const MOST_PRODUCTS = 3
/** In elementary operations. The finest grid under the first is taken; a site over the second is refused. */
const WORK = { usual: 3e9, most: 2e10 }
/** Finest first: intervals per stock, intervals of the battery, rates per mode. */
const FINENESS = [
  [120, 24, 5],
  [60, 24, 5],
  [40, 12, 3],
  [24, 12, 3],
  [20, 8, 2],
  [16, 8, 2],
  [12, 6, 2],
  [10, 6, 2],
  [8, 4, 2],
  [6, 4, 2],
]
const INSTEAD = 'Use the controller "auto" or "mpc".'

export const stockPoints = ({ stocks }: Grid): number => stocks.reduce((count, axis) => count * axis.points, 1)

/** The grid for a day. Refuses, without any solving, a site that is too large or whose rules need more state. */
export function gridFor(problem: Problem): Grid {
  const grids = FINENESS.map(([stock, soc, rates]) => gridOf(problem, stock, soc, rates))
  const grid = grids.find((some) => workOf(problem, some) <= WORK.usual) ?? grids[grids.length - 1]
  const count = (value: number): string => value.toLocaleString('en-US')
  const states = `${count(stockPoints(grid) * grid.soc.points)} states a step`
  const { length } = problem.site.products
  if (length > MOST_PRODUCTS)
    throw new InputError(
      `The controller "sdp" takes ${MOST_PRODUCTS} products at most. With ${length}, its grid would have ${states}. ${INSTEAD}`,
    )
  if (workOf(problem, grid) > WORK.most)
    throw new InputError(
      `This site is too large for the controller "sdp": its coarsest grid has ${states}, each with ${count(batchCount(problem, grid.rates))} ways to set the machines. ${INSTEAD}`,
    )
  const remembering = problem.machines.find((machine) => machine.tracksStarts || machine.changeovers)
  if (remembering || problem.site.grid?.peakChargePerMw) {
    const rule = remembering ? `the starts, runs, rests or changeovers of ${nameOf(remembering.spec)}` : 'a peak charge'
    throw new InputError(
      `The controller "sdp" remembers only stocks and the battery, so it cannot keep to ${rule}. ${INSTEAD}`,
    )
  }
  if (
    problem.limits[problem.steps - 1].stocks.some(
      ({ worth, fines = [] }) => worth || fines.some((fine) => !fine.recovers),
    )
  )
    throw new InputError(
      `The controller "sdp" looks no further than midnight, so it cannot value the closing stocks. ${INSTEAD}`,
    )
  return grid
}

function workOf(problem: Problem, grid: Grid): number {
  const suns = sum(problem.input.outcomes.map((step) => (isCertain(step) ? 1 : OUTCOMES)))
  const interpolating = problem.steps * 2 ** grid.stocks.length * (grid.soc.points + 8)
  // Where no price is negative, most batches are beaten by a lighter one before the battery is looked at.
  const choosing = suns * grid.soc.points * (4 + grid.soc.points / 2) * (loadNeverPays(problem) ? 0.25 : 1)
  // Listing a batch's battery moves takes as long as trying them at some fifty points.
  return batchCount(problem, grid.rates) * (stockPoints(grid) + 50) * (interpolating + choosing)
}

export const loadNeverPays = ({ prices }: Problem): boolean => prices.credit.every((price) => price >= 0)

function gridOf(problem: Problem, stockIntervals: number, socIntervals: number, rates: number): Grid {
  const stocks = problem.site.products.map((_, j) => {
    const bands = problem.limits.map((limits) => limits.stocks[j])
    const [low, top] = [lowest(bands), topStock(problem, j)]
    const unit = stockUnit(problem, j)
    const intervals = Math.ceil((top - low) / unit - 1e-9)
    return intervals <= stockIntervals
      ? { low, spacing: unit, points: intervals + 1, exact: true }
      : { ...axisOf(low, top, stockIntervals), exact: top === low }
  })
  const socs = problem.limits.map((limits) => limits.soc)
  return {
    stocks,
    soc: axisOf(lowest(socs), highest(socs), socIntervals),
    rates,
    exactStocks: stocks.every((axis) => axis.exact),
  }
}

const lowest = (bands: Band[]): number => Math.min(...bands.map((band) => band.low))
const highest = (bands: Band[]): number => Math.max(...bands.map((band) => band.high))

const axisOf = (low: number, high: number, intervals: number): Axis =>
  high > low ? { low, spacing: (high - low) / intervals, points: intervals + 1 } : { low, spacing: 1, points: 1 }

/** Above this stock nothing changes any more: the silo is full, or the day's demand is covered. */
function topStock(problem: Problem, j: number): number {
  const { site, input, limits, machines, steps, demand, inputs } = problem
  const needed = (k: number): number =>
    sum(demand.map((step) => step[k])) +
    sum(inputs.map((uses, user) => uses[k] && uses[k] * (needed(user) + most(user))))
  const most = (k: number): number => sum(machines.map((m) => m.modes.find((mode) => mode.product === k)?.most ?? 0))
  const bands = limits.map((step) => step.stocks[j])
  const reachable =
    Math.max(input.opening.stocks[site.products[j].id] ?? 0, ...bands.map((b) => b.reading ?? 0)) + steps * most(j)
  if (highest(bands) < reachable) return highest(bands)
  return Math.min(reachable, (site.products[j].minStock ?? 0) + needed(j))
}

/** The amount of which every change of this stock is a multiple. `NaN` where rates vary. */
function stockUnit({ site, input, machines, demand, inputs, limits }: Problem, j: number): number {
  const bands = limits.map((step) => step.stocks[j])
  const modes = machines.flatMap((m) => m.modes).filter((mode) => mode.product === j || inputs[mode.product][j])
  if (modes.some((mode) => mode.least < mode.most)) return NaN
  const levels = [
    input.opening.stocks[site.products[j].id] ?? 0,
    ...bands.flatMap((band) => [band.low, band.reading ?? band.low]),
  ]
  const amounts = [
    ...modes.map((mode) => mode.most * (inputs[mode.product][j] || 1)),
    ...demand.map((step) => step[j]),
    ...levels.map((level) => level - lowest(bands)),
  ]
  const divisor = (a: number, b: number): number => (b ? divisor(b, a % b) : a)
  return amounts.map((amount) => Math.round(amount * 1e6)).reduce(divisor) / 1e6
}

/** The point at or under a level, plus the share of the way to the next. */
export const placeOn = ({ low, spacing, points }: Axis, level: number): number =>
  Math.min(points - 1, Math.max(0, (level - low) / spacing))
