import { meanDayTask } from './mean-day'
import type { Strategy } from './strategy'

/** Buys nothing ahead. */
export const none: Strategy = async ({ day, previous }, { runner, report }) => {
  report({ phase: 'Planning the average day', done: 0 })
  const orderMwh = day.outcomes.map(() => 0)
  return { strategy: 'none', steps: await runner.run(meanDayTask, { day, orderMwh, start: previous }) }
}
