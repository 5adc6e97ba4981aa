import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import { replay } from '../model/replay/replay'
import type { DayResult, Step } from '../model/schedule'
import type { Task } from '../parallel'

export interface ExplainRequest {
  day: DayInput
  steps: Step[]
  /** The steps before this one are over. */
  now: number
}

export const explainTask: Task<ExplainRequest, DayResult> = {
  name: 'explain',
  run: ({ day, steps }) => replay(problemOf(day), steps),
}
