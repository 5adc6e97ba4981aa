import { findSchedule } from './schedule'
import type { Strategy } from './strategy'

/** Expected value: buys what the mean solar curve would need. */
export const ev: Strategy = async (request, context) => ({
  strategy: 'ev',
  steps: (await findSchedule(request, context)).steps,
})
