// One machine's own rules: shifts, pins, shortest runs and rests, warm-ups, changeovers and starts.
import { IDLE } from '../../model/machine/layout'
import { AT_REST, type Block, type Lane, type LaneRules, type Works } from './works'

export const blockOf = (start: number, end: number, mode: number, rate: number): Block => ({ start, end, mode, rate })

export const quantityIn = (block: Block): number => block.rate * (block.end - block.start)

export const isSame = (a: Block, b: Block): boolean =>
  a === b || (a.start === b.start && a.end === b.end && a.mode === b.mode && Math.abs(a.rate - b.rate) < 1e-12)

export const changeSteps = (rules: LaneRules, from: number, to: number): number =>
  rules.changeSteps[(from + 1) * rules.modes.length + to]

/** The idle steps between two blocks that are not one run. */
export const pauseBetween = (rules: LaneRules, from: number, to: number): number =>
  Math.max(rules.minRest, changeSteps(rules, from, to))

export const isStart = (lane: Lane, k: number): boolean =>
  lane[k - 1].end !== lane[k].start || lane[k - 1].rate === AT_REST

function runEnd(lane: Lane, from: number): number {
  let k = from
  while (k + 1 < lane.length && !isStart(lane, k + 1)) k++
  return lane[k].end
}

/** The first block whose run a change from block `k` on can lengthen or cut. */
export function firstAffected(lane: Lane, k: number): number {
  let first = k - 1
  while (first > 0 && !isStart(lane, first)) first--
  return first
}

/** What blocks `from` up to `to` cost beside energy. `Infinity` where they break a rule. */
export function laneCost(works: Works, rules: LaneRules, lane: Lane, from: number, to: number): number {
  let cost = from === 0 ? works.owedFine * stepsOwed(rules, lane) : 0
  for (let k = Math.max(1, from); k < to; k++) {
    const { start, end, mode } = lane[k]
    const before = lane[k - 1]
    if (start < 0 || start >= end || end > works.steps || end > rules.closes[mode][start]) return Infinity
    if (isStart(lane, k)) {
      if (!rules.canStart[start] || start - before.end < pauseBetween(rules, before.mode, mode)) return Infinity
      if (runEnd(lane, k) < Math.min(start + rules.minRun, works.steps)) return Infinity
      cost += rules.startCost + rules.stopCost + works.switchNudge
    } else if (changeSteps(rules, before.mode, mode)) return Infinity
    else if (before.mode !== mode) cost += works.switchNudge
    if (end === works.steps) cost -= rules.stopCost
    cost += rules.changeCost[(before.mode + 1) * rules.modes.length + mode]
    cost += rules.costBefore[mode][end] - rules.costBefore[mode][start]
  }
  return cost
}

function stepsOwed({ owedUntil, dueStart }: LaneRules, lane: Lane): number {
  if (dueStart >= 0) return Number(lane.length < 2 || lane[1].start !== dueStart)
  return owedUntil > 0 ? Math.max(0, owedUntil - runEnd(lane, 0)) : 0
}

export function startsTooOften({ dayOf }: Works, { startsLeft }: LaneRules, lane: Lane): boolean {
  if (!startsLeft) return false
  let day = 0
  let starts = 0
  for (let k = 1; k < lane.length; k++) {
    if (!isStart(lane, k)) continue
    if (dayOf[lane[k].start] !== day) starts = 0
    day = dayOf[lane[k].start]
    if (++starts > startsLeft[day]) return true
  }
  return false
}

/** The first block that ends after step `t`, or the lane's length. */
export function blockAfter(lane: Lane, t: number): number {
  let low = 1
  let high = lane.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (lane[middle].end > t) high = middle
    else low = middle + 1
  }
  return low
}

/** The lane of these modes and rates, one a step, without the runs that the rules no longer allow. */
export function laneOf(works: Works, rules: LaneRules, modes: readonly number[], rates: readonly number[]): Lane {
  let lane: Lane = [rules.past]
  let run: Block[] = []
  for (let t = 0; t <= works.steps; t++) {
    const mode = t < works.steps ? (modes[t] ?? IDLE) : IDLE
    if (mode !== IDLE && rules.closes[mode][t] > t) {
      const rate = Math.min(rules.modes[mode].most, Math.max(rules.modes[mode].least, rates[t]))
      const last = run.at(-1)
      if (last?.mode === mode && Math.abs(last.rate - rate) < 1e-7)
        run[run.length - 1] = blockOf(last.start, t + 1, mode, rate)
      else run.push(blockOf(t, t + 1, mode, rate))
    } else if (run.length) {
      const longer = [...lane, ...run]
      const cost = laneCost(works, rules, longer, lane.length, longer.length)
      if (cost < Infinity && !startsTooOften(works, rules, longer)) lane = longer
      run = []
    }
  }
  return lane
}

/** A lane's mode in each step. */
export function modesOf({ steps }: Works, lane: Lane): number[] {
  const modes = Array<number>(steps).fill(IDLE)
  for (const { start, end, mode } of lane.slice(1)) modes.fill(mode, start, end)
  return modes
}
