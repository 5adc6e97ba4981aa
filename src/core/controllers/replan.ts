import { InputError } from '../errors'
import { outlookAfter } from '../forecast/outlook'
import { weatherOf } from '../forecast/scenarios'
import type { ControlOptions } from '../methods'
import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import { replay, situationAfter } from '../model/replay/replay'
import type { DayResult, Step } from '../model/schedule'
import type { Task } from '../parallel'
import type { Policy } from '../plan/plan'
import { controllerFor } from './registry'

export interface ReplanRequest extends ControlOptions {
  day: DayInput
  /** What was really bought, per step. */
  orderMwh: number[]
  /** The steps that are over. The step to decide is the next one. */
  past: Step[]
  /** The sun of the step to decide. */
  pvMwh: number
  /** The last plan for the whole day, which the new one keeps to where it can. */
  previous: Step[]
  /** The day-ahead plan, which `fixed` corrects. Without it, it corrects `previous`. */
  planned?: Step[]
  /** An input has changed since `previous` was planned, such as an event that was taken back. */
  changed?: boolean
  policy?: Policy
}

/** The whole day: the past, the step to take now, and the outlook after it. */
export function replan(request: ReplanRequest): DayResult {
  const { day, past, previous, planned = previous } = request
  const problem = problemOf(day)
  if (past.length >= problem.steps) throw new InputError(`${day.date} is over: there is no step left to decide.`)
  const situation = situationAfter(problem, past)
  const control = controllerFor(problem, request)({ ...request, problem, planned })
  const pvMwh = outlookAfter(weatherOf(day), [...past.map((step) => step.pvMwh), request.pvMwh], request.outlookUpdate)
  return replay(
    problem,
    [...past, ...control({ situation, pvMwh, kept: [...past, ...previous.slice(past.length)] })],
    past.length,
  )
}

export const replanTask: Task<ReplanRequest, DayResult> = { name: 'replan', run: replan }
