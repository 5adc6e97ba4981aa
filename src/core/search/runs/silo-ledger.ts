import { ANNEALING } from '../../tuning'
import { Changes } from './changes'
import { closingCost, pullAt } from './closing'
import { Fine } from './fine'
import type { Silo, Works } from './works'

const HAIR = 1e-7

/** One product's level through the steps. What falls outside its band is fined once, and the level goes on from the band's edge. */
export class SiloLedger {
  /** To what comes in less what is used, and to what must be in stock before the step. */
  readonly flowChanges: Changes
  readonly drawChanges: Changes
  /** For demand that is not met, which a plan may report. */
  readonly shortFine: Fine
  /** For the band or a missing input, which no plan may break. */
  readonly bandFine: Fine
  /** Stands in for the steep penalties on the closing level, and on a level that a reading left outside its limits. */
  readonly steerFine: Fine
  /** The fines and the closing cost. */
  cost = 0
  /** As last counted: the same with the real penalties, what could be left unmade, and what is lacking first. */
  penalty = 0
  spare = 0
  lack = 0
  lackAt = 0
  /** What first flows over the top. */
  excess = 0
  excessAt = 0
  private readonly flow: Float64Array
  private readonly draw: Float64Array
  /** Both before each step. */
  private readonly level: Float64Array
  private readonly finedBefore: Float64Array
  /** What `judge` leaves of a step: its closing level. */
  private judged = NaN

  constructor(
    private readonly works: Works,
    private readonly silo: Silo,
  ) {
    const { steps, days } = works
    const fine = ANNEALING.firstFine * silo.unitCost
    this.flowChanges = new Changes(steps)
    this.drawChanges = new Changes(steps)
    this.shortFine = new Fine(fine, days)
    this.bandFine = new Fine(fine, days)
    this.steerFine = new Fine(fine, 1)
    this.flow = silo.demand.map((demand) => -demand)
    this.draw = new Float64Array(steps)
    this.level = new Float64Array(steps + 1).fill(silo.opening)
    this.finedBefore = new Float64Array(steps + 1)
  }

  /** The cost after the changes, or `Infinity` as soon as it is seen to pass `most`. */
  costAfter(most: number): number {
    const { safeLow, safeHigh, closing } = this.silo
    const { flow, draw, level, finedBefore } = this
    const { from, to, jumps } = this.flowChanges
    const drawJumps = this.drawChanges.jumps
    const { steps } = this.works
    let stock = level[from]
    let cost = finedBefore[from]
    let more = 0
    let drawn = 0
    for (let t = from; t < steps; t++) {
      if (t >= to && Math.abs(stock - level[t]) < 1e-9) return cost + this.cost - finedBefore[t]
      more += jumps[t]
      drawn += drawJumps[t]
      const next = stock + flow[t] + more
      if (next >= safeLow[t] && next <= safeHigh[t] && draw[t] + drawn <= stock + HAIR) stock = next
      else {
        cost += this.judge(t, stock, flow[t] + more, draw[t] + drawn, false)
        if (cost > most) return Infinity
        stock = this.judged
      }
    }
    return cost + closingCost(closing, stock, this.steerFine.perUnit[0])
  }

  commit(): void {
    this.flowChanges.addTo(this.flow)
    this.drawChanges.addTo(this.draw)
    this.count()
  }

  /** Walks through all the steps at the present fines. */
  count(): void {
    const { safeLow, safeHigh, closing, wanted } = this.silo
    const { flow, draw, level, finedBefore, steerFine } = this
    const { steps, days } = this.works
    for (let day = 0; day < days; day++) this.shortFine.broken[day] = this.bandFine.broken[day] = 0
    this.lack = this.excess = this.penalty = steerFine.broken[0] = 0
    let stock = level[0]
    let cost = 0
    for (let t = 0; t < steps; t++) {
      const next = stock + flow[t]
      if (next >= safeLow[t] && next <= safeHigh[t] && draw[t] <= stock + HAIR) stock = next
      else {
        cost += this.judge(t, stock, flow[t], draw[t], true)
        stock = this.judged
      }
      level[t + 1] = stock
      finedBefore[t + 1] = cost
    }
    this.spare = stock - wanted
    if (this.spare < -HAIR) this.noteLack(steps - 1, -this.spare)
    if (pullAt(closing, stock) > steerFine.perUnit[0]) steerFine.broken[0] = 1
    this.cost = cost + closingCost(closing, stock, steerFine.perUnit[0])
    this.penalty += closingCost(closing, stock, Infinity)
  }

  /** The fine for a step that is not plainly within the band. With `note`, what it breaks is written down. */
  private judge(t: number, before: number, flow: number, draw: number, note: boolean): number {
    const { reading, demand, recovery } = this.silo
    const opening = Number.isNaN(reading[t]) ? before : reading[t]
    const missing = draw - opening > HAIR ? draw - opening : 0
    const stock = opening + missing + flow
    const back = recovery[t]
    const isBack = back !== undefined && (back.side === 'under' ? opening >= back.at - 1e-6 : opening <= back.at + 1e-6)
    const low = isBack && back.side === 'under' ? back.at : this.silo.low[t]
    const high = isBack && back.side === 'over' ? back.at : this.silo.high[t]
    const under = stock < low - HAIR ? low - stock : 0
    const over = stock > high + HAIR ? stock - high : 0
    const short = Math.min(under, demand[t])
    const broken = missing + under - short + over
    const day = this.works.dayOf[t]
    this.judged = stock + under - over
    const outside = back ? Math.max(0, back.side === 'under' ? back.at - this.judged : this.judged - back.at) : 0
    const steer = back ? Math.min(back.perUnit, ANNEALING.recoveryShare * this.steerFine.perUnit[0]) : 0
    if (note) {
      this.shortFine.broken[day] += short
      this.bandFine.broken[day] += broken
      this.penalty += short * this.silo.shortPenalty + outside * (back?.perUnit ?? 0)
      if (back && outside > HAIR && steer < back.perUnit) this.steerFine.broken[0] = 1
      if (missing + under) this.noteLack(t, missing + under)
      if (over) this.noteExcess(t, over)
    }
    return short * this.shortFine.perUnit[day] + broken * this.bandFine.perUnit[day] + outside * steer
  }

  private noteExcess(t: number, quantity: number): void {
    if (!this.excess) this.excessAt = t
    if (this.works.dayOf[t] === this.works.dayOf[this.excessAt]) this.excess += quantity
  }

  private noteLack(t: number, quantity: number): void {
    if (!this.lack) this.lackAt = t
    if (this.works.dayOf[t] === this.works.dayOf[this.lackAt]) this.lack += quantity
  }
}
