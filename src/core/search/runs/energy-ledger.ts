import { ANNEALING } from '../../tuning'
import { Changes } from './changes'
import { Fine } from './fine'
import type { Supply, Works } from './works'

/**
 * What each step's load costs, with the battery and the peak held as they are. A step above the peak pays a share of
 * the peak charge, as several steps share a peak, and a battery shaves a brief one.
 */
export class EnergyLedger {
  readonly changes: Changes
  readonly load: Float64Array
  /** What the battery takes, or gives if negative, on the site's side. */
  readonly stored: Float64Array
  readonly limitFine: Fine
  /** In MWh a step. */
  peak = 0
  /** The same by step, and `Infinity` in one that does not count. */
  readonly peakAt: Float64Array
  peakSurcharge = 0
  private readonly costs: Float64Array
  private readonly supply: Supply

  constructor(private readonly works: Works) {
    this.supply = works.supply
    this.changes = new Changes(works.steps)
    this.load = works.supply.baseLoad.slice()
    this.stored = new Float64Array(works.steps)
    this.costs = new Float64Array(works.steps)
    this.limitFine = new Fine(ANNEALING.firstFine * works.supply.typicalPrice, works.days)
    this.peakAt = new Float64Array(works.steps).fill(Infinity)
    this.setPeak(0)
  }

  /** What it costs to meet this draw in step `t`. */
  costAt(t: number, draw: number): number {
    const { supply } = this
    const lacking = draw - supply.sun[t]
    const cost =
      lacking > 0 ? this.importCost(t, lacking) : supply.exportPrice[t] * Math.max(lacking, -supply.exportLimit[t])
    if (supply.heldPrice[t] >= 0) return cost
    // It pays to curtail the sun and import in its place.
    const taken = Math.min(draw, supply.importLimit[t], this.peakAt[t], supply.price[t] < 0 ? Infinity : supply.held[t])
    return taken > Math.max(0, lacking) ? Math.min(cost, this.importCost(t, taken)) : cost
  }

  costOfChanges(): number {
    const { from, to, jumps } = this.changes
    const { load, stored, costs } = this
    let more = 0
    let cost = 0
    for (let t = from; t < to; t++) {
      more += jumps[t]
      if (more > 1e-12 || more < -1e-12) cost += this.costAt(t, load[t] + stored[t] + more) - costs[t]
    }
    return cost
  }

  commit(): void {
    const { from, to } = this.changes
    this.changes.addTo(this.load)
    for (let t = from; t < to; t++) this.costs[t] = this.costAt(t, this.load[t] + this.stored[t])
  }

  /** Values all the steps anew. Gives what they cost with the peak. */
  count(): number {
    const { supply, limitFine } = this
    let cost = 0
    for (const { free } of supply.peakPeriods) cost += supply.peakPrice * Math.max(0, this.peak - free)
    limitFine.broken.fill(0)
    for (let t = 0; t < this.works.steps; t++) {
      const draw = this.load[t] + this.stored[t]
      const over = draw - supply.sun[t] - supply.importLimit[t]
      if (over > 1e-8) limitFine.broken[this.works.dayOf[t]] += over
      cost += this.costs[t] = this.costAt(t, draw)
    }
    return cost
  }

  /** What the highest steps would really add to the cost, beyond the surcharges. */
  get peakUnpaid(): number {
    const { peakPeriods, peakPrice, sun } = this.supply
    let unpaid = 0
    for (const { steps } of peakPeriods) {
      let highest = 0
      for (const t of steps) {
        const above = Math.max(0, this.load[t] + this.stored[t] - sun[t] - this.peakAt[t])
        highest = Math.max(highest, above)
        unpaid -= this.peakSurcharge * above
      }
      unpaid += peakPrice * highest
    }
    return unpaid
  }

  /** One level serves all billing periods, but for those that have a higher one already. */
  setPeak(peak: number): void {
    this.peak = Math.max(peak, Math.min(...this.supply.peakPeriods.map(({ free }) => free)))
    for (const { steps, free } of this.supply.peakPeriods) for (const t of steps) this.peakAt[t] = Math.max(peak, free)
  }

  private importCost(t: number, imported: number): number {
    const { supply } = this
    const held = supply.held[t]
    let cost =
      imported > held
        ? supply.heldPrice[t] * held + supply.price[t] * (imported - held)
        : supply.heldPrice[t] * imported
    if (imported > this.peakAt[t]) cost += this.peakSurcharge * (imported - this.peakAt[t])
    if (imported > supply.importLimit[t])
      cost += this.limitFine.perUnit[this.works.dayOf[t]] * (imported - supply.importLimit[t])
    return cost
  }
}
