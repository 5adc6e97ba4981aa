import { round, sum } from '../../numbers'
import { nameIn, nameOf } from '../../site/names'
import { startText } from '../../time/horizon'
import { endsThePlan } from '../input'
import type { Band } from '../level/band'
import type { Problem } from '../problem'
import { quantityOf, type Step } from '../schedule'
import { orderedStock } from '../stock/layout'

/** What a planner must know of a schedule beside its shortfalls. `stocks` are those that it ends with. */
export function warningsOf(problem: Problem, steps: Step[], stocks: number[]): string[] {
  const { site, limits } = problem
  const clock = (t: number): string => startText(problem.horizon, t)
  const outside = (what: string, unit: string, bands: Band[], end: number, low = 0, high = Infinity): string[] => {
    const said = bands.map((band) => {
      if (band.low < low) return `${what} reads ${round(band.low, 3)} ${unit}, under its minimum of ${low}.`
      return band.high > high ? `${what} reads ${round(band.high, 3)} ${unit}, over its maximum of ${high}.` : ''
    })
    const back = end >= low - 1e-4 && end <= high + 1e-4
    const outcome = back ? 'The plan brings it back.' : 'The plan cannot bring it back in time.'
    return [...new Set(said)].filter(Boolean).map((text) => `${text} ${outcome}`)
  }
  const { socMwh } = steps[steps.length - 1]
  const socs = limits.map((step) => step.soc)
  const warnings = [
    ...outside('The battery', 'MWh', socs, socMwh, site.battery?.minMwh, site.battery?.capacityMwh),
    ...site.products.flatMap((p, j) => {
      const bands = limits.map((step) => step.stocks[j])
      return outside(`The stock of ${nameOf(p)}`, p.unit ?? 'units', bands, stocks[j], p.minStock, p.maxStock)
    }),
  ]
  const overruns = steps.flatMap((step, t) => (step.overrunMwh ? [clock(t)] : []))
  if (overruns.length) {
    const overrunMwh = round(sum(steps.map((step) => step.overrunMwh ?? 0)), 3)
    warnings.push(
      `Load that cannot move exceeds the import limit by ${overrunMwh} MWh in all, at ${overruns.join(', ')}.`,
    )
  }
  steps.forEach((step, t) => {
    for (const id of step.cutShort ?? [])
      if (!steps[t - 1]?.cutShort?.includes(id))
        warnings.push(
          `${nameIn(site.machines, id)} cannot keep its shortest run or warm-up at ${clock(t)}: a silo, a missing input, a shared resource or the import limit stops it.`,
        )
  })
  const missing = endsThePlan(problem.input) ? (site.battery?.endTargetMwh ?? 0) - socMwh : 0
  if (missing > 1e-4) warnings.push(`The battery ends the day ${round(missing, 3)} MWh under its target.`)
  return [...warnings, ...closingStockWarnings(problem, steps, stocks)]
}

/** Less than this share of what was made is the slack of whole steps, and not worth a warning. */
const SURPLUS_SHARE = 0.01

function closingStockWarnings({ site, input }: Problem, steps: Step[], stocks: number[]): string[] {
  const runs = steps.flatMap((step) => step.runs)
  return site.products.flatMap((product, j) => {
    const amount = (quantity: number): string => `${round(quantity, 2)} ${product.unit ?? 'units'}`
    const worth = input.worth?.stocks?.[product.id]
    const atRisk = (worth?.floor ?? 0) - stocks[j]
    if (atRisk > 0.005)
      return `${nameOf(product)} ends the day ${amount(atRisk)} under what the later days count on. Plan those again.`
    if (!endsThePlan(input)) return []
    const missing = (product.targetStock ?? 0) - stocks[j]
    if (missing > 0.005) return `${nameOf(product)} ends ${amount(missing)} under its target stock.`
    const made = quantityOf(runs, product.id)
    const surplus = Math.min(made, stocks[j] - (worth?.ceiling ?? orderedStock(input, j)))
    if (surplus <= Math.max(0.005, SURPLUS_SHARE * made)) return []
    const why = product.madeToOrder ? 'a shortest run or a slowest rate forces it' : 'it goes into stock'
    return `The plan makes ${amount(surplus)} of ${nameOf(product)} that no delivery asks for: ${why}.`
  })
}
