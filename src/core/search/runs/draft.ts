import { blockAfter, blockOf, changeSteps, isStart, pauseBetween, quantityIn } from './lane'
import { AT_REST, type Block, type Lane, type Works } from './works'

/** A change to a schedule, not yet judged. It makes room for what is placed, but may still break a machine's rules. */
export class Draft {
  readonly lanes: Lane[]
  /** The first `touchedCount` are the machines whose lanes have changed. */
  readonly touched: Int32Array
  touchedCount = 0
  /** Per product: how much more of it the change leaves at the end. */
  readonly surplus: Float64Array
  /** The block that was placed last. */
  placed: Block | undefined

  constructor(
    private readonly works: Works,
    private readonly kept: readonly Lane[],
  ) {
    this.lanes = kept.slice()
    this.touched = new Int32Array(kept.length)
    this.surplus = new Float64Array(works.silos.length)
  }

  reset(): void {
    while (this.touchedCount) {
      const i = this.touched[--this.touchedCount]
      this.lanes[i] = this.kept[i]
    }
    for (let j = 0; j < this.surplus.length; j++) this.surplus[j] = 0
    this.placed = undefined
  }

  remove(i: number, k: number): Block {
    const lane = this.edit(i)
    const block = lane[k]
    for (let at = k + 1; at < lane.length; at++) lane[at - 1] = lane[at]
    lane.pop()
    this.count(i, block.mode, -quantityIn(block))
    return block
  }

  /** Puts in a block as it is, at place `k`. */
  insert(i: number, k: number, block: Block): void {
    const lane = this.edit(i)
    lane.push(block)
    for (let at = lane.length - 1; at > k; at--) lane[at] = lane[at - 1]
    lane[k] = block
    this.count(i, block.mode, quantityIn(block))
  }

  /** Puts in a block near `wanted`. Those in its way are pushed aside, or else cut back. */
  place(i: number, wanted: number, length: number, mode: number, rate: number, push: boolean): void {
    const rules = this.works.machines[i]
    const { steps } = this.works
    let start = Math.max(0, Math.min(wanted, steps - 1))
    if (push) start = Math.max(0, Math.min(start, rules.closes[mode][start] - length))
    const end = start + length
    const lane = this.edit(i)
    let k = blockAfter(lane, start)
    if (!push && k < lane.length && lane[k].start < start && lane[k].end > end) {
      const around = lane[k]
      this.resize(i, k, around.start, start)
      this.insert(i, ++k, blockOf(end, around.end, around.mode, around.rate))
    } else while (k < lane.length && lane[k].start + lane[k].end < start + end) k++
    this.insert(i, k, (this.placed = blockOf(start, end, mode, rate)))
    this.clearAfter(i, this.clearBefore(i, k, push), push)
  }

  /** The shortest that block `k` can be, given those that it touches. */
  shortest(i: number, k: number): number {
    const lane = this.lanes[i]
    const alone = isStart(lane, k) && (k + 1 === lane.length || isStart(lane, k + 1))
    return alone && lane[k].end < this.works.steps ? this.works.machines[i].minRun : 1
  }

  /** Gives the first block that has changed. */
  private clearBefore(i: number, placed: number, push: boolean): number {
    const rules = this.works.machines[i]
    const lane = this.lanes[i]
    let k = placed
    for (; k > 1; k--) {
      const { start, end, mode } = lane[k - 1]
      const next = lane[k]
      const joins = !changeSteps(rules, mode, next.mode)
      const latest = next.start - pauseBetween(rules, mode, next.mode)
      if (end <= latest || (joins && end === next.start)) break
      const to = joins ? next.start : latest
      if (push) this.resize(i, k - 1, start + to - end, to)
      else if (to - start < (joins || !isStart(lane, k - 1) ? 1 : rules.minRun)) this.remove(i, k - 1)
      else this.resize(i, k - 1, start, to)
    }
    return k
  }

  private clearAfter(i: number, first: number, push: boolean): void {
    const { steps, machines } = this.works
    const rules = machines[i]
    const lane = this.lanes[i]
    let passed = false
    for (let k = first; k < lane.length; k++) {
      const before = lane[k - 1]
      const block = lane[k]
      const { mode } = block
      const joins = before.rate !== AT_REST && !changeSteps(rules, before.mode, mode)
      const earliest = Math.max(0, before.end + pauseBetween(rules, before.mode, mode))
      const allowed = block.start >= earliest ? block.start : joins ? before.end : earliest
      const start = allowed < steps ? rules.opens[mode][allowed] : steps
      const end = Math.min(push ? block.end + start - block.start : block.end, rules.closes[mode][start])
      const isPlaced = block === this.placed
      if (start === block.start && end === block.end) {
        if (passed) return
      } else if (
        end - start <
        (start === before.end || end === steps || (k + 1 < lane.length && lane[k + 1].start <= end) ? 1 : rules.minRun)
      )
        this.remove(i, k--)
      else {
        this.resize(i, k, start, end)
        if (isPlaced) this.placed = lane[k]
      }
      passed ||= isPlaced
    }
  }

  private resize(i: number, k: number, start: number, end: number): void {
    const lane = this.edit(i)
    const block = lane[k]
    lane[k] = blockOf(start, end, block.mode, block.rate)
    this.count(i, block.mode, block.rate * (end - start - block.end + block.start))
  }

  private edit(i: number): Block[] {
    if (this.lanes[i] === this.kept[i]) {
      this.lanes[i] = this.kept[i].slice()
      this.touched[this.touchedCount++] = i
    }
    return this.lanes[i] as Block[]
  }

  private count(i: number, mode: number, quantity: number): void {
    const { product } = this.works.machines[i].modes[mode]
    const { inputs } = this.works.silos[product]
    this.surplus[product] += quantity
    for (let k = 0; k < inputs.length; k++) this.surplus[inputs[k].product] -= inputs[k].amount * quantity
  }
}
