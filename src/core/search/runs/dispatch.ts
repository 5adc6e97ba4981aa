import type { EnergyLedger } from './energy-ledger'
import { closingCost } from './closing'
import type { Battery, Works } from './works'

/** A chance to end step `t` and all after it with up to `mwh` more in the battery, at `price` each. */
interface Offer {
  t: number
  mwh: number
  price: number
}

/** Sets the battery and the peak for the loads as they stand. */
export class Dispatcher {
  /** What each step adds to the charge. */
  private readonly rises: Float64Array
  /** Cheapest first. */
  private offers: Offer[] = []
  private readonly flows = new Float64Array(9)
  private readonly hull = { rise: new Float64Array(9), cost: new Float64Array(9) }

  constructor(
    private readonly works: Works,
    private readonly energy: EnergyLedger,
  ) {
    this.rises = new Float64Array(works.steps)
  }

  /** Tries the peak `step` higher too. Gives the cost of energy, peak and battery. */
  settle(step: number): number {
    const { energy } = this
    const cost = this.dispatch()
    const { peak } = energy
    energy.setPeak(peak + step)
    if (energy.peak === peak) return cost
    const stored = energy.stored.slice()
    const other = this.dispatch()
    if (other < cost) return other
    energy.setPeak(peak)
    energy.stored.set(stored)
    energy.count()
    return cost
  }

  /**
   * Exact where each step's cost is convex. Every step begins at full discharge and offers the way up from there. A
   * level under the band takes the cheapest offers so far, and the dearest lapse when they would overfill it.
   */
  private dispatch(): number {
    const { battery, steps } = this.works
    if (!battery) return this.energy.count()
    this.offers = []
    let level = battery.opening
    let onOffer = 0
    for (let t = 0; t < steps; t++) {
      if (!Number.isNaN(battery.reading[t])) {
        this.take(Infinity, 0)
        ;[this.offers, onOffer, level] = [[], 0, battery.reading[t]]
      }
      onOffer += this.offer(battery, t)
      level += this.rises[t]
      const taken = this.take(battery.low[t] - level, Infinity)
      level += taken
      onOffer -= taken
      onOffer -= this.lapse(level + onOffer - battery.high[t])
    }
    const { levels, slopes } = battery.closing
    slopes.forEach((slope, k) => (level += this.take(levels[k + 1] - level, -slope)))
    let wear = 0
    for (let t = 0; t < steps; t++) {
      const rise = this.rises[t]
      this.energy.stored[t] = rise > 0 ? rise / battery.chargeEfficiency : rise * battery.dischargeEfficiency
      if (rise < 0) wear -= battery.wearPerMwh * this.energy.stored[t]
    }
    return this.energy.count() + wear + closingCost(battery.closing, level, Infinity)
  }

  /** Lists the step's offers, along the lower hull of its cost. Gives how much they hold. */
  private offer(battery: Battery, t: number): number {
    const { energy, flows, offers } = this
    const { rise, cost } = this.hull
    const { sun, held, importLimit, exportLimit } = this.works.supply
    const load = energy.load[t]
    const even = sun[t] - load
    const least = -Math.min(battery.dischargeMwh[t], load + exportLimit[t])
    const most = battery.chargeMwh[t]
    flows[0] = 0
    flows[1] = most
    flows[2] = even
    flows[3] = even - exportLimit[t]
    flows[4] = even + held[t]
    flows[5] = even + importLimit[t]
    flows[6] = even + energy.peakAt[t]
    let count = 0
    for (let flow = least; flow <= most;) {
      const x = flow > 0 ? flow * battery.chargeEfficiency : flow / battery.dischargeEfficiency
      const y = energy.costAt(t, load + flow) - battery.wearPerMwh * Math.min(0, flow)
      while (
        count > 1 &&
        (cost[count - 1] - cost[count - 2]) * (x - rise[count - 1]) >=
          (y - cost[count - 1]) * (rise[count - 1] - rise[count - 2])
      )
        count--
      rise[count] = x
      cost[count++] = y
      let next = Infinity
      for (let k = 0; k < 7; k++) if (flows[k] > flow + 1e-10 && flows[k] < next) next = flows[k]
      flow = next
    }
    for (let k = 1; k < count; k++) {
      const offer = { t, mwh: rise[k] - rise[k - 1], price: (cost[k] - cost[k - 1]) / (rise[k] - rise[k - 1]) }
      let at = offers.push(offer) - 1
      for (; at > 0 && offers[at - 1].price > offer.price; at--) offers[at] = offers[at - 1]
      offers[at] = offer
    }
    this.rises[t] = rise[0]
    return rise[count - 1] - rise[0]
  }

  /** Takes up to `wanted` of the offers under a price. Gives how much that was. */
  private take(wanted: number, under: number): number {
    const { offers } = this
    let taken = 0
    while (offers.length && taken < wanted - 1e-12 && offers[0].price < under) {
      const mwh = Math.min(offers[0].mwh, wanted - taken)
      this.rises[offers[0].t] += mwh
      taken += mwh
      if ((offers[0].mwh -= mwh) <= 0) offers.shift()
    }
    return taken
  }

  private lapse(surplus: number): number {
    const { offers } = this
    let lapsed = 0
    while (offers.length && lapsed < surplus - 1e-12) {
      const dearest = offers[offers.length - 1]
      const mwh = Math.min(dearest.mwh, surplus - lapsed)
      lapsed += mwh
      if ((dearest.mwh -= mwh) <= 0) offers.pop()
    }
    return lapsed
  }
}
