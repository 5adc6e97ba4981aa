// The backtest of docs/backtest.md: blocks of days in every season of one year, on one core.
// npx tsx bench/backtest.ts --site F --history F [--prices F] [--days tuning]
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { Command, Option } from 'commander'
import { DateTime } from 'luxon'
import { loadSite } from '../src/cli/day-inputs'
import { loadPast } from '../src/cli/history-option'
import { addSeriesOptions } from '../src/cli/series-options'
import { figure, numberFrom, print, table } from '../src/cli/terminal'
import { backtest } from '../src/core/studies/backtest/backtest'
import { costsOf, summarise, type BacktestDay } from '../src/core/studies/backtest/summary'
import { pairedInterval } from '../src/core/statistics'
import type { StrategyName } from '../src/core/methods'
import { mean, range, sum } from '../src/core/numbers'
import { inline, type Runner } from '../src/core/parallel'
import { loadSolver } from '../src/core/solver/highs'
import { spread } from './spread'

/** The first and last day of a month's block. No day is in both sets. */
const BLOCKS = { report: [10, 19], tuning: [22, 27] }
const SEASONS = { Winter: [12, 1, 2], Spring: [3, 4, 5], Summer: [6, 7, 8], Autumn: [9, 10, 11] }

interface Options {
  site: string
  history: string
  prices?: string
  firstMonth: string
  months: number
  days: keyof typeof BLOCKS
  strategies: string
  outlookUpdates?: string
  cache?: string
}

/** Keeps each task's result by its input, so that a run can be taken up again and plans serve several controllers. */
const caching = (folder?: string): Runner => {
  const kept = new Map<string, string>()
  return {
    async run(task, input) {
      const key = `${task.name}-${createHash('sha256').update(JSON.stringify(input)).digest('hex').slice(0, 24)}`
      const file = folder && path.join(folder, key)
      const stored = kept.get(key) ?? (file && fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined)
      const text = stored ?? JSON.stringify(await inline.run(task, input))
      kept.set(key, text)
      if (file && !stored) fs.writeFileSync(file, text)
      return JSON.parse(text) as never
    },
  }
}

/** Each block's mean cost a day. The battery moves cost from one day to the next, but never from block to block. */
function byBlock(days: BacktestDay[], strategy: StrategyName): number[] {
  const months = [...new Set(days.map(({ date }) => date.slice(0, 7)))]
  return months.map((month) =>
    mean(
      costsOf(
        days.filter(({ date }) => date.startsWith(month)),
        strategy,
      ),
    ),
  )
}

function report(days: BacktestDay[], strategies: StrategyName[]): string[] {
  const seasons = Object.entries(SEASONS).map(
    ([name, months]) => [name, days.filter(({ date }) => months.includes(Number(date.slice(5, 7))))] as const,
  )
  const rows = [['All', days] as const, ...seasons].map(([name, some]) => [
    name,
    String(some.length),
    figure(mean(some.map((day) => day.foresight))),
    ...summarise(some, strategies).map(({ regret }) => spread(regret, 100, 2)),
  ])
  const [first, ...others] = summarise(days, strategies)
  const beaten = days.filter(({ foresight, costs }) => Object.values(costs).some((cost) => cost < foresight - 0.01))
  return [
    ...table([['Season', 'Days', 'Foresight a day', ...strategies.map((name) => `Regret % ${name}`)], ...rows]),
    ...others.map(({ strategy, regret }) => {
      const saving = pairedInterval(byBlock(days, strategy), byBlock(days, first.strategy))
      return `${first.strategy} has ${figure(first.regret.mean / regret.mean, 2)} of the regret of ${strategy}, and saves ${spread(saving, 1, 1)} a day on it, paired by block`
    }),
    `Days on which a strategy beat foresight: ${beaten.length}. Days short: ${sum(days.map(({ short }) => Number(!!short)))}`,
  ]
}

async function main(options: Options): Promise<void> {
  await loadSolver()
  if (options.cache) fs.mkdirSync(options.cache, { recursive: true })
  const past = await loadPast(options, await loadSite(options))
  const strategies = options.strategies.split(',') as StrategyName[]
  const runner = caching(options.cache)
  let usual: BacktestDay[] | undefined
  for (const outlookUpdate of options.outlookUpdates?.split(',').map(Number) ?? [undefined]) {
    const run = usual ? strategies.slice(0, 1) : strategies
    const days: BacktestDay[] = []
    for (const months of range(0, options.months)) {
      const month = DateTime.fromISO(options.firstMonth).plus({ months }).toFormat('yyyy-MM')
      const [from, to] = BLOCKS[options.days].map((day) => `${month}-${day}`)
      days.push(
        ...(await backtest({ ...past, from, to, strategies: run, controller: 'auto', outlookUpdate }, runner)).days,
      )
      process.stderr.write(`${to} done\n`)
    }
    if (!usual) print(report((usual = days), strategies))
    else {
      const extra = pairedInterval(costsOf(days, run[0]), costsOf(usual, run[0]))
      print([
        `${run[0]} with outlook update ${outlookUpdate}: regret ${spread(summarise(days, run)[0].regret, 100, 2)}%, ${spread(extra, 1, 1)} a day dearer than the first`,
      ])
    }
  }
}

const command = new Command()
  .requiredOption('--site <file>')
  .requiredOption('--history <file>')
  .option('--prices <file>')
  .option('--first-month <YYYY-MM>', 'the month of the first block', '2024-01')
  .option('--months <n>', 'one block in each', numberFrom(1, 120, true), 11)
  .addOption(new Option('--days <set>').choices(Object.keys(BLOCKS)).default('report'))
  .option('--strategies <a,b>', 'the first is set against the others', 'auto,ev,none')
  .option('--outlook-updates <a,b>', 'the first is for all strategies; the first strategy runs again with the others')
  .option('--cache <folder>', 'keeps solver results between runs; empty it when the code changes')
for (const file of ['history', 'prices'] as const) addSeriesOptions(command, file)
void command.action(main).parseAsync()
