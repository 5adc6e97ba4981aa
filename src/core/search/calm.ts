import type { DayModel } from '../model/day-model'
import { IDLE } from '../model/machine/layout'
import { patternOf, switchesOf } from '../model/pattern'
import type { Step } from '../model/schedule'
import { range, sum } from '../numbers'
import { branch } from '../solver/branch'
import { withLp } from '../solver/living-lp'
import { SEARCH } from '../tuning'
import { choicesIn, follow, moneyScale, onColumns, stepsOf } from './follow'
import { methodFor } from './method'

/** One machine's modes through the day. */
type Lane = readonly number[]

/** How often it starts, stops or changes product. */
const switchCount = (lane: Lane): number =>
  lane.reduce((count, mode, t) => count + Number(mode !== (lane[t - 1] ?? IDLE)), 0)

function runLength(lane: Lane, from: number): number {
  let length = 1
  while (lane[from] !== IDLE && lane[from + length] === lane[from]) length++
  return length
}

const exchanged = (lane: Lane, a: number, b: number, length: number): Lane =>
  lane.map((mode, t) =>
    t >= a && t < a + length ? lane[t + b - a] : t >= b && t < b + length ? lane[t + a - b] : mode,
  )

/** The exchanges at steps a and b that switch less: of one step for all machines, or of a step or a run for one. */
function calmerThan(lanes: Lane[], a: number, b: number): Lane[][] {
  const together = lanes.map((lane) => exchanged(lane, a, b, 1))
  const alone = lanes.flatMap((lane, i) =>
    [...new Set([1, runLength(lane, a), runLength(lane, b)])]
      .filter((length) => lane[a] !== lane[b] && a + length <= b && b + length <= lane.length)
      .map((length) => exchanged(lane, a, b, length))
      .filter((moved) => switchCount(moved) < switchCount(lane))
      .map((moved) => lanes.map((other, k) => (k === i ? moved : other))),
  )
  return sum(together.map(switchCount)) < sum(lanes.map(switchCount)) ? [together, ...alone] : alone
}

/** Among schedules of equal cost, finds one that switches less, by exchanging steps of equal price. For a whole day. */
export function calm(model: DayModel, steps: Step[]): Step[] {
  const { problem, chain, program } = model
  // The search over runs has seen to it already, and a dive's program is too large for so many trials.
  if (methodFor(problem) !== 'relaxation') return steps
  const price = problem.prices.intraday
  const pairs = range(1, SEARCH.calmReach + 1).flatMap((apart) =>
    range(0, problem.steps - apart).flatMap((a) => (price[a] === price[a + apart] ? [[a, a + apart]] : [])),
  )
  return withLp(program, (lp) => {
    const first = follow(lp, onColumns(model), choicesIn(model, steps))
    if (!first) return steps
    const cutoff = first.objective + 1e-6 * moneyScale(model, first)
    const pattern = patternOf(problem, steps)
    let lanes: Lane[] = problem.machines.map((_, i) => pattern.map((modes) => modes[i]))
    let best = first
    let trials = SEARCH.calmTrials
    const adopt = (trial: Lane[]): boolean => {
      const fixings = switchesOf(
        chain,
        pattern.map((_, t) => trial.map((lane) => lane[t])),
      )
      if (fixings.some(([index, value]) => value > program.upper[index]) || trials-- <= 0) return false
      for (const [index, value] of fixings) lp.fix(index, value)
      const found = branch(lp, { nodes: 8, cutoff, hint: best.values })
      if (found) [best, lanes] = [found, trial]
      return found !== undefined
    }
    for (let before; before !== best;) {
      before = best
      for (const [a, b] of pairs) if (trials > 0) calmerThan(lanes, a, b).some(adopt)
    }
    return stepsOf(
      model,
      best,
      steps.map((step) => step.pvMwh),
    )
  })
}
