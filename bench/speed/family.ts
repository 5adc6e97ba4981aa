import { figure } from '../../src/cli/terminal'
import { sampleDays, weatherOf } from '../../src/core/forecast/scenarios'
import { DEFAULT_SEED, type PlanEffort } from '../../src/core/methods'
import { problemOf } from '../../src/core/model/problem'
import { mean, range } from '../../src/core/numbers'
import type { Runner } from '../../src/core/parallel'
import { simulateAll } from '../../src/core/simulation/simulate'
import { interval, type Interval } from '../../src/core/statistics'
import { decide } from '../../src/core/strategies/decide'
import { millsPlant } from '../plants/mills'
import { spread } from '../spread'
import { plainDay, plainOrder } from './plain-pipeline'

export const HALVES = { tune: range(0, 4), report: range(4, 8) }

export interface FamilyOptions {
  half: keyof typeof HALVES
  days: number
  effort: PlanEffort
}

/** What `auto` with `auto` costs beside the plain pipeline, on the same sampled days of each plant. */
export async function family(runner: Runner, { half, days, effort }: FamilyOptions): Promise<string[][]> {
  const rows = [['Plant: solar, battery, prices', 'Plain, EUR a day', '`auto` ÷ plain']]
  const ratioText = (ratio: Interval): string => spread(ratio, 1, 4)
  const all: number[] = []
  for (const k of HALVES[half]) {
    const day = millsPlant(k)
    const suns = sampleDays(weatherOf(day), days, DEFAULT_SEED + k, 'judge')
    const decision = await decide(day, { strategy: 'auto', effort }, runner)
    const running = simulateAll({ day, decision, controller: 'auto' }, suns, runner)
    const problem = problemOf(day)
    const order = plainOrder(problem)
    const plain = suns.map((sun) => plainDay(problem, order, sun, { onlyOnNews: true }))
    const ratios = (await running).map(({ cost }, d) => 1 + (cost - plain[d]) / Math.abs(mean(plain)))
    all.push(...ratios)
    rows.push([`${k + 1}: ${day.site.name}`, figure(mean(plain)), ratioText(interval(ratios))])
  }
  return [...rows, [`All ${all.length} days`, '', ratioText(interval(all))]]
}
