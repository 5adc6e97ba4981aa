import { flowBetween, flowRange, levelAfter } from '../../model/battery/physics'
import type { Problem } from '../../model/problem'
import { clamp, range } from '../../numbers'
import type { Batch } from './batches'
import type { Axis } from './grid'

/** A level that the battery can end a step on, and what the step's energy then costs. */
export interface Move {
  socMwh: number
  cost: number
}

export interface Supply {
  problem: Problem
  t: number
  pvMwh: number
  /** The blocks and the order. */
  aheadMwh: number
}

/**
 * The levels worth trying. The step's cost and the interpolated future are both piecewise linear in the battery's
 * flow, so the best flow is at a corner of one of them.
 */
export function movesFrom(supply: Supply, axis: Axis, level: number, batch: Batch): Move[] {
  const { problem, t, pvMwh, aheadMwh } = supply
  const { soc, importMwh, exportMwh } = problem.limits[t]
  const { battery } = problem.site
  const wearCostPerMwh = battery?.wearCostPerMwh ?? 0
  const opening = soc.reading ?? level
  const flowTo = (end: number): number => flowBetween(opening, end, battery)
  const [least, most] = flowRange(opening, problem.limits[t], battery)
  if (least > most + 1e-9) return []
  const corners = [0, aheadMwh, importMwh, -exportMwh].flatMap((met) => [met, met + pvMwh])
  const flows = [
    0,
    ...corners.map((need) => need - batch.loadMwh),
    ...range(0, axis.points).map((k) => flowTo(axis.low + k * axis.spacing)),
  ]
  return [...new Set(flows.map((flow) => clamp(flow, least, most)))].flatMap((flow) => {
    const cost = energyCost(supply, batch.loadMwh + flow, batch.idle && flow <= 0) - wearCostPerMwh * Math.min(0, flow)
    const socMwh = levelAfter(opening, flow, battery)
    return cost < Infinity ? { socMwh, cost } : []
  })
}

/** The least that it costs to supply `needMwh`, beside the order itself. Only a plant at rest may overrun its limit. */
function energyCost({ problem, t, pvMwh, aheadMwh }: Supply, needMwh: number, atRest: boolean): number {
  const { prices, terms, limits, penalties } = problem
  const { importMwh, exportMwh } = limits[t]
  const importing = (mwh: number): number =>
    prices.credit[t] * Math.min(mwh, aheadMwh) +
    prices.intraday[t] * Math.max(0, mwh - aheadMwh) +
    terms.importPerMwh[t] * mwh
  const lacking = needMwh - pvMwh
  if (lacking > importMwh + 1e-9)
    return atRest ? importing(lacking) + penalties.overrunPerMwh * (lacking - importMwh) : Infinity
  if (needMwh < -exportMwh - 1e-9) return Infinity
  const sold = prices.export[t] > 0 ? Math.min(exportMwh, -lacking) : Math.max(0, -needMwh)
  const selling = lacking <= 0 ? -prices.export[t] * sold : Infinity
  if (needMwh < 0) return selling
  const [least, most] = [Math.max(0, lacking), Math.min(needMwh, importMwh)]
  return Math.min(selling, importing(least), importing(most), importing(clamp(aheadMwh, least, most)))
}
