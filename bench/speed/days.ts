import { figure } from '../../src/cli/terminal'
import { replanTask } from '../../src/core/controllers/replan'
import { simulateAll } from '../../src/core/simulation/simulate'
import { sampleDays, weatherOf } from '../../src/core/forecast/scenarios'
import type { PlanEffort } from '../../src/core/methods'
import type { DayInput } from '../../src/core/model/input'
import { orderOf, type Step } from '../../src/core/model/schedule'
import { mean, range } from '../../src/core/numbers'
import type { Runner } from '../../src/core/parallel'
import { decide } from '../../src/core/strategies/decide'
import { CASES, openCase, ORDINARY_CASES } from './cases'
import { timed } from './measure'

/** The first machine that runs from 10:00 on stops for three hours, and the rest of the day is planned around that. */
async function afterBreakdown(day: DayInput, planned: Step[], runner: Runner): Promise<number> {
  const hour = 60 / day.site.stepMinutes
  const from = planned.findIndex((step, t) => t >= 10 * hour && step.runs.length > 0)
  const [{ machine }] = planned[from].runs
  const broken = { ...day, events: [{ kind: 'breakdown' as const, machine, from, to: from + 3 * hour }] }
  const request = { day: broken, orderMwh: orderOf(planned), past: planned.slice(0, from), previous: planned }
  const { pvMwh } = planned[from]
  return (await timed(() => runner.run(replanTask, { ...request, pvMwh, controller: 'auto', changed: true }))).seconds
}

/** Every step of a day as the window asks for it, on a warm engine. */
export async function steps(runner: Runner, effort: PlanEffort): Promise<string[][]> {
  const rows = [['Intraday step', 'Mean s', 'Slowest s', 'After a breakdown, s']]
  for (const name of [...CASES, ...ORDINARY_CASES, 'food'] as const) {
    const { day, suns } = await openCase(name)
    const { steps: planned, policy } = await decide(day, { strategy: 'auto', effort }, runner)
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
    const all = [mean(seconds), Math.max(...seconds), await afterBreakdown(day, planned, runner)]
    rows.push([name, ...all.map((each) => figure(each, 2))])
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
