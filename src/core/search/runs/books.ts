import type { Changes } from './changes'
import { ClashLedger } from './clash-ledger'
import type { Draft } from './draft'
import { EnergyLedger } from './energy-ledger'
import { firstAffected, isStart, isSame, laneCost, startsTooOften } from './lane'
import { SiloLedger } from './silo-ledger'
import type { Lane, Works } from './works'

/** A schedule and what it costs, kept so that a change is valued by what it touches alone. */
export class Books {
  readonly lanes: Lane[]
  readonly energy: EnergyLedger
  readonly silos: SiloLedger[]
  readonly clashes: ClashLedger[]
  /** Starts, changeovers, labour, holding and breaches. */
  running = 0
  /** Per product: the sides of the clashes that it is in. */
  private readonly sides: Changes[][]
  private readonly touchedSilos: Int32Array
  private touchedCount = 0
  /** Whether the draft changes anything. A fifth of them do not. */
  private differs = false
  /** Per machine of a draft: its first changed block, and how many at the end are the same. */
  private readonly firstChanged: Int32Array
  private readonly sameAtEnd: Int32Array

  constructor(
    private readonly works: Works,
    lanes: readonly Lane[],
  ) {
    this.lanes = lanes.slice()
    this.energy = new EnergyLedger(works)
    this.silos = works.silos.map((silo) => new SiloLedger(works, silo))
    this.clashes = works.incompatible.map(() => new ClashLedger(works))
    this.sides = works.silos.map((_, j) =>
      works.incompatible.flatMap(([a, b], k) =>
        a === j ? [this.clashes[k].first] : b === j ? [this.clashes[k].second] : [],
      ),
    )
    this.touchedSilos = new Int32Array(works.silos.length)
    this.firstChanged = new Int32Array(lanes.length)
    this.sameAtEnd = new Int32Array(lanes.length)
    lanes.forEach((lane, i) => {
      this.running += laneCost(works, works.machines[i], lane, 0, lane.length) + this.post(i, lane, 1, lane.length, 1)
    })
    this.commit()
    this.clear()
    for (const silo of this.silos) silo.count()
  }

  /** Takes the draft if it adds less than `allowed` to the cost. */
  consider(draft: Draft, allowed: number): boolean {
    let running = 0
    this.differs = false
    for (let n = 0; n < draft.touchedCount; n++)
      running += this.compare(draft.touched[n], draft.lanes[draft.touched[n]])
    if (running === Infinity || !this.differs) return false
    for (let n = 0; n < draft.touchedCount; n++) {
      const i = draft.touched[n]
      const old = this.lanes[i]
      const lane = draft.lanes[i]
      running += this.post(i, old, this.firstChanged[i], old.length - this.sameAtEnd[i], -1)
      running += this.post(i, lane, this.firstChanged[i], lane.length - this.sameAtEnd[i], 1)
    }
    const taken = this.fits(allowed - running)
    if (taken) {
      this.commit()
      this.running += running
      for (let n = 0; n < draft.touchedCount; n++) this.lanes[draft.touched[n]] = draft.lanes[draft.touched[n]]
    }
    this.clear()
    return taken
  }

  private fits(allowed: number): boolean {
    let left = allowed - this.energy.costOfChanges()
    for (let n = 0; n < this.clashes.length; n++) left -= this.clashes[n].costOfChanges()
    for (let n = 0; n < this.touchedCount; n++) left += this.silos[this.touchedSilos[n]].cost
    for (let n = 0; n < this.touchedCount && left > 0; n++) left -= this.silos[this.touchedSilos[n]].costAfter(left)
    return left > 0
  }

  /** What the machine's new lane costs more than its old one, beside energy. */
  private compare(i: number, lane: Lane): number {
    const { works } = this
    const old = this.lanes[i]
    const rules = works.machines[i]
    const shorter = Math.min(old.length, lane.length)
    let first = 1
    let same = 0
    while (first < shorter && isSame(old[first], lane[first])) first++
    while (first + same < shorter && isSame(old[old.length - 1 - same], lane[lane.length - 1 - same])) same++
    this.differs ||= first + same < Math.max(old.length, lane.length)
    // Whether the next block is a start may have changed too.
    const unaffected = Math.max(0, same - 1)
    this.firstChanged[i] = first
    this.sameAtEnd[i] = rules.warmUp ? unaffected : same
    const from = firstAffected(lane, first)
    const cost = laneCost(works, rules, lane, from, lane.length - unaffected)
    if (cost === Infinity || startsTooOften(works, rules, lane)) return Infinity
    return cost - laneCost(works, rules, old, from, old.length - unaffected)
  }

  /** Enters blocks `from` up to `to`, or with a `sign` of −1 takes them out. Gives what that adds to the holding cost. */
  private post(i: number, lane: Lane, from: number, to: number, sign: number): number {
    const { modes, warmUp, warmUpMwh } = this.works.machines[i]
    let holding = 0
    for (let k = from; k < to; k++) {
      const { start, end, mode, rate } = lane[k]
      const { product, baseMwh, mwhPerUnit } = modes[mode]
      const { inputs, sameStepInputs } = this.works.silos[product]
      this.energy.changes.add(start, end, sign * (baseMwh + mwhPerUnit * rate))
      if (warmUp && isStart(lane, k)) this.energy.changes.add(Math.max(0, start - warmUp), start, sign * warmUpMwh)
      holding += this.flow(product, start, end, sign * rate)
      for (let n = 0; n < inputs.length; n++) {
        const used = sign * rate * inputs[n].amount
        holding += this.flow(inputs[n].product, start, end, -used)
        if (!sameStepInputs) this.silos[inputs[n].product].drawChanges.add(start, end, used)
      }
      const sides = this.sides[product]
      for (let n = 0; n < sides.length; n++) sides[n].add(start, end, sign)
    }
    return holding
  }

  private flow(j: number, start: number, end: number, amount: number): number {
    const { flowChanges } = this.silos[j]
    const { holdingBefore } = this.works.silos[j]
    if (!flowChanges.to) this.touchedSilos[this.touchedCount++] = j
    flowChanges.add(start, end, amount)
    return amount * (holdingBefore[end] - holdingBefore[start])
  }

  private commit(): void {
    this.energy.commit()
    for (const clash of this.clashes) clash.commit()
    for (let n = 0; n < this.touchedCount; n++) this.silos[this.touchedSilos[n]].commit()
  }

  private clear(): void {
    this.energy.changes.clear()
    for (let n = 0; n < this.clashes.length; n++) this.clashes[n].clear()
    while (this.touchedCount) {
      const silo = this.silos[this.touchedSilos[--this.touchedCount]]
      silo.flowChanges.clear()
      silo.drawChanges.clear()
    }
  }
}
