import type { DayModel } from '../model/day-model'
import { IDLE } from '../model/machine'
import { patternOf, switchesOf, type Pattern } from '../model/pattern'
import type { Step } from '../model/schedule'
import { range } from '../numbers'
import { branch } from '../solver/branch'
import { withLp } from '../solver/living-lp'
import { choicesIn, follow, moneyScale, onColumns, stepsOf } from './follow'

const TRIALS = 250

/** How often a machine starts, stops or changes product. */
export function switchCount(pattern: Pattern): number {
  let count = 0
  pattern.forEach((modes, t) => modes.forEach((mode, i) => (count += Number(mode !== (pattern[t - 1]?.[i] ?? IDLE)))))
  return count
}

/** The pattern with two steps exchanged, for all machines or for one. */
function exchanged(pattern: Pattern, a: number, b: number, machine?: number): Pattern {
  const take = (t: number, from: number): number[] =>
    pattern[t].map((mode, i) => (machine === undefined || i === machine ? pattern[from][i] : mode))
  return pattern.map((modes, t) => (t === a ? take(a, b) : t === b ? take(b, a) : modes))
}

/** Among schedules of equal cost, finds one that switches less, by exchanging steps of equal price. For a whole day. */
export function tidy(model: DayModel, steps: Step[]): Step[] {
  const { problem } = model
  const price = problem.prices.intraday
  const pairs = range(1, problem.steps).flatMap((apart) =>
    range(0, problem.steps - apart).flatMap((a) =>
      price[a] === price[a + apart] && apart <= 32 ? [[a, a + apart]] : [],
    ),
  )
  return withLp(model.program, (lp) => {
    let best = follow(lp, onColumns(model), choicesIn(model, steps))
    if (!best) return steps
    const ceiling = best.objective + 1e-6 * moneyScale(model, best)
    let pattern: Pattern = patternOf(problem, steps)
    let switches = switchCount(pattern)
    let trials = TRIALS
    for (let before = Infinity; switches < before;) {
      before = switches
      for (const [a, b] of pairs)
        for (const machine of [undefined, ...range(0, problem.machines.length)]) {
          if (trials <= 0 || (machine !== undefined && pattern[a][machine] === pattern[b][machine])) continue
          const trial = exchanged(pattern, a, b, machine)
          const fixings = switchCount(trial) < switches ? switchesOf(model.chain, trial) : []
          if (!fixings.length || fixings.some(([index, value]) => value > model.program.upper[index])) continue
          trials--
          for (const [index, value] of fixings) lp.fix(index, value)
          const found = branch(lp, { nodes: 8, cutoff: ceiling, hint: best.values })
          if (found) [best, pattern, switches] = [found, trial, switchCount(trial)]
        }
    }
    return trials < TRIALS && best.objective <= ceiling
      ? stepsOf(
          model,
          best,
          steps.map((step) => step.pvMwh),
        )
      : steps
  })
}
