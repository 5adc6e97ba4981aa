import { ENERGY_TOLERANCE, within, type Taken } from '../replay/check'
import { boughtOf, importOf, type CostBreakdown } from '../schedule'

export type GridCosts = Pick<
  Required<CostBreakdown>,
  'dayAhead' | 'intraday' | 'export' | 'peak' | 'carbon' | 'contract' | 'fees'
>

/** What the parts drew: all of it, and the part that could have moved. */
export interface Draw {
  loadMwh: number
  movableMwh: number
}

export function replayGrid(taken: Taken, draw: Draw): { peakMw: number; costs: GridCosts } {
  const { problem, now, step } = taken
  const { site, prices, terms, stepHours } = problem
  const { t } = now
  checkOrder(taken)
  checkBalance(taken, draw)
  const soFar = terms.peakStartsAfresh[t] ? 0 : now.peakMw
  const peakMw = terms.countsForPeak[t] ? Math.max(soFar, importOf(step) / stepHours) : soFar
  return {
    peakMw,
    costs: {
      dayAhead: prices.dayAhead[t] * step.dayAheadMwh - prices.credit[t] * step.unusedMwh,
      intraday: prices.intraday[t] * step.intradayMwh,
      export: -prices.export[t] * step.exportMwh,
      peak: (site.grid?.peakChargePerMw ?? 0) * (peakMw - soFar),
      carbon: terms.carbonPerMwh * importOf(step),
      contract: terms.contractCost[t],
      fees: terms.feePerMwh[t] * importOf(step),
    },
  }
}

function checkBalance({ problem, now, step, check, settled }: Taken, draw: Draw): void {
  const limits = problem.limits[now.t]
  const imported = importOf(step)
  const load = problem.baseLoadMwh[now.t] + draw.loadMwh
  const supply = step.pvMwh - step.curtailedMwh + imported + step.dischargeMwh - step.chargeMwh - step.exportMwh
  const overrun = step.overrunMwh ?? 0
  check(within(step.loadMwh, load, load), 'the load is not that of the machines')
  check(within(supply, load, load), 'supply and load differ')
  check(within(step.curtailedMwh, 0, step.pvMwh), 'more sun is curtailed than shines')
  check(within(step.unusedMwh, 0, boughtOf(step)) && within(step.intradayMwh, 0, Infinity), 'a purchase is negative')
  check(within(imported, 0, limits.importMwh + overrun), 'the import exceeds its limit')
  check(
    settled || Math.min(overrun, draw.movableMwh + step.chargeMwh) <= ENERGY_TOLERANCE,
    'load that can move overruns the import limit',
  )
  check(within(step.exportMwh, 0, limits.exportMwh), 'the export exceeds its limit')
  check(Math.min(imported, step.exportMwh) <= ENERGY_TOLERANCE, 'the site imports and exports at once')
}

function checkOrder({ problem, now, step, check }: Taken): void {
  const { market } = problem.site
  const contract = problem.terms.contractMwh[now.t]
  const lot = (market?.lotMw ?? 0) * problem.stepHours
  const order = step.dayAheadMwh
  check(within(step.contractMwh ?? 0, contract, contract), 'the blocks are not those of the contract')
  check(within(order, market?.sellBack ? -contract : 0, Infinity), 'more is sold than may be sold back')
  check(
    within(order, -Infinity, Math.max(0, problem.limits[now.t].importMwh - contract)),
    'the order exceeds the import limit',
  )
  // A market may clear part of a lot.
  if (lot && !problem.input.prices?.cleared && problem.placedMwh[now.t] === undefined)
    check(within(order - lot * Math.round(order / lot), 0, 0), 'the order is not in whole lots')
}
