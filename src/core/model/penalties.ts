import type { DayPrices } from '../market/prices'
import type { Terms } from '../market/terms'
import { sum } from '../numbers'
import type { Plant } from '../site/schema'
import type { Horizon } from '../time/horizon'
import { fullLoadMwh, type DayMachine } from './machine/layout'

/** Money that steers a plan and that nobody pays. Each outweighs whatever could be saved by incurring it. */
export interface Penalties {
  /** `shortfall[t][j]` per unit. Earlier demand weighs a little more, so stock is not held back for later. */
  shortfall: number[][]
  /** The dearest way to come by a MWh, and by a unit of each product. The fines on levels are multiples of these. */
  dearestMwh: number
  unitCosts: number[]
  overrunPerMwh: number
  /** Per step of an owed run that is given up. */
  cutShort: number
  /** Per step in which a machine leaves the seam to the next day. */
  seam: number
}

interface Setting {
  site: Plant
  horizon: Horizon
  machines: DayMachine[]
  inputs: number[][]
  prices: DayPrices
  terms: Terms
  chargeWorth: number
  typicalPrice: number
}

/** A unit short weighs this many times the dearest way of making it. */
const SHORTFALL_FACTOR = 50

export function penaltiesOf({
  site,
  machines,
  inputs,
  prices,
  terms,
  horizon,
  chargeWorth,
  typicalPrice,
}: Setting): Penalties {
  const { stepHours } = horizon
  const dearestMwh =
    Math.max(typicalPrice, chargeWorth, ...[...prices.intraday, ...prices.export].map(Math.abs)) +
    Math.max(...terms.importPerMwh.map(Math.abs)) +
    (site.battery?.wearCostPerMwh ?? 0) +
    (site.grid?.peakChargePerMw ?? 0) / stepHours
  const made = site.products.map(() => 0)
  for (const machine of machines) {
    const { costs } = machine
    const changeover = Math.max(0, ...(machine.changeovers ?? []).flat().map((change) => change.cost))
    const start = costs.start + costs.stop + changeover + machine.warmUp * machine.warmUpMwh * dearestMwh
    for (const mode of machine.modes) {
      const step = Math.max(fullLoadMwh(mode), 0.01 * stepHours) * dearestMwh + costs.step
      if (mode.most > 0) made[mode.product] = Math.max(made[mode.product], (start + step * machine.minRun) / mode.most)
    }
  }
  const unmade = Math.max(...made, 0) || dearestMwh
  const held = (j: number): number => (site.products[j].holdingCostPerDay ?? 0) * horizon.days.length
  const known = new Map<number, number>()
  const unitCost = (j: number): number => {
    const cost =
      known.get(j) ??
      (made[j] || unmade) + held(j) + sum(inputs[j].map((amount, k) => (amount ? amount * unitCost(k) : 0)))
    known.set(j, cost)
    return cost
  }
  const perUnit = made.map((_, j) => SHORTFALL_FACTOR * unitCost(j))
  const modes = machines.flatMap((machine) => machine.modes)
  const perMwh = modes.map(
    (mode) => (perUnit[mode.product] * mode.most) / Math.max(fullLoadMwh(mode), 0.01 * stepHours),
  )
  const stepShort = Math.max(dearestMwh, ...modes.map((mode) => perUnit[mode.product] * mode.most))
  const steps = prices.intraday.length
  return {
    shortfall: prices.intraday.map((_, t) => perUnit.map((penalty) => penalty * (1 + (0.1 * (steps - 1 - t)) / steps))),
    dearestMwh,
    unitCosts: made.map((_, j) => unitCost(j)),
    overrunPerMwh: 4 * Math.max(SHORTFALL_FACTOR * dearestMwh, ...perMwh),
    cutShort: 4 * stepShort,
    seam: stepShort / 5,
  }
}
