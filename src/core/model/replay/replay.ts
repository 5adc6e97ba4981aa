import { sum } from '../../numbers'
import { dueStep } from '../../time/day'
import { modeOf } from '../machine/layout'
import type { Problem } from '../problem'
import type { CostBreakdown, DayResult, Shortfall, Step } from '../schedule'
import { closingOf, openingSituation, type Situation } from '../situation'
import { advance, importOf, quantityOf } from './advance'
import { BrokenRule } from './check'
import { warningsOf } from './warnings'

/** Where the plant stands after these first steps of the day. */
export const situationAfter = (problem: Problem, past: readonly Step[]): Situation =>
  past.reduce((now, step) => advance(problem, now, step).next, openingSituation(problem))

/** Checks a whole day against every rule, and adds up what it costs. No schedule is shown without passing here. */
export function replay(problem: Problem, steps: Step[]): DayResult {
  if (steps.length !== problem.steps)
    throw new BrokenRule(`The schedule has ${steps.length} steps in a day of ${problem.steps}.`)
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
  const stocks = steps.map((step) => {
    const { next, costs } = advance(problem, now, step)
    for (const part of Object.keys(costs) as (keyof CostBreakdown)[]) breakdown[part] += costs[part]
    now = next
    return next.stocks
  })
  const cost = sum(Object.values(breakdown))
  const missingMwh = (site.battery?.endTargetMwh ?? 0) - now.socMwh
  const penalty =
    penaltyOfSteps(problem, steps, 0) + (missingMwh > 1e-6 ? problem.penalties.endTargetPerMwh * missingMwh : 0)
  const endValue = (site.battery?.endValuePerMwh ?? 0) * now.socMwh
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
    made: madeOf(problem, steps, cost - breakdown.starts - breakdown.labour),
    warnings: warningsOf(problem, steps),
  }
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

/** Where several orders fall due in one step, the latest is short first. */
function shortfallsOf(problem: Problem, step: Step, t: number): Shortfall[] {
  return (step.short ?? []).flatMap(({ product, quantity }) => {
    const orders = problem.orders.filter((order) => order.product === product && dueStep(problem.day, order.due) === t)
    const dues = [...new Set(orders.map((order) => order.due))].sort().reverse()
    let left = quantity
    return dues.flatMap((due) => {
      const short = Math.min(
        left,
        Math.max(
          0,
          quantityOf(
            orders.filter((order) => order.due === due),
            product,
          ),
        ),
      )
      left -= short
      return short > 1e-6
        ? [{ product, due, quantity: short, reason: `The plant cannot make more of it by ${due}.` }]
        : []
    })
  })
}

function madeOf(problem: Problem, steps: Step[], energyBill: number): DayResult['made'] {
  const perMwh = energyBill / (sum(steps.map((step) => step.loadMwh)) || 1)
  const runs = steps.flatMap((step) => step.runs)
  return problem.site.products.map(({ id }) => {
    const loads = problem.machines.flatMap(({ spec, modes }) => {
      const mode = modes[modeOf(spec, id)]
      return runs
        .filter((run) => run.product === id && run.machine === spec.id)
        .map((run) => mode.baseMwh + mode.mwhPerUnit * run.quantity)
    })
    const quantity = quantityOf(runs, id)
    return { product: id, quantity, energyCostPerUnit: quantity > 0 ? (perMwh * sum(loads)) / quantity : null }
  })
}
