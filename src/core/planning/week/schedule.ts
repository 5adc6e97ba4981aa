import { meanCurve } from '../../forecast/forecast'
import type { DayInput } from '../../model/input'
import { problemOf } from '../../model/problem'
import { replay } from '../../model/replay/replay'
import type { Step } from '../../model/schedule'
import { openingSituation } from '../../model/situation'
import type { Task } from '../../parallel'
import { EFFORTS, solveDay } from '../../search/solve-day'
import { keepRoles } from '../../search/twins'

export interface HorizonRequest {
  days: DayInput
  /** Nothing more is bought ahead than has been placed. */
  nothingAhead?: boolean
  /** A schedule of the first days, or of all, to improve on. */
  start?: Step[]
  effort: keyof typeof EFFORTS
}

/** All the days in one schedule of whole machines, on the mean sun and the expected prices. */
function scheduleHorizon(
  { days, nothingAhead, start, effort }: HorizonRequest,
  report?: (done: number) => void,
): Step[] {
  const problem = problemOf(days)
  const orderMwh = nothingAhead ? problem.placedMwh.map((mwh) => mwh ?? 0) : undefined
  const question = { problem, situation: openingSituation(problem), pvMwh: meanCurve(problem.outcomes), orderMwh }
  const steps = solveDay(question, EFFORTS[effort], start, { report })
  return replay(problem, keepRoles(problem, steps, start)).steps
}

export const horizonTask: Task<HorizonRequest, Step[], number> = { name: 'horizon', run: scheduleHorizon }
