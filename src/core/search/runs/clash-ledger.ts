import { Changes } from './changes'
import { Fine } from './fine'
import type { Works } from './works'

/** The steps in which two products that share a resource are both made. */
export class ClashLedger {
  /** To the number of machines on each of the two. */
  readonly first: Changes
  readonly second: Changes
  readonly fine: Fine
  private readonly onFirst: Float64Array
  private readonly onSecond: Float64Array

  constructor(private readonly works: Works) {
    this.first = new Changes(works.steps)
    this.second = new Changes(works.steps)
    this.onFirst = new Float64Array(works.steps)
    this.onSecond = new Float64Array(works.steps)
    this.fine = new Fine((0.2 * works.stake) / works.stepsPerHour, works.days)
  }

  costOfChanges(): number {
    const { first, second, onFirst, onSecond } = this
    const to = Math.max(first.to, second.to)
    let one = 0
    let two = 0
    let cost = 0
    for (let t = Math.min(first.from, second.from); t < to; t++) {
      one += first.jumps[t]
      two += second.jumps[t]
      const more = Math.min(onFirst[t] + one, onSecond[t] + two) - Math.min(onFirst[t], onSecond[t])
      if (more) cost += more * this.fine.perUnit[this.works.dayOf[t]]
    }
    return cost
  }

  commit(): void {
    this.first.addTo(this.onFirst)
    this.second.addTo(this.onSecond)
  }

  clear(): void {
    this.first.clear()
    this.second.clear()
  }

  count(): void {
    this.fine.broken.fill(0)
    for (let t = 0; t < this.works.steps; t++)
      this.fine.broken[this.works.dayOf[t]] += Math.min(this.onFirst[t], this.onSecond[t])
  }
}
