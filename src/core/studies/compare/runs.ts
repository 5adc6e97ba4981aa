import type { PlanOptions } from '../../methods'
import type { DayInput } from '../../model/input'
import type { DayResult } from '../../model/schedule'
import { inline, type Task } from '../../parallel'
import { decide } from '../../strategies/decide'
import type { Decision } from '../../plan/plan'
import { simulateDays, type Simulation } from '../../simulation/simulate'

export interface Timed<Value> {
  value: Value
  seconds: number
}

/** Timed on the thread that does the work, so that waiting for a free core does not count. */
async function timed<Value>(work: () => Value | Promise<Value>): Promise<Timed<Value>> {
  const began = Date.now()
  return { value: await work(), seconds: (Date.now() - began) / 1000 }
}

export const timedDecisionTask: Task<PlanOptions & { day: DayInput }, Timed<Decision>> = {
  name: 'timed-decision',
  run: (request) => timed(() => decide(request.day, request, inline)),
}

export const timedDaysTask: Task<Simulation & { suns: number[][] }, Timed<DayResult[]>> = {
  name: 'timed-days',
  run: (simulation) => timed(() => simulateDays(simulation)),
}
