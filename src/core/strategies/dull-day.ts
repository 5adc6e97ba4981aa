import { modelOfPlan } from '../simulation/kept-schedule'
import { meanCurve } from '../forecast/forecast'
import type { DayInput } from '../model/input'
import { replay } from '../model/replay/replay'
import type { Step } from '../model/schedule'
import type { Task } from '../parallel'
import { choicesIn, follow, onColumns, stepsOf } from '../search/follow'
import { withLp } from '../solver/living-lp'
import { meanDay } from './mean-day'

/** Of a step's nine outcomes, the second lowest. */
const DULL = 1

interface DullDayRequest {
  day: DayInput
  orderMwh: number[]
  start: Step[]
}

/** The mean day of an order, with the machines scheduled for a dull one. Nothing if that schedule cannot be kept. */
function readyForDullDay({ day, orderMwh, start }: DullDayRequest): Step[] | undefined {
  const outcomes = day.outcomes.map((step) => step.map(() => step[DULL]))
  const dull = meanDay({ day: { ...day, outcomes }, orderMwh, start, effort: 'normal' })
  if (dull.some((step) => step.cutShort)) return undefined
  const model = modelOfPlan(day, dull)
  const solution = withLp(model.program, (lp) => follow(lp, onColumns(model), choicesIn(model, dull)))
  return solution && replay(model.problem, stepsOf(model, solution, meanCurve(day.outcomes))).steps
}

export const dullDayTask: Task<DullDayRequest, Step[] | undefined> = { name: 'dull-day', run: readyForDullDay }
