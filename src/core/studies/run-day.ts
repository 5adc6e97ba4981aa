import type { ControlOptions, PlanOptions } from '../methods'
import type { DayInput } from '../model/input'
import type { DayResult } from '../model/schedule'
import type { Runner } from '../parallel'
import { decide } from '../strategies/decide'
import { simulateAll } from '../simulation/simulate'

/** All that a study of many days keeps of each. */
export type DayCost = Pick<DayResult, 'cost' | 'closing'> & { short: boolean }

export const costOf = ({ cost, closing, shortfalls }: DayResult): DayCost => ({
  cost,
  closing,
  short: shortfalls.length > 0,
})

/** Plans a day once, and runs that plan on each of `suns`. */
export async function planAndRun(
  day: DayInput,
  suns: number[][],
  { strategy, caution, seed, carriesOver, effort = 'quick', ...control }: PlanOptions & ControlOptions,
  runner: Runner,
): Promise<DayCost[]> {
  const decision = await decide(day, { strategy, caution, seed, carriesOver, effort }, runner)
  return (await simulateAll({ ...control, day, decision }, suns, runner)).map(costOf)
}
