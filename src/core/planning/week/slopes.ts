import { meanCurve } from '../../forecast/forecast'
import { buildOrder, orderCost } from '../../model/grid/order'
import type { DayInput } from '../../model/input'
import { problemOf } from '../../model/problem'
import { openingSituation } from '../../model/situation'
import { stateOf } from '../../model/state'
import { buildChain, objectiveOf } from '../../model/step'
import type { LevelWorth } from '../../model/worth'
import { clamp, range, round } from '../../numbers'
import { column, constant, plus } from '../../solver/linear'
import { withLp } from '../../solver/living-lp'
import { Program } from '../../solver/program'
import { WEEK } from '../../tuning'
import { coarsen } from './coarse'

export interface Slopes {
  stocks: LevelWorth[]
  battery?: LevelWorth
}

/**
 * What more or less of each opening level saves these days: their relaxation is solved with one level moved at a time.
 * Each worth is concave, and zero at the opening as given.
 */
export function openingSlopes(days: DayInput, nothingAhead: boolean): Slopes {
  const problem = problemOf(coarsen(days))
  const { site, limits, machines, penalties, scale } = problem
  const situation = openingSituation(problem)
  const program = new Program()
  const ahead = nothingAhead ? problem.placedMwh.map((mwh) => constant(mwh ?? 0)) : buildOrder(program, problem, false)
  const held = (level: number): number => program.addColumn(level, level)
  const [stocks, socs] = [situation.stocks.map(held), site.battery ? [held(situation.socMwh)] : []]
  const before = {
    ...stateOf(problem, situation),
    stocks: stocks.map((k) => column(k)),
    soc: socs.map((k) => column(k)),
  }
  const chain = buildChain(program, problem, {
    from: 0,
    before,
    pvMwh: meanCurve(problem.outcomes),
    ahead,
    elastic: true,
  })
  program.minimise(plus(orderCost(problem, ahead), objectiveOf(chain)))

  return withLp(program, (lp) => {
    const planned = lp.solve(true) / scale
    function probe(index: number, band: { low: number; high: number }, stride: number, most: number): LevelWorth {
      const now = program.lower[index]
      const levels = WEEK.probes.map((strides) =>
        clamp(now + strides * stride, Math.min(now, band.low), Math.max(now, band.high)),
      )
      const points = levels
        .filter((level, k) =>
          level === now ? WEEK.probes[k] === 0 : Math.abs(level - now) > 1e-3 * stride && level !== levels[k - 1],
        )
        .map((level) => {
          lp.fix(index, level)
          return { level, cost: level === now ? planned : lp.solve() / scale }
        })
      lp.release(index)
      return worthThrough(
        points.filter(({ cost }) => cost < Infinity),
        now,
        most,
      )
    }
    const hourOf = (j: number): number =>
      Math.max(0, ...machines.flatMap(({ modes }) => modes.map((mode) => (mode.product === j ? mode.most : 0))))
    const { soc } = limits[0]
    return {
      stocks: stocks.map((index, j) => probe(index, limits[0].stocks[j], hourOf(j), penalties.unitCosts[j])),
      battery: socs.map((index) =>
        probe(index, soc, (soc.high - soc.low) / WEEK.batteryStrides, penalties.dearestMwh),
      )[0],
    }
  })
}

/** Straight between the points. No slope is steeper than `most`: a penalty that a level spares is no money. */
function worthThrough(points: { level: number; cost: number }[], zeroAt: number, most: number): LevelWorth {
  const slopes = range(1, points.length).map((k) =>
    round(clamp((points[k - 1].cost - points[k].cost) / (points[k].level - points[k - 1].level), -most, most), 6),
  )
  const bends: { at: number; drop: number }[] = []
  let slope = slopes[0] ?? 0
  slopes.forEach((next, k) => {
    if (slope - next <= 1e-3 * Math.abs(slope)) return
    bends.push({ at: points[k].level, drop: slope - next })
    slope = next
  })
  return { perUnit: slopes[0] ?? 0, bends, zeroAt }
}
