import { figure } from '../../src/cli/terminal'
import { replanTask } from '../../src/core/controllers/replan'
import { simulateAll } from '../../src/core/simulation/simulate'
import { sampleDays, weatherOf } from '../../src/core/forecast/scenarios'
import { orderOf } from '../../src/core/model/schedule'
import { mean, range } from '../../src/core/numbers'
import type { Runner } from '../../src/core/parallel'
import { decide } from '../../src/core/strategies/decide'
import { CASES, openCase, ORDINARY_CASES } from './cases'
import { timed } from './measure'

/** Every step of a day as the window asks for it, on a warm engine. */
export async function steps(runner: Runner): Promise<string[][]> {
  const rows = [['Intraday step', 'Mean s', 'Slowest s']]
  for (const name of [...CASES, ...ORDINARY_CASES, 'food'] as const) {
    const { day, suns } = await openCase(name)
    const { steps: planned, policy } = await decide(day, { strategy: 'auto' }, runner)
    const seconds: number[] = []
    let previous = planned
    for (const t of range(0, planned.length)) {
      const request = {
        day,
        orderMwh: orderOf(planned),
        past: previous.slice(0, t),
        pvMwh: suns[0][t],
        previous,
        policy,
      }
      const step = await timed(() => runner.run(replanTask, { ...request, controller: 'auto' }))
      previous = step.value.steps
      seconds.push(step.seconds)
    }
    rows.push([name, figure(mean(seconds), 3), figure(Math.max(...seconds), 2)])
  }
  return rows
}

/** Time per day and memory as the days add up, on all cores. */
export async function manyDays(runner: Runner, count: number): Promise<string[][]> {
  const { day } = await openCase('cement')
  const decision = await decide(day, { strategy: 'sddp' }, runner)
  const rows = [['Days so far', 'Seconds a day', 'MB in use']]
  for (const part of range(1, 6)) {
    const suns = sampleDays(weatherOf(day), Math.ceil(count / 5), part, 'judge')
    const { seconds } = await timed(() => simulateAll({ day, decision, controller: 'auto' }, suns, runner))
    rows.push([
      String(part * suns.length),
      figure(seconds / suns.length, 3),
      figure(process.memoryUsage.rss() / 2 ** 20),
    ])
  }
  return rows
}
