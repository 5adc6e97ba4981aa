import { meanCurve } from '../forecast/forecast'
import { buildDay, type DayModel } from '../model/day-model'
import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import { replay } from '../model/replay/replay'
import type { Step } from '../model/schedule'
import { openingSituation } from '../model/situation'
import type { Task } from '../parallel'
import { EFFORTS, solveDayWithBound } from '../search/solve-day'
import { calm } from '../search/calm'
import { follow, onColumns, stepsOf } from '../search/follow'
import { keepRoles } from '../search/twins'
import { SolverError } from '../solver/highs'
import { withLp } from '../solver/living-lp'
import { solveMilp } from '../solver/milp'

export interface MeanDayRequest {
  day: DayInput
  /** Left out, the order is chosen too. */
  orderMwh?: number[]
  start?: Step[]
  effort?: keyof typeof EFFORTS
  seed?: number
}

export interface Schedule {
  steps: Step[]
  /** On the mean sun, no plan has a lower objective. Missing where the search proves none. */
  bound?: number
}

/** The day's MILP on the mean solar curve. */
function scheduleMeanDay(request: MeanDayRequest, report?: (done: number) => void): Schedule {
  const { day, orderMwh, start, effort = 'good', seed } = request
  const problem = problemOf(day)
  const question = { problem, situation: openingSituation(problem), pvMwh: meanCurve(day.outcomes), orderMwh }
  const { steps, bound } = solveDayWithBound(question, EFFORTS[effort], start, { report, seed })
  return { steps: calmAndReplay(buildDay(question, { loose: true }), keepRoles(problem, steps, start)), bound }
}

export const meanDay = (request: MeanDayRequest, report?: (done: number) => void): Step[] =>
  scheduleMeanDay(request, report).steps

/** Ready to be shown: with no needless switching, and checked by the replay. */
export const calmAndReplay = (model: DayModel, steps: Step[]): Step[] => replay(model.problem, calm(model, steps)).steps

export const meanDayTask: Task<MeanDayRequest, Step[], number> = { name: 'mean-day', run: meanDay }
export const scheduleTask: Task<MeanDayRequest, Schedule, number> = { name: 'schedule', run: scheduleMeanDay }

/** The last resort: HiGHS alone on the whole day, with none of Sunmill's own search. */
function plainDay({ day, orderMwh }: MeanDayRequest): Step[] {
  const problem = problemOf(day)
  const pvMwh = meanCurve(day.outcomes)
  const model = buildDay({ problem, situation: openingSituation(problem), pvMwh, orderMwh }, { elastic: true })
  const { best } = solveMilp(model.program, { nodes: 20, gap: problem.mostDrawMwh, seconds: 60 })
  const exact = best && withLp(model.program, (lp) => follow(lp, onColumns(model), best.values))
  if (!exact) throw new SolverError('The solver found no plan for this day.')
  return replay(problem, stepsOf(model, exact, pvMwh)).steps
}

export const plainDayTask: Task<MeanDayRequest, Step[]> = { name: 'plain-day', run: plainDay }
