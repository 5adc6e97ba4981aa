import type { Command } from 'commander'
import { controllerFor } from '../core/controllers/registry'
import { InputError } from '../core/errors'
import { simulateAll } from '../core/simulation/simulate'
import { explained } from '../core/explain/shortfalls'
import type { ControlOptions } from '../core/methods'
import type { DayInput } from '../core/model/input'
import { problemOf } from '../core/model/problem'
import type { DayResult } from '../core/model/schedule'
import { mean, sum } from '../core/numbers'
import { decide } from '../core/strategies/decide'
import { exampleSun } from '../examples'
import { readActualDays } from '../formats/read'
import { loadDay } from './day-inputs'
import { costParts, money, stepTable, warnOf } from './day-report'
import { addControlOptions } from './method-options'
import { addPlanOptions, writeOrders, type PlanCommandOptions } from './plan'
import { addSeriesOptions, loadSeries } from './series-options'
import { figure, print, printJson, showProgress, table, warn, watchProgress } from './terminal'
import { withPool } from './with-pool'

type SimulateOptions = PlanCommandOptions & Pick<ControlOptions, keyof ControlOptions> & { actual?: string }

export function registerSimulate(program: Command): void {
  const command = addPlanOptions(
    program.command('simulate').description('make one plan, and run it on days of real sun'),
  )
    .option('--actual <file>', 'the real sun, one column per day')
    .action(simulate)
  addControlOptions(command)
  addSeriesOptions(command, 'actual')
}

async function actualDays(
  options: SimulateOptions,
  { site, date }: DayInput,
): Promise<{ name: string; pvMwh: number[] }[]> {
  if (options.actual) return (await loadSeries(readActualDays, 'actual', options, site)).day(date)
  if (options.example) return [{ name: 'example', pvMwh: exampleSun(options.example, date, site).actualMwh }]
  throw new InputError('No real sun was given. Add --actual FILE, or try --example.')
}

function simulate(options: SimulateOptions): Promise<void> {
  const { strategy, effort, caution, seed, controller, tau, steadyThreshold, outlookUpdate } = options
  const control = { controller, tau, steadyThreshold, outlookUpdate }
  return withPool(async (pool) => {
    const loaded = await loadDay(options)
    const { day } = loaded
    const actual = await actualDays(options, day)
    // A controller that refuses the site does so before the plan is made.
    controllerFor(problemOf(day), control)
    const decision = await decide(day, { strategy, effort, caution, seed }, pool, { report: watchProgress() })
    for (const note of decision.notes ?? []) warn(note)
    await writeOrders(options, loaded, decision)
    let done = 0
    const show = watchProgress()
    const results = await simulateAll(
      { day, decision, ...control },
      actual.map((sun) => sun.pvMwh),
      pool,
      (count) => show({ phase: `${(done += count)} of ${actual.length} days`, done: done / actual.length }),
    )
    const days = await Promise.all(
      results.map((result, k) => explained(day, { name: actual[k].name, ...result }, result.steps.length, pool)),
    )
    showProgress('')
    for (const result of days) warnOf(day.site, result, `${result.name}: `)
    if (options.json) printJson({ strategy, controller, date: day.date, currency: day.site.currency, days })
    else
      print([
        `${day.site.name}, ${day.date}, strategy ${strategy}, controller ${controller}`,
        '',
        ...daysText(day, days),
      ])
  })
}

function daysText({ site }: DayInput, days: (DayResult & { name: string })[]): string[] {
  if (days.length === 1)
    return [...stepTable(site, days[0].steps), '', `Cost: ${money(site, days[0].cost)}`, ...costParts(site, days[0])]
  const rows = days.map(({ name, steps, cost, shortfalls }) => [
    name,
    ...(['pvMwh', 'intradayMwh', 'unusedMwh'] as const).map((field) =>
      figure(sum(steps.map((step) => step[field])), 2),
    ),
    money(site, cost),
    String(shortfalls.length),
  ])
  const header = ['Day', 'Sun MWh', 'Intraday MWh', 'Unused MWh', 'Cost', 'Shortfalls']
  return [...table([header, ...rows]), '', `Mean cost: ${money(site, mean(days.map((day) => day.cost)))}`]
}
