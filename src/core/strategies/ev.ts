import { meanDayTask } from './mean-day'
import type { Strategy } from './strategy'

/** Expected value: buys what the mean solar curve would need. */
export const ev: Strategy = async ({ day, previous, effort }, { runner, report }) => {
  report({ phase: 'Planning the average day', done: 0 })
  return {
    strategy: 'ev',
    steps: await runner.run(meanDayTask, { day, start: previous, effort: effort === 'quick' ? 'good' : 'thorough' }),
  }
}
