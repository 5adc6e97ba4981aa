import type { DayInput } from '../model/input'
import type { Step } from '../model/schedule'
import type { Task } from '../parallel'
import { withOrder } from '../simulation/held-day'
import { meanDay } from './mean-day'

/** Of a step's nine outcomes, the second lowest. */
const DULL = 1

interface DullDayRequest {
  day: DayInput
  orderMwh: number[]
  start: Step[]
}

/** The mean day of an order, with the machines scheduled for a dull one. Nothing if that schedule gives up a run. */
function readyForDullDay({ day, orderMwh, start }: DullDayRequest): Step[] | undefined {
  const outcomes = day.outcomes.map((step) => step.map(() => step[DULL]))
  const dull = meanDay({ day: { ...day, outcomes }, orderMwh, start, effort: 'normal' })
  return dull.some((step) => step.cutShort) ? undefined : withOrder(day, dull, orderMwh)
}

export const dullDayTask: Task<DullDayRequest, Step[] | undefined> = { name: 'dull-day', run: readyForDullDay }
