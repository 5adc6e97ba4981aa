import type { DayInput } from '../../model/input'
import type { Runner } from '../../parallel'
import type { Plan } from '../../plan/plan'
import { makePlan } from '../make-plan'
import { walkDays, type WalkOptions } from './walk'

/** The first day of a quick schedule of all days, for a planner who waits. A day planned alone could lose a later truck. */
export async function firstPlanOfDays(input: DayInput, options: WalkOptions, runner: Runner): Promise<Plan> {
  const strategy = options.strategy === 'none' ? 'none' : 'ev'
  const quick: WalkOptions = { ...options, strategy, effort: 'quick', orderDays: 1, orderedOnly: true }
  const { ordered } = await walkDays(input, quick, runner, ({ day, previous }) =>
    makePlan({ ...quick, day, previous, keep: true }, runner, () => {}, { interimPlans: false }),
  )
  return ordered[0].decided
}
