// The search for plants whose machines have a history: start costs, shortest runs and rests, warm-ups, changeovers.
import { shortColumns, type DayModel } from '../model/day-model'
import { hasHistory } from '../model/machine/layout'
import { patternOf } from '../model/pattern'
import type { Solution } from '../solver/program'
import { SEARCH } from '../tuning'
import type { Attempt, Outcome } from './attempt'
import { cheapest, choicesIn, meetsDemand, moneyScale, onColumns, patternIn, unlessFailed } from './follow'
import { patternsByRuns, type RunSearch } from './runs/patterns'
import { settle } from './settle'
import { nodesFor, searchWhole } from './whole'

/** The relaxation says little about such a plant, as half a machine changes over for nothing. */
export const isForRuns = (model: DayModel): boolean =>
  model.problem.machines.some(hasHistory) && onColumns(model).length > SEARCH.smallDay

/** The start's own machine schedule, with rates and energy set anew. */
export const settleStart = ({ model, start }: Pick<Attempt, 'model' | 'start'>): Solution | undefined =>
  start && unlessFailed(() => settle(model, patternOf(model.problem, start), choicesIn(model, start)))

/** The best of the first `count` patterns that annealing finds and the model allows. The model has the last word. */
export function annealed(
  { model, question, start }: Omit<Attempt, 'effort'>,
  search: RunSearch,
  count: number,
): Solution | undefined {
  const hint = start && choicesIn(model, start)
  const settled: (Solution | undefined)[] = []
  for (const pattern of patternsByRuns(question, search, start)) {
    settled.push(unlessFailed(() => settle(model, pattern, hint)))
    if (settled.filter(Boolean).length === count || settled.length > count + 2) break
  }
  return cheapest(settled)
}

export function byRuns(attempt: Attempt): Outcome | undefined {
  const { model, effort, elastic, seed = 1 } = attempt
  const kept = settleStart(attempt)
  if (kept && !effort.rounds && meetsDemand(model, kept)) return { best: kept, bound: -Infinity }
  const choices = onColumns(model).length
  const isWhole = choices <= SEARCH.middlingDay && effort.wholeAbove < Infinity
  const report = (done: number): void => attempt.report?.((isWhole ? 0.4 : 0.95) * done)
  const count = Math.ceil(effort.moves / SEARCH.movesPerCandidate)
  const best = cheapest([kept, annealed(attempt, { moves: effort.moves, seed, elastic, report }, count)])
  if (!best || !isWhole) return best && { best, bound: -Infinity }
  const program = model.program.copy()
  if (meetsDemand(model, best)) for (const index of shortColumns(model.chain)) program.fix(index, 0)
  const search = { model, program, gap: effort.gap * moneyScale(model, best), enforce: new Set([]) }
  const whole = unlessFailed(() => searchWhole(search, nodesFor(choices), best))
  const found = whole?.best
  if (!found) return { best, bound: -Infinity }
  const exact = unlessFailed(() => settle(model, patternIn(model, found), found.values))
  return { best: cheapest([best, exact]) ?? best, bound: whole.bound }
}
