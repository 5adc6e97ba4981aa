// The search for plants without a history, where the horizon is too long for MILPs: linear programs alone.
import { shortColumns, type DayModel } from '../model/day-model'
import { range } from '../numbers'
import { withLp, type LivingLp } from '../solver/living-lp'
import { useOf, type Solution } from '../solver/program'
import { DIVING } from '../tuning'
import type { Attempt, Outcome } from './attempt'
import { byRuns } from './by-runs'
import { cheapest, meetsDemand, moneyScale, onColumns, patternIn, stepsOf } from './follow'
import { improve, searchOf } from './improve'
import { settle, settleStart } from './settle'

export function byDiving(attempt: Attempt): Outcome | undefined {
  const { model, question, effort, report } = attempt
  const kept = settleStart(attempt)
  if (kept && !effort.rounds && meetsDemand(model, kept)) return { best: kept, bound: -Infinity }
  const [relaxed, dived] = withLp(model.program, (lp) => {
    if (lp.solve(true) === Infinity) return []
    const first = lp.solution()
    report?.(0.3)
    return [first, dive(model, lp, first, DIVING.freeRounds * Math.max(1, effort.rounds))]
  })
  if (!relaxed || !dived) return undefined
  let best = cheapest([kept, settle(model, patternIn(model, dived), dived.values)])
  const shortIn = ({ values }: Solution): number => useOf(shortColumns(model.chain), values)
  if (!best || shortIn(best) > shortIn(relaxed) + 1e-6) {
    const start = best && [
      ...(attempt.start ?? []).slice(0, question.situation.t),
      ...stepsOf(model, best, question.pvMwh),
    ]
    best = cheapest([best, byRuns({ ...attempt, start, report: undefined })?.best])
  }
  if (best && effort.wholeAbove < Infinity) {
    const search = searchOf(model, relaxed, effort.gap * moneyScale(model, relaxed), meetsDemand(model, best))
    const found = improve(search, best, effort.rounds, { report: (done) => report?.(0.4 + 0.6 * done) })
    best = cheapest([best, settle(model, patternIn(model, found), found.values)])
  }
  return best && { best, bound: relaxed.objective }
}

/**
 * Each round fixes, in every short stretch of hours, the choice that is nearest to whole, so the rounds do not grow
 * with the days. The fraction then moves to another step. After the free rounds it is cornered: what runs stays on,
 * and ever more is rounded up, for slower rates to absorb. Gives the last relaxation, whole unless it met a dead end.
 */
function dive(model: DayModel, lp: LivingLp, relaxed: Solution, freeRounds: number): Solution {
  const { chain, problem } = model
  const length = Math.round(DIVING.stretchHours / problem.stepHours)
  const stretches = range(0, Math.ceil(chain.length / length)).map((k) =>
    onColumns({ chain: chain.slice(k * length, (k + 1) * length) }),
  )
  let last = relaxed
  for (let round = 0; round < freeRounds + DIVING.mostRounds; round++) {
    const { values } = last
    const late = Math.max(0, round - freeRounds)
    const upFrom = Math.max(1e-7, 0.5 * (1 - late / DIVING.lateRounds))
    if (late) for (const index of stretches.flat()) if (values[index] > 1 - 1e-6) lp.fix(index, 1)
    const side = (index: number): number => Number(values[index] > upFrom)
    const way = (index: number): number => (side(index) ? (1 - values[index]) / (1 - upFrom) : values[index] / upFrom)
    const picks = stretches.flatMap((columns) =>
      columns
        .filter((index) => values[index] > 1e-6 && values[index] < 1 - 1e-6)
        .sort((a, b) => way(a) - way(b))
        .slice(0, 1),
    )
    if (!picks.length || !fixAll(lp, picks, side)) break
    last = lp.solution()
  }
  return last
}

/** A choice that cannot go to its side goes to the other. */
function fixAll(lp: LivingLp, picks: number[], side: (index: number) => number): boolean {
  for (const index of picks) lp.fix(index, side(index))
  if (lp.solve() < Infinity) return true
  for (const index of picks) lp.release(index)
  for (const index of picks) {
    lp.fix(index, side(index))
    if (lp.solve() === Infinity) lp.fix(index, 1 - side(index))
  }
  return lp.solve() < Infinity
}
