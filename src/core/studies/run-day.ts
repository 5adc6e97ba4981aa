import type { Bid } from '../market/bids'
import type { ControlOptions, PlanOptions } from '../methods'
import type { DayInput } from '../model/input'
import type { DayResult } from '../model/schedule'
import type { Runner } from '../parallel'
import type { Decision } from '../plan/plan'
import { walkDays, type WalkOptions } from '../planning/week/walk'
import { simulateAll } from '../simulation/simulate'
import { decide } from '../strategies/decide'

/** All that a study of many days keeps of each. */
export type DayCost = Pick<DayResult, 'cost' | 'closing' | 'steps'> & { short: boolean; bids?: Bid[] }

export const costOf = ({ cost, closing, steps, shortfalls }: DayResult): DayCost => ({
  cost,
  closing,
  steps,
  short: shortfalls.length > 0,
})

/** The first day's order, with the later days in view if there are any. `day` is that day alone, ready to be run. */
export async function decideFirstDay(
  days: DayInput,
  options: WalkOptions,
  runner: Runner,
): Promise<{ day: DayInput; decided: Decision; steps?: Decision['steps'] }> {
  if (!days.later?.length && !days.placedMwh) return { day: days, decided: await decide(days, options, runner) }
  const { ordered, steps } = await walkDays(
    days,
    { ...options, orderDays: 1, orderedOnly: true },
    runner,
    ({ day, previous, keep }) => decide(day, { ...options, previous, keep }, runner),
  )
  return { ...ordered[0], steps }
}

/** Plans a day once, and runs that plan on each of `suns`. */
export async function planAndRun(
  days: DayInput,
  suns: number[][],
  { strategy, caution, seed, carriesOver, effort = 'quick', ...control }: PlanOptions & ControlOptions,
  runner: Runner,
): Promise<{ day: DayInput; costs: DayCost[] }> {
  const { day, decided } = await decideFirstDay(days, { strategy, caution, seed, carriesOver, effort }, runner)
  return { day, costs: (await simulateAll({ ...control, day, decision: decided }, suns, runner)).map(costOf) }
}
