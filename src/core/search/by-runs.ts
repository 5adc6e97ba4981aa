// The search for plants whose machines have a history: start costs, shortest runs and rests, warm-ups, changeovers.
import type { Solution } from '../solver/program'
import { ANNEALING, SEARCH } from '../tuning'
import type { Attempt, Outcome } from './attempt'
import { cheapest, choicesIn, meetsDemand } from './follow'
import { patternsByRuns, type RunSearch } from './runs/patterns'
import { settle, settleStart } from './settle'

/** The best of the first `count` patterns that annealing finds and the model allows. The model has the last word. */
export function annealed(
  { model, question, start }: Pick<Attempt, 'model' | 'question' | 'start'>,
  search: RunSearch,
  count = 1,
): Solution | undefined {
  const hint = start && choicesIn(model, start)
  const settled: (Solution | undefined)[] = []
  for (const pattern of patternsByRuns(question, search, start)) {
    settled.push(settle(model, pattern, hint))
    if (settled.filter(Boolean).length === count || settled.length > count + 2) break
  }
  return cheapest(settled)
}

export function byRuns(attempt: Attempt): Outcome | undefined {
  const { model, effort, elastic, seed = 1 } = attempt
  const kept = settleStart(attempt)
  if (kept && !effort.rounds && meetsDemand(model, kept)) return { best: kept, bound: -Infinity }
  const report = (done: number): void => attempt.report?.(0.95 * done)
  const count = Math.ceil(effort.moves / SEARCH.movesPerCandidate)
  const search = { moves: effort.moves, seed, elastic }
  let best = cheapest([kept, annealed(attempt, { ...search, report }, count)])
  // Over several days each gets fewer moves, and one can set with its runs in an order that misses a delivery.
  if (best && effort.rounds && model.problem.horizon.days.length > 1 && !meetsDemand(model, best))
    best = cheapest([best, annealed(attempt, { ...search, seed: seed + ANNEALING.secondSeed }, count)])
  return best && { best, bound: -Infinity }
}
