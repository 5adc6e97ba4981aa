import { sum } from '../../numbers'
import { worthOf } from '../level/band'
import { modeOfRun } from '../machine/layout'
import type { Problem } from '../problem'
import { importOf, quantityOf, type CostBreakdown, type DayResult, type Shortfall, type Step } from '../schedule'
import { closingOf, openingSituation, type Situation } from '../situation'
import { worthAt } from '../worth'
import { advance } from './advance'
import { BrokenRule } from './check'
import { warningsOf } from './warnings'

/** Where the plant stands after these first steps. */
export const situationAfter = (problem: Problem, past: readonly Step[]): Situation =>
  past.reduce((now, step) => advance(problem, now, step, true).next, openingSituation(problem))

/**
 * Checks a schedule against every rule, and adds up what it costs. None is shown without passing here. Its first
 * `settled` steps have happened.
 */
export function replay(problem: Problem, steps: Step[], settled = 0): DayResult {
  if (steps.length !== problem.steps)
    throw new BrokenRule(`The schedule has ${steps.length} steps for a horizon of ${problem.steps}.`)
  const { site } = problem
  const breakdown: CostBreakdown = {
    dayAhead: 0,
    intraday: 0,
    export: 0,
    starts: 0,
    labour: 0,
    wear: 0,
    peak: 0,
    carbon: 0,
  }
  let now = openingSituation(problem)
  let fines = 0
  const stocks = steps.map((step, t) => {
    const taken = advance(problem, now, step, t < settled)
    for (const part of Object.keys(taken.costs) as (keyof CostBreakdown)[])
      if (taken.costs[part]) breakdown[part] = (breakdown[part] ?? 0) + taken.costs[part]
    fines += taken.fines
    now = taken.next
    return now.stocks
  })
  const cost = sum(Object.values(breakdown))
  const penalty = penaltyOfSteps(problem, steps, 0) + fines
  const endValue = endValueOf(problem, now)
  const sun = sum(steps.map((step) => step.pvMwh))
  const sunUsed = sum(steps.map((step) => Math.max(0, step.pvMwh - step.curtailedMwh - step.exportMwh)))
  return {
    steps,
    cost,
    shortfalls: steps.flatMap((step, t) => shortfallsOf(problem, step, t)),
    breakdown,
    objective: cost + penalty - endValue,
    penalty,
    endValue,
    stocks,
    closing: closingOf(problem, now),
    co2Tonnes: (sum(steps.map(importOf)) * (site.grid?.co2KgPerMwh ?? 0)) / 1000,
    solarUsedShare: sun > 0 ? sunUsed / sun : null,
    made: madeOf(problem, steps, cost - breakdown.starts - breakdown.labour - (breakdown.holding ?? 0)),
    warnings: warningsOf(problem, steps, now.stocks),
  }
}

function endValueOf({ limits, steps, input, site }: Problem, end: Situation): number {
  const { soc, stocks } = limits[steps - 1]
  const peak = site.grid?.peakChargePerMw && input.worth?.peak ? worthAt(input.worth.peak, end.peakMw) : 0
  return worthOf(soc, end.socMwh) + sum(stocks.map((band, j) => worthOf(band, end.stocks[j]))) + peak
}

/** What these steps, the first of which is step `from`, are charged for shortfalls, overruns and runs given up. */
export function penaltyOfSteps({ site, penalties }: Problem, steps: readonly Step[], from: number): number {
  const byStep = steps.map(
    (step, k) =>
      sum(site.products.map((product, j) => penalties.shortfall[from + k][j] * quantityOf(step.short, product.id))) +
      penalties.overrunPerMwh * (step.overrunMwh ?? 0) +
      penalties.cutShort * (step.cutShort?.length ?? 0),
  )
  return sum(byStep)
}

/** Where several deliveries fall due in one step, the latest is short first. */
function shortfallsOf(problem: Problem, step: Step, t: number): Shortfall[] {
  return (step.short ?? []).flatMap(({ product, quantity }) => {
    const deliveries = problem.deliveries.filter((delivery) => delivery.product === product && delivery.t === t)
    const dated = problem.horizon.days.length > 1 && { date: problem.horizon.steps[t].date }
    const dues = [...new Set(deliveries.map((delivery) => delivery.due))].sort().reverse()
    let left = quantity
    return dues.flatMap((due) => {
      const short = Math.min(
        left,
        Math.max(
          0,
          quantityOf(
            deliveries.filter((delivery) => delivery.due === due),
            product,
          ),
        ),
      )
      left -= short
      return short > 1e-6
        ? [{ product, due, ...dated, quantity: short, reason: `The plant cannot make more of it by ${due}.` }]
        : []
    })
  })
}

function madeOf(problem: Problem, steps: Step[], energyBill: number): DayResult['made'] {
  const perMwh = energyBill / (sum(steps.map((step) => step.loadMwh)) || 1)
  const runs = steps.flatMap((step) => step.runs)
  return problem.site.products.map(({ id }) => {
    const loads = problem.machines.flatMap((machine) =>
      runs
        .filter((run) => run.product === id && run.machine === machine.spec.id)
        .map((run) => {
          const mode = machine.modes[modeOfRun(machine, run)]
          return mode.baseMwh + mode.mwhPerUnit * run.quantity
        }),
    )
    const quantity = quantityOf(runs, id)
    return { product: id, quantity, energyCostPerUnit: quantity > 0 ? (perMwh * sum(loads)) / quantity : null }
  })
}
