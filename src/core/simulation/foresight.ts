import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import { replay } from '../model/replay/replay'
import type { DayResult, Step } from '../model/schedule'
import { openingSituation } from '../model/situation'
import type { Task } from '../parallel'
import { EFFORTS, solveDay } from '../search/solve-day'

/** The day with its sun known when the order is placed. Given a schedule that ran on that sun, it is never worse. */
function foresight(day: DayInput, pvMwh: number[], start?: Step[]): DayResult {
  const problem = problemOf(day)
  return replay(problem, solveDay({ problem, situation: openingSituation(problem), pvMwh }, EFFORTS.good, start))
}

export const foresightTask: Task<{ day: DayInput; pvMwh: number[]; start?: Step[] }, DayResult> = {
  name: 'foresight',
  run: ({ day, pvMwh, start }) => foresight(day, pvMwh, start),
}
