import { meanCurve } from '../../forecast/forecast'
import type { DayInput } from '../../model/input'
import { problemOf, type Problem } from '../../model/problem'
import { unlessBroken } from '../../model/replay/check'
import { replay } from '../../model/replay/replay'
import type { Step } from '../../model/schedule'
import { openingSituation } from '../../model/situation'
import type { Task } from '../../parallel'
import { EFFORTS, solveDay } from '../../search/solve-day'
import { keepRoles } from '../../search/twins'
import { splitAtMidnight } from './midnight'

export interface HorizonRequest {
  days: DayInput
  /** Nothing more is bought ahead than has been placed. */
  nothingAhead?: boolean
  /** A schedule of the first days, or of all, to improve on. */
  start?: Step[]
  effort: keyof typeof EFFORTS
}

/** All the days in one schedule of whole machines, on the mean sun and the expected prices. */
function scheduleHorizon(request: HorizonRequest, report?: (done: number) => void): Step[] {
  const { days, nothingAhead, start, effort } = request
  const problem = problemOf(days)
  const orderMwh = nothingAhead ? problem.placedMwh.map((mwh) => mwh ?? 0) : undefined
  const question = { problem, situation: openingSituation(problem), pvMwh: meanCurve(problem.outcomes), orderMwh }
  const steps = solveDay(question, EFFORTS[effort], start, { report })
  return keptDayByDay(request, problem, replay(problem, keepRoles(problem, steps, start)).steps)
}

const isRecovering = ({ limits }: Problem): boolean =>
  limits.some(({ soc, stocks }) => [soc, ...stocks].some(({ fines = [] }) => fines.some((fine) => fine.recovers)))

/**
 * A level that is still outside its limits at midnight may go no further out than it then stands, which the search of
 * all days does not know. Later days that break this are fitted again.
 */
function keptDayByDay(request: HorizonRequest, problem: Problem, steps: Step[]): Step[] {
  const { days } = request
  if (!days.later?.length || !isRecovering(problem)) return steps
  const { own, after, rest } = splitAtMidnight(days, steps)
  const next = { ...request, days: rest, start: after }
  const later = problemOf(rest)
  const stands = unlessBroken(() => replay(later, after))
  return [...own, ...(stands ? keptDayByDay(next, later, after) : scheduleHorizon({ ...next, effort: 'rough' }))]
}

export const horizonTask: Task<HorizonRequest, Step[], number> = { name: 'horizon', run: scheduleHorizon }
