// A day with nothing bought ahead, to measure a plan's saving by.
import type { PlanEffort } from '../methods'
import type { DayInput } from '../model/input'
import type { Step } from '../model/schedule'
import type { Task } from '../parallel'
import { withOrder } from '../simulation/held-day'
import { meanDay } from './mean-day'
import { schedulesFirst } from './orders'

const noOrder = (day: DayInput): number[] => day.outcomes.map(() => 0)

/** Where the search is quick or its results scatter, the saving would be the difference of two searches. */
export const searchesNothingAhead = (day: DayInput, effort: PlanEffort): boolean =>
  effort !== 'quick' && !schedulesFirst(day)

/** With the plan's own schedule. */
export const nothingAheadTask: Task<{ day: DayInput; steps: Step[] }, Step[]> = {
  name: 'nothing-ahead',
  run: ({ day, steps }) => withOrder(day, steps, noOrder(day)),
}

/** With a schedule that is searched for it. */
export const searchNothingAheadTask: Task<{ day: DayInput; start?: Step[] }, Step[]> = {
  name: 'search-nothing-ahead',
  run: ({ day, start }) => meanDay({ day, orderMwh: noOrder(day), start, effort: 'normal' }),
}
