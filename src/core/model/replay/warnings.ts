import { round, sum } from '../../numbers'
import { nameIn, nameOf } from '../../site/names'
import { clockText } from '../../time/day'
import type { Band } from '../limits'
import type { Problem } from '../problem'
import type { Step } from '../schedule'

/** What a planner must know of a day beside its shortfalls. */
export function warningsOf(problem: Problem, steps: Step[]): string[] {
  const { site, limits } = problem
  const clock = (t: number): string => clockText(problem.day.steps[t].minute)
  const widened = (what: string, unit: string, bands: Band[], low = 0, high = Infinity): string[] => {
    const said = bands.map((band) => {
      if (band.low < low) return `${what} reads ${round(band.low, 3)} ${unit}, under its minimum of ${low}.`
      return band.high > high ? `${what} reads ${round(band.high, 3)} ${unit}, over its maximum of ${high}.` : ''
    })
    return [...new Set(said)].filter(Boolean).map((text) => `${text} For this plan the limit widens to the reading.`)
  }
  const warnings = [
    ...widened(
      'The battery',
      'MWh',
      limits.map((step) => step.soc),
      site.battery?.minMwh,
      site.battery?.capacityMwh,
    ),
    ...site.products.flatMap((p, j) =>
      widened(
        `The stock of ${nameOf(p)}`,
        p.unit ?? 'units',
        limits.map((step) => step.stocks[j]),
        p.minStock,
        p.maxStock,
      ),
    ),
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
  const missing = (site.battery?.endTargetMwh ?? 0) - steps[steps.length - 1].socMwh
  if (missing > 1e-4) warnings.push(`The battery ends the day ${round(missing, 3)} MWh under its target.`)
  return warnings
}
