// The changes that the search tries. Each works on block `k` of machine `i`.
import type { Dice } from './dice'
import type { Draft } from './draft'
import { blockAfter, blockOf, changeSteps, isStart, pauseBetween, quantityIn } from './lane'
import type { Works } from './works'

export interface Hand {
  works: Works
  draft: Draft
  dice: Dice
}

export type Move = (hand: Hand, i: number, k: number) => void

/** Places a quantity in as few steps as it takes, from step `at` on or, with `backward`, up to it. */
export function placeQuantity(
  { works, draft, dice }: Hand,
  i: number,
  mode: number,
  quantity: number,
  at: number,
  backward: boolean,
  shortest = works.machines[i].minRun,
): void {
  const { least, most } = works.machines[i].modes[mode]
  const steps = Math.min(works.steps, quantity / (most || 1))
  const length = Math.max(shortest, dice.chance(0.85) ? Math.ceil(steps - 1e-9) : Math.floor(steps)) | 0
  const rate = Math.max(least, Math.min(most, quantity / length))
  draft.place(i, backward ? at - length : at, length, mode, rate, dice.chance(0.75))
}

/** Makes one block of those in the same mode that touch block `k`, and gives its place. */
export function fuse({ draft }: Hand, i: number, k: number): number {
  const lane = draft.lanes[i]
  const { mode } = lane[k]
  let first = k
  let last = k
  while (first > 1 && !isStart(lane, first) && lane[first - 1].mode === mode) first--
  while (last + 1 < lane.length && !isStart(lane, last + 1) && lane[last + 1].mode === mode) last++
  if (first === last) return k
  const { start } = lane[first]
  const { end } = lane[last]
  let quantity = 0
  for (let at = last; at >= first; at--) quantity += quantityIn(draft.remove(i, at))
  draft.insert(i, first, blockOf(start, end, mode, quantity / (end - start)))
  return first
}

const shift: Move = ({ works, draft, dice }, i, k) => {
  const { start, end, mode, rate } = draft.remove(i, k)
  const reach = works.stepsPerHour * (dice.chance(0.7) ? 2 : 24)
  draft.place(i, start + dice.offset(reach), end - start, mode, rate, dice.chance(0.75))
}

/** Moves all that runs around the same time, as what one machine makes the next one uses. */
const shiftTogether: Move = ({ works, draft, dice }, i, k) => {
  const { start, end } = draft.lanes[i][k]
  const by = dice.offset(works.stepsPerHour)
  const share = Math.min(0.7, 3 / works.machines.length)
  for (let other = 0; other < works.machines.length; other++) {
    const at = other === i ? k : blockAfter(draft.lanes[other], start + dice.below(end - start))
    if (other !== i && (at === draft.lanes[other].length || draft.lanes[other][at].start > end || !dice.chance(share)))
      continue
    const block = draft.remove(other, at)
    draft.place(other, block.start + by, block.end - block.start, block.mode, block.rate, true)
  }
}

const stretch: Move = ({ works, draft, dice }, i, k) => {
  const shortest = draft.shortest(i, k)
  const block = draft.remove(i, k)
  const { least, most } = works.machines[i].modes[block.mode]
  const length = Math.max(shortest, block.end - block.start + dice.offset(3 * works.stepsPerHour))
  const kind = dice.share()
  const rate = kind < 0.3 ? Math.max(least, Math.min(most, quantityIn(block) / length)) : kind < 0.7 ? most : block.rate
  draft.place(i, dice.chance(0.5) ? block.start : block.end - length, length, block.mode, rate, dice.chance(0.6))
}

/** Another rate for the block, or for its first or last part. */
const pace: Move = ({ works, draft, dice }, i, k) => {
  const { start, end, mode, rate } = draft.remove(i, k)
  const { least, most } = works.machines[i].modes[mode]
  const kind = dice.share()
  const near = Math.max(least, Math.min(most, rate + (dice.share() - 0.5) * dice.share() * (most - least)))
  const other = kind < 0.35 ? most : kind < 0.5 ? least : near
  if (end - start < 2 || dice.chance(0.6)) return draft.insert(i, k, (draft.placed = blockOf(start, end, mode, other)))
  const cut = start + 1 + dice.below(end - start - 1)
  const first = dice.chance(0.5)
  draft.insert(i, k, blockOf(start, cut, mode, first ? other : rate))
  draft.insert(i, k + 1, blockOf(cut, end, mode, first ? rate : other))
  draft.placed = draft.lanes[i][first ? k : k + 1]
}

const drop: Move = ({ draft }, i, k) => void draft.remove(i, k)

const retype: Move = ({ works, draft, dice }, i, k) => {
  const { modes } = works.machines[i]
  const { start, end, mode } = draft.remove(i, k)
  const other = (mode + 1 + dice.below(modes.length - 1)) % modes.length
  draft.place(i, start, end - start, other, modes[other].most, dice.chance(0.5))
}

/** Changes places with the next block. */
const swap: Move = (hand, i, k) => {
  const { works, draft } = hand
  if (k + 1 === draft.lanes[i].length) return shift(hand, i, k)
  const second = draft.remove(i, k + 1)
  const first = draft.remove(i, k)
  const [one, two] = [first.end - first.start, second.end - second.start]
  const rules = works.machines[i]
  const pause = changeSteps(rules, second.mode, first.mode) && pauseBetween(rules, second.mode, first.mode)
  const idle =
    second.start - first.end > pauseBetween(rules, first.mode, second.mode) ? second.start - first.end : pause
  draft.place(i, first.start, two, second.mode, second.rate, true)
  draft.place(i, first.start + two + idle, one, first.mode, first.rate, true)
}

/** Gives the block's quantity to any machine that makes its product, at about the same time or at another. */
const handOver: Move = (hand, i, k) => {
  const { works, draft, dice } = hand
  const block = draft.remove(i, k)
  const { makers } = works.silos[works.machines[i].modes[block.mode].product]
  const { machine, mode } = makers[dice.below(makers.length)]
  const backward = dice.chance(0.5)
  const at = (backward ? block.end : block.start) + (dice.chance(0.5) ? 0 : dice.offset(24 * works.stepsPerHour))
  const lane = draft.lanes[machine]
  const inWay = blockAfter(lane, backward ? at - 1 : at)
  if (machine !== i && inWay < lane.length && dice.chance(0.5)) {
    const { product } = works.machines[machine].modes[lane[inWay].mode]
    const back = works.machines[i].modes.findIndex((own) => own.product === product)
    if (back >= 0)
      placeQuantity(
        hand,
        i,
        back,
        quantityIn(draft.remove(machine, inWay)),
        backward ? block.end : block.start,
        backward,
      )
  }
  placeQuantity(hand, machine, mode, quantityIn(block), at, backward)
}

/** Cuts the block in two, and moves one part away. */
const split: Move = ({ works, draft, dice }, i, k) => {
  const { start, end, mode, rate } = draft.remove(i, k)
  const { minRun, minRest } = works.machines[i]
  const room = end - start - 2 * minRun
  const cut = room >= 0 ? start + minRun + dice.below(room + 1) : start + ((end - start + 1) >> 1)
  const [one, two] = [Math.max(minRun, cut - start), Math.max(minRun, end - cut)]
  const away = minRest + dice.span(16 * works.stepsPerHour)
  const later = dice.chance(0.5)
  draft.place(i, later ? start : end - two, later ? one : two, mode, rate, true)
  draft.place(i, later ? start + one + away : end - two - away - one, later ? two : one, mode, rate, true)
}

/** Closes the gap to the block before or after. */
const join: Move = (hand, i, k) => {
  const { works, draft, dice } = hand
  const backward = k + 1 === draft.lanes[i].length || dice.chance(0.5)
  const other = draft.lanes[i][backward ? k - 1 : k + 1]
  const { start, end, mode, rate } = draft.remove(i, k)
  const rules = works.machines[i]
  const [from, to] = backward ? [other.mode, mode] : [mode, other.mode]
  const pause = changeSteps(rules, from, to) && pauseBetween(rules, from, to)
  const near = backward ? Math.max(0, other.end + pause) : other.start - pause - (end - start)
  if (dice.chance(0.7)) return draft.place(i, near, end - start, mode, rate, true)
  const first = Math.min(start, near)
  draft.place(i, first, Math.max(end, near + end - start) - first, mode, rate, true)
}

/** A new block around step `t`. */
export function add({ works, draft, dice }: Hand, i: number, t: number): void {
  const { modes, minRun } = works.machines[i]
  const mode = dice.below(modes.length)
  const length = (dice.chance(0.8) ? minRun : 1) + dice.span(6 * works.stepsPerHour) - 1
  const rate = dice.chance(0.8) ? modes[mode].most : modes[mode].least
  draft.place(i, t - dice.below(length), length, mode, rate, dice.chance(0.5))
}

export const MOVES = { shift, shiftTogether, stretch, pace, drop, retype, swap, handOver, split, join }
