import { InputError } from '../errors'
import { buildDay, type DayModel, type DayQuestion } from '../model/day-model'
import type { Step } from '../model/schedule'
import { openingSituation } from '../model/situation'
import { SolverError } from '../solver/highs'
import type { Solution } from '../solver/program'
import { SEARCH, SEARCH_EFFORTS } from '../tuning'
import type { Attempt, Effort, Outcome, SearchOptions } from './attempt'
import { boundInMoney } from './bound'
import { byDiving } from './by-diving'
import { byRelaxation } from './by-relaxation'
import { byRuns } from './by-runs'
import { cheapest, stepsOf, unlessSolverFails } from './follow'
import { roundLots, withoutLots } from './lots'
import { choicesFrom, methodFor, needsNoRounding, type Method } from './method'
import { lotColumns, settleStart } from './settle'
import { finishWhole } from './whole'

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
    const model = buildDay(question, { elastic, loose: needsNoRounding(question) })
    const found = search({ ...options, model, question, effort, start, elastic })
    if (!found) continue
    options.report?.(1)
    const steps = stepsOf(model, found.best, question.pvMwh)
    return found.bound > -Infinity && !elastic ? { steps, bound: boundInMoney(model, found.bound) } : { steps }
  }
  if (question.problem.events.some((event) => event.kind === 'pin' && event.product !== null))
    throw new InputError(
      'A pinned machine cannot run as asked: its rest, warm-up, changeover or starts, a full silo, a missing input, a shared resource or the import limit forbids it. Take the pin or lock back, or move it.',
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

function search(attempt: Attempt): Outcome | undefined {
  const { model, question, effort } = attempt
  const choices = choicesFrom(model.problem, question.situation.t)
  const method = methodFor(model.problem, question.situation.t)
  const inLots = choices > SEARCH.smallDay && lotColumns(model).length > 0
  const isClose = effort.wholeAbove < Infinity
  const thenWhole = isClose && choices <= SEARCH.middlingDay && (inLots || method === 'runs')
  const report = (done: number): void => attempt.report?.((thenWhole ? 0.5 : 1) * done)
  let found = searchMachines({ ...attempt, report, model: inLots ? withoutLots(model) : model }, method, choices)
  if (found && inLots) {
    const best = cheapest([
      settleStart(attempt),
      roundLots(model, found.best, isClose && model.problem.horizon.days.length === 1),
    ])
    found = best && { ...found, best }
  }
  return found && thenWhole ? finishWhole(attempt, found) : found
}

/** Annealing stands in where the solver fails. Where annealing finds nothing, the solver says whether there is anything. */
function searchMachines(attempt: Attempt, method: Method, choices: number): Outcome | undefined {
  if (method === 'runs') {
    const isLastChance = attempt.elastic || choices <= SEARCH.middlingDay
    return byRuns(attempt) ?? (isLastChance ? unlessSolverFails(() => byRelaxation(attempt)) : undefined)
  }
  const tried = unlessSolverFails(() => ({ found: (method === 'diving' ? byDiving : byRelaxation)(attempt) }))
  return tried ? tried.found : byRuns(attempt)
}
