import type { PlanEffort } from '../methods'
import type { DayInput } from '../model/input'
import type { Step } from '../model/schedule'
import type { Task } from '../parallel'
import { withOrder } from '../simulation/held-day'
import { meanDay } from './mean-day'
import { schedulesFirst } from './orders'

/**
 * A plan's day with nothing bought ahead, to measure its saving by. The search starts from the plan's schedule, and
 * where it is quick or its results scatter it is left out: the difference would then be that of two searches.
 */
function nothingAhead({ day, steps, effort }: { day: DayInput; steps: Step[]; effort: PlanEffort }): Step[] {
  const orderMwh = steps.map(() => 0)
  return effort === 'quick' || schedulesFirst(day)
    ? withOrder(day, steps, orderMwh)
    : meanDay({ day, orderMwh, start: steps, effort: 'normal' })
}

export const nothingAheadTask: Task<Parameters<typeof nothingAhead>[0], Step[]> = {
  name: 'nothing-ahead',
  run: nothingAhead,
}
