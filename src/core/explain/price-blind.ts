import { flowRange, levelAfter } from '../model/battery/physics'
import { fullLoadMwh, modeOfRun } from '../model/machine/layout'
import type { Problem } from '../model/problem'
import { quantityOf, type DayResult } from '../model/schedule'
import { clamp, mean, range, sum } from '../numbers'

/**
 * Shares of a total, step by step: as even over `capacity` as it can be while the shares so far never lie under `due`.
 * From each corner it heads for the deadline that asks for the steepest rate.
 */
function spreadEvenly(capacity: number[], due: number[]): number[] {
  const shares = capacity.map(() => 0)
  for (let [from, made] = [0, 0]; from < capacity.length;) {
    let [open, rate, to] = [0, 0, capacity.length]
    for (let t = from; t < capacity.length; t++) {
      open += capacity[t]
      if (open > 0 && (due[t] - made) / open >= rate) [rate, to] = [(due[t] - made) / open, t + 1]
    }
    for (; from < to; from++) made += shares[from] = rate * capacity[from]
  }
  return shares
}

/** The schedule's energy for each product, drawn evenly over its machines' working hours and in time for each delivery. */
function evenLoad(problem: Problem, { steps, stocks }: DayResult): number[] {
  const { site, machines, demand, limits } = problem
  const each = range(0, problem.steps)
  const drawn = (id: string, t: number): number =>
    sum(
      machines.map((machine) => {
        const run = steps[t].runs.find((one) => one.machine === machine.spec.id && one.product === id)
        return run ? fullLoadMwh({ ...machine.modes[modeOfRun(machine, run)], most: run.quantity }) : 0
      }),
    )
  const load = steps.map((step) => step.loadMwh)
  site.products.forEach(({ id }, j) => {
    const made = steps.map((step) => quantityOf(step.runs, id))
    const [total, energy] = [sum(made), each.map((t) => drawn(id, t))]
    if (!total) return
    let soFar = 0
    const due = each.map((t) => {
      soFar += made[t]
      return t === problem.steps - 1
        ? 1
        : demand[t][j] > 0
          ? (soFar - stocks[t][j] + limits[t].stocks[j].low) / total
          : 0
    })
    const capacity = each.map((t) =>
      sum(
        machines.map(({ modes, blocked }) =>
          blocked[t] ? 0 : Math.max(0, ...modes.map((m) => (m.product === j ? m.most : 0))),
        ),
      ),
    )
    const mwh = sum(energy)
    spreadEvenly(capacity, due).forEach((share, t) => (load[t] += share * mwh - energy[t]))
  })
  return load
}

/**
 * What each day would have cost on the same contract with no regard to price: the same goods, starts and labour, made
 * evenly through the working hours; a battery that only keeps surplus sun; and an order that is exactly right. Even
 * load and a perfect order are more than such a plant would manage, so a saving against this errs on the low side.
 */
export function priceBlindCosts(problem: Problem, result: DayResult): number[] {
  const { site, prices, terms, limits, horizon, input, stepHours } = problem
  const { battery, market, grid } = site
  let [socMwh, peakMw] = [battery ? input.opening.socMwh : 0, input.opening.peakSoFarMw]
  const costs = evenLoad(problem, result).map((loadMwh, t) => {
    const surplus = result.steps[t].pvMwh - loadMwh
    const [lowest, highest] = flowRange(socMwh, limits[t], battery)
    const flow = clamp(surplus, Math.min(0, lowest), Math.max(0, highest))
    socMwh = levelAfter(socMwh, flow, battery)
    const imported = Math.max(0, flow - surplus)
    const sold = prices.export[t] > 0 ? clamp(surplus - flow, 0, limits[t].exportMwh) : 0
    const ordered = imported - terms.contractMwh[t]
    const soFar = terms.peakStartsAfresh[t] ? 0 : peakMw
    peakMw = terms.countsForPeak[t] ? Math.max(soFar, imported / stepHours) : soFar
    return (
      terms.contractCost[t] +
      ordered * (ordered >= 0 || market?.sellBack ? prices.dayAhead[t] : prices.credit[t]) +
      imported * terms.importPerMwh[t] -
      sold * prices.export[t] +
      (peakMw - soFar) * (grid?.peakChargePerMw ?? 0) +
      Math.max(0, -flow) * (battery?.wearCostPerMwh ?? 0)
    )
  })
  // It must end with the plan's charge, and buys or spends the difference at the mean price.
  const charge = (result.closing.socMwh - socMwh) * (mean(prices.dayAhead) + mean(terms.importPerMwh))
  const { starts, labour, holding = 0 } = result.breakdown
  return horizon.days.map(
    ({ from, to }) => sum(costs.slice(from, to)) + (starts + labour + holding + charge) / horizon.days.length,
  )
}
