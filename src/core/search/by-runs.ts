// The search for plants whose machines have a history: start costs, shortest runs and rests, warm-ups, changeovers.
import type { Solution } from '../solver/program'
import { SEARCH } from '../tuning'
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
  const best = cheapest([kept, annealed(attempt, { moves: effort.moves, seed, elastic, report }, count)])
  return best && { best, bound: -Infinity }
}
