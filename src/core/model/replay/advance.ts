import { clamp, sum } from '../../numbers'
import { nameOf } from '../../site/names'
import { lotMwh } from '../grid/order'
import type { Problem } from '../problem'
import type { CostBreakdown, Step } from '../schedule'
import type { Situation } from '../situation'
import { checkAt, ENERGY_TOLERANCE, UNIT_TOLERANCE, type Check } from './check'
import { replayMachine } from '../machine/replay'

export interface ReplayedStep {
  next: Situation
  costs: CostBreakdown
}

export const importOf = (step: Step): number => step.dayAheadMwh - step.unusedMwh + step.intradayMwh

/** Takes one step without a solver, from the rules themselves. Throws `BrokenRule` at the first that it breaks. */
export function advance(problem: Problem, now: Situation, step: Step): ReplayedStep {
  const { t } = now
  const { site, prices } = problem
  const check = checkAt(problem, t)
  check(step.start === problem.day.steps[t].start, `the step starts at ${step.start}`)
  check(
    step.runs.every((run) => site.machines.some((m) => m.id === run.machine)),
    'an unknown machine runs',
  )
  const machines = problem.machines.map((machine, i) =>
    replayMachine(problem, machine, t, now.machines[i], step, check),
  )
  const stocks = replayStocks(problem, now, step, check)
  replayBattery(problem, now, step, check)
  replayBalance(problem, t, step, sum(machines.map((m) => m.loadMwh)), check)
  const peakMw = Math.max(now.peakMw, importOf(step) / problem.stepHours)
  const { low, high } = problem.limits[t].soc
  return {
    next: { t: t + 1, stocks, socMwh: clamp(step.socMwh, low, high), peakMw, machines: machines.map((m) => m.next) },
    costs: {
      dayAhead: prices.dayAhead[t] * step.dayAheadMwh - prices.credit[t] * step.unusedMwh,
      intraday: prices.intraday[t] * step.intradayMwh,
      export: -prices.export[t] * step.exportMwh,
      starts: sum(machines.map((m) => m.startsCost)),
      labour: sum(machines.map((m) => m.labour)),
      wear: (site.battery?.wearCostPerMwh ?? 0) * step.dischargeMwh,
      peak: (site.grid?.peakChargePerMw ?? 0) * (peakMw - now.peakMw),
      carbon: problem.carbonPerMwh * importOf(step),
    },
  }
}

export const quantityOf = (items: readonly { product: string; quantity: number }[] | undefined, id: string): number =>
  sum((items ?? []).filter((item) => item.product === id).map((item) => item.quantity))

function replayStocks(problem: Problem, now: Situation, step: Step, check: Check): number[] {
  const { products } = problem.site
  const made = products.map((product) => quantityOf(step.runs, product.id))
  for (const pair of problem.incompatible) {
    const together = pair.every((j) => step.runs.some((run) => run.product === products[j].id))
    check(!together, `${pair.map((j) => nameOf(products[j])).join(' and ')} are made together`)
  }
  return problem.limits[now.t].stocks.map((band, j) => {
    const name = nameOf(products[j])
    const opening = band.reading ?? now.stocks[j]
    const used = sum(made.map((quantity, user) => quantity * problem.inputs[user][j]))
    const demand = problem.demand[now.t][j]
    const short = quantityOf(step.short, products[j].id)
    const stock = opening + made[j] - used - demand + short
    check(used <= opening + UNIT_TOLERANCE, `${name} is used before it is in stock`)
    check(short <= demand + UNIT_TOLERANCE, `more ${name} is short than was due`)
    check(stock >= band.low - UNIT_TOLERANCE, `${name} falls under its least stock`)
    check(stock <= band.high + UNIT_TOLERANCE, `${name} overflows its silo`)
    return clamp(stock, band.low, band.high)
  })
}

const within = (value: number, low: number, high: number): boolean =>
  value >= low - ENERGY_TOLERANCE && value <= high + ENERGY_TOLERANCE

function replayBattery(problem: Problem, now: Situation, step: Step, check: Check): void {
  const { soc, chargeMwh, dischargeMwh } = problem.limits[now.t]
  const { chargeEfficiency = 1, dischargeEfficiency = 1 } = problem.site.battery ?? {}
  const level =
    (soc.reading ?? now.socMwh) + chargeEfficiency * step.chargeMwh - step.dischargeMwh / dischargeEfficiency
  check(
    within(step.chargeMwh, 0, chargeMwh) && within(step.dischargeMwh, 0, dischargeMwh),
    'the battery exceeds its power',
  )
  check(Math.min(step.chargeMwh, step.dischargeMwh) <= ENERGY_TOLERANCE, 'the battery charges and discharges at once')
  check(within(step.socMwh, level, level), 'the battery level does not follow from its flows')
  check(within(step.socMwh, soc.low, soc.high), 'the battery leaves its band')
}

function replayBalance(problem: Problem, t: number, step: Step, machinesMwh: number, check: Check): void {
  const limits = problem.limits[t]
  const imported = importOf(step)
  const load = problem.baseLoadMwh[t] + machinesMwh
  const supply = step.pvMwh - step.curtailedMwh + imported + step.dischargeMwh - step.chargeMwh - step.exportMwh
  const lot = lotMwh(problem)
  const overrun = step.overrunMwh ?? 0
  check(within(step.loadMwh, load, load), 'the load is not that of the machines')
  check(within(supply, load, load), 'supply and load differ')
  check(within(step.curtailedMwh, 0, step.pvMwh), 'more sun is curtailed than shines')
  check(within(step.unusedMwh, 0, step.dayAheadMwh) && within(step.intradayMwh, 0, Infinity), 'a purchase is negative')
  check(within(step.dayAheadMwh, 0, limits.importMwh), 'the order exceeds the import limit')
  check(within(imported, 0, limits.importMwh + overrun), 'the import exceeds its limit')
  check(
    Math.min(overrun, machinesMwh + step.chargeMwh) <= ENERGY_TOLERANCE,
    'load that can move overruns the import limit',
  )
  check(within(step.exportMwh, 0, limits.exportMwh), 'the export exceeds its limit')
  check(Math.min(imported, step.exportMwh) <= ENERGY_TOLERANCE, 'the site imports and exports at once')
  // A market may clear part of a lot.
  if (lot && !problem.input.prices?.cleared)
    check(within(step.dayAheadMwh - lot * Math.round(step.dayAheadMwh / lot), 0, 0), 'the order is not in whole lots')
}
