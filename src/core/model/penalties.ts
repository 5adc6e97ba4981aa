import type { DayPrices } from '../market/prices'
import { sum } from '../numbers'
import type { Site } from '../site/schema'
import { fullLoadMwh, type DayMachine } from './machine/layout'

/** Money that steers a plan and that nobody pays. Each outweighs whatever could be saved by incurring it. */
export interface Penalties {
  /** `shortfall[t][j]` per unit. Earlier demand weighs a little more, so stock is not held back for later. */
  shortfall: number[][]
  endTargetPerMwh: number
  overrunPerMwh: number
  /** Per step of an owed run that is given up. */
  cutShort: number
}

interface Plant {
  site: Site
  machines: DayMachine[]
  inputs: number[][]
  prices: DayPrices
  carbonPerMwh: number
  stepHours: number
  typicalPrice: number
}

/** A unit short weighs this many times the dearest way of making it. */
const SHORTFALL_FACTOR = 50

export function penaltiesOf({
  site,
  machines,
  inputs,
  prices,
  carbonPerMwh,
  stepHours,
  typicalPrice,
}: Plant): Penalties {
  const dearestMwh =
    Math.max(typicalPrice, site.battery?.endValuePerMwh ?? 0, ...[...prices.intraday, ...prices.export].map(Math.abs)) +
    carbonPerMwh +
    (site.battery?.wearCostPerMwh ?? 0) +
    (site.grid?.peakChargePerMw ?? 0) / stepHours
  const made = site.products.map(() => 0)
  for (const machine of machines) {
    const { startCost = 0, runCostPerHour = 0 } = machine.spec
    const changeover = Math.max(0, ...(machine.changeovers ?? []).flat().map((change) => change.cost))
    const start = startCost + changeover + machine.warmUp * machine.warmUpMwh * dearestMwh
    for (const mode of machine.modes) {
      const step = Math.max(fullLoadMwh(mode), 0.01 * stepHours) * dearestMwh + runCostPerHour * stepHours
      if (mode.most > 0) made[mode.product] = Math.max(made[mode.product], (start + step * machine.minRun) / mode.most)
    }
  }
  const unmade = Math.max(...made, 0) || dearestMwh
  const known = new Map<number, number>()
  const unitCost = (j: number): number => {
    const cost =
      known.get(j) ?? (made[j] || unmade) + sum(inputs[j].map((amount, k) => (amount ? amount * unitCost(k) : 0)))
    known.set(j, cost)
    return cost
  }
  const perUnit = made.map((_, j) => SHORTFALL_FACTOR * unitCost(j))
  const modes = machines.flatMap((machine) => machine.modes)
  const perMwh = modes.map(
    (mode) => (perUnit[mode.product] * mode.most) / Math.max(fullLoadMwh(mode), 0.01 * stepHours),
  )
  const steps = prices.intraday.length
  return {
    shortfall: prices.intraday.map((_, t) => perUnit.map((penalty) => penalty * (1 + (0.1 * (steps - 1 - t)) / steps))),
    endTargetPerMwh: 5 * dearestMwh,
    overrunPerMwh: 4 * Math.max(SHORTFALL_FACTOR * dearestMwh, ...perMwh),
    cutShort: 4 * Math.max(dearestMwh, ...modes.map((mode) => perUnit[mode.product] * mode.most)),
  }
}
