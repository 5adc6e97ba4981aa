import type { Decision } from '../plan/plan'
import { boundOf } from './bound'
import { findScheduleAndBound } from './schedule'
import type { StrategyContext, StrategyRequest } from './strategy'

/** The mean day is then the only one, so what the search proves of it bounds the expected cost too. */
export async function planCertainDay(
  request: StrategyRequest,
  context: StrategyContext,
): Promise<Omit<Decision, 'strategy'>> {
  const [{ steps, bound }, relaxed] = await findScheduleAndBound(request, context)
  const why = 'The sun is certain, so there is nothing to hedge: this is the best plan found for it.'
  return { steps, ...boundOf(request, steps, bound, relaxed), why }
}
