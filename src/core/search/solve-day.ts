import { InputError } from '../errors'
import { buildDay, type DayModel, type DayQuestion } from '../model/day-model'
import type { Step } from '../model/schedule'
import { openingSituation } from '../model/situation'
import { SolverError } from '../solver/highs'
import type { Solution } from '../solver/program'
import { SEARCH, SEARCH_EFFORTS } from '../tuning'
import type { Attempt, Effort, Outcome, SearchOptions } from './attempt'
import { boundInMoney } from './bound'
import { byRelaxation } from './by-relaxation'
import { byRuns, isForRuns, settleStart } from './by-runs'
import { cheapest, onColumns, patternIn, stepsOf, unlessFailed } from './follow'
import { lotColumns, settleInLots, withoutLots } from './settle'

export type { Effort, SearchOptions }

export const EFFORTS = SEARCH_EFFORTS satisfies Record<string, Effort>

/** The best plan that the effort finds for the rest of a day, or of several. `start` is a schedule of them all to improve on. */
export const solveDay = (
  question: DayQuestion,
  effort: Effort,
  start?: readonly Step[],
  options?: SearchOptions,
): Step[] => solveDayWithBound(question, effort, start, options).steps

/** `bound` is in money: with this sun, no plan that meets as much demand has a lower objective. It is left out where the search proves none. */
export function solveDayWithBound(
  question: DayQuestion,
  effort: Effort,
  start?: readonly Step[],
  options: SearchOptions = {},
): { steps: Step[]; bound?: number } {
  // Owed runs are given up only where nothing else is possible.
  for (const elastic of [false, true]) {
    const model = buildDay(question, { elastic })
    const found = search({ ...options, model, question, effort, start, elastic })
    if (!found) continue
    options.report?.(1)
    const steps = stepsOf(model, found.best, question.pvMwh)
    return found.bound > -Infinity && !elastic ? { steps, bound: boundInMoney(model, found.bound) } : { steps }
  }
  if (question.problem.input.events?.some((event) => event.kind === 'pin' && event.product !== null))
    throw new InputError(
      'A pinned machine cannot run as asked: its rest, warm-up, changeover or starts, a full silo, a missing input, a shared resource or the import limit forbids it. Undo the pin, or move it.',
    )
  throw new SolverError('The solver found no plan for this day.')
}

/** For a model of a whole day that chooses the order, and may have terms of its own. */
export function solveModel(
  model: DayModel,
  effort: Effort,
  start?: readonly Step[],
  options?: SearchOptions,
): Solution | undefined {
  const { problem, program, chain } = model
  const pvMwh = chain.map((step) => program.upper[step.solar])
  const question = { problem, situation: openingSituation(problem), pvMwh }
  return search({ ...options, model, question, effort, start })?.best
}

/** Lots are rounded last, as they double the work of a search and change little. A small day is searched with them. */
function search(attempt: Attempt): Outcome | undefined {
  const { model, effort } = attempt
  const choices = onColumns(model).length
  if (choices <= SEARCH.smallDay || !lotColumns(model).length) return searchMachines(attempt)
  const found = searchMachines({ ...attempt, model: withoutLots(model) })
  if (!found) return undefined
  const passes = effort.wholeAbove < Infinity ? 2 : 0
  const rounded = unlessFailed(() => settleInLots(model, patternIn(model, found.best), passes, found.best.values))
  const best = cheapest([settleStart(attempt), rounded])
  return best && { ...found, best }
}

/** Each way of searching is the other's fallback. */
function searchMachines(attempt: Attempt): Outcome | undefined {
  if (isForRuns(attempt.model)) return byRuns(attempt) ?? unlessFailed(() => byRelaxation(attempt))
  const found = unlessFailed(() => ({ outcome: byRelaxation(attempt) }))
  return found ? found.outcome : byRuns(attempt)
}
