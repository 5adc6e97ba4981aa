import { findSchedule } from './schedule'
import type { Strategy } from './strategy'

/** Buys nothing ahead. */
export const none: Strategy = async (request, context) => {
  const orderMwh = request.day.outcomes.map(() => 0)
  return { strategy: 'none', steps: (await findSchedule(request, context, { orderMwh })).steps }
}
