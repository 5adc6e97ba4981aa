import type { Command } from 'commander'
import { backtest, type Backtest } from '../core/studies/backtest/backtest'
import { BACKTEST_STRATEGIES, baselineOf, skippedRuns } from '../core/studies/backtest/summary'
import { withinNoise, type Interval } from '../core/statistics'
import type { ControlOptions, PlanEffort, StrategyName } from '../core/methods'
import { sum } from '../core/numbers'
import type { Site } from '../core/site/schema'
import { defaultThreads } from '../engine/pool'
import { addImbalancePricesOption, loadImbalancePrices } from './dated-options'
import { loadSite } from './day-inputs'
import { money } from './day-report'
import { addDemandOption, loadDemand } from './demand-option'
import { loadPast } from './history-option'
import { addControlOptions, daysOption, effortOption, namesOption, seedOption } from './method-options'
import { addSeriesOptions } from './series-options'
import { figure, print, printJson, table, warn, watchProgress } from './terminal'
import { withPool } from './with-pool'

type BacktestOptions = Pick<ControlOptions, keyof ControlOptions> & {
  site: string
  history: string
  prices?: string
  from: string
  to: string
  strategies: StrategyName[]
  effort: PlanEffort
  imbalancePrices?: string
  demand?: string
  days: number
  dayByDay?: boolean
  steps?: boolean
  seed: number
  json?: boolean
}

export function registerBacktest(program: Command): void {
  const command = program
    .command('backtest')
    .description('plan past days with what was known then, and run them on the real sun')
    .requiredOption('--site <file>', 'the site file')
    .requiredOption('--history <file>', 'past measurements, with their forecasts if there are any')
    .option('--prices <file>', "past day-ahead prices, in place of the site's tariff")
    .requiredOption('--from <YYYY-MM-DD>', 'the first day')
    .requiredOption('--to <YYYY-MM-DD>', 'the last day')
    .addOption(namesOption('strategy', BACKTEST_STRATEGIES))
    .addOption(effortOption('quick'))
    .addOption(daysOption('days', 'how many days each plan covers; only its first is run'))
    .option('--day-by-day', 'with --days, also run the first strategy with no view past midnight')
    .option('--steps', "add each day's steps to the JSON")
    .addOption(seedOption())
    .option('--json', 'print one JSON value')
    .action(run)
  for (const add of [addControlOptions, addDemandOption, addImbalancePricesOption]) add(command)
  for (const file of ['history', 'prices'] as const) addSeriesOptions(command, file)
}

async function run(options: BacktestOptions): Promise<void> {
  const usual = await loadSite(options)
  // A book that reaches back before the period is no fault here.
  const book = await loadDemand({ demandPast: 'skip', ...options }, usual, options.from)
  const site = { ...usual, demand: [...usual.demand, ...book] }
  const imbalancePrices = await loadImbalancePrices(options, site)
  const request = { ...options, prices: undefined, imbalancePrices, ...(await loadPast(options, site)) }
  const show = watchProgress()
  const result = await withPool((pool) =>
    backtest(
      request,
      pool,
      ({ finished, total }) => show({ phase: `${finished} of ${total} days`, done: finished / total }),
      defaultThreads(),
    ),
  )
  for (const { from, to, reason } of skippedRuns(result.skipped))
    warn(`Skipped ${from === to ? from : `${from} to ${to}`}: ${reason}`)
  const unsettled = imbalancePrices ? result.days.filter(({ date }) => !imbalancePrices[date]) : []
  if (unsettled.length)
    warn(
      `--imbalance-prices lacks ${unsettled.length} of the days, the first of them ${unsettled[0].date}. Those are settled at the markup.`,
    )
  for (const { strategy, shortDays } of result.summary)
    if (shortDays) warn(`${strategy} left demand unmet on ${shortDays} of the days, which its cost does not show.`)
  if (options.json) printJson({ currency: site.currency, ...result })
  else print(backtestText(site, result))
}

function backtestText(
  site: Site,
  { days, summary, controller, daysAhead, savingOnDayByDay, savingOnPriceBlind }: Backtest,
): string[] {
  const strategies = summary.map(({ strategy }) => strategy)
  const baseline = baselineOf(strategies)
  const spread = ({ mean, high }: Interval, factor: number): string =>
    figure(factor * mean, 2) + (days.length > 1 ? ` ± ${figure(factor * (high - mean), 2)}` : '')
  const daily = days.map(({ date, foresight, costs }) => [
    date,
    ...[foresight, ...Object.values(costs)].map((cost) => figure(cost, 2)),
  ])
  const totals = summary.map(({ strategy, totalCost, regret, savingPerDay: { [baseline]: saving } }) => [
    strategy,
    money(site, totalCost),
    spread(regret, 100),
    saving ? spread(saving, 1) : '',
    saving && days.length > 1 && withinNoise(saving) ? 'within the noise' : '',
  ])
  return [
    `${site.name}, controller ${controller}, costs in ${site.currency}`,
    '',
    ...table([['Day', 'foresight', ...strategies], ...daily]),
    '',
    ...table([
      ['Strategy', 'Total cost', 'Regret %', `Saves a day on ${baseline}`, ''],
      ['foresight', money(site, sum(days.map((day) => day.foresight))), '', '', ''],
      ...totals,
    ]),
    '',
    `${strategies[0]} saved ${spread(savingOnPriceBlind, 1)} a day against making the same goods with no regard to price.`,
    ...(daysAhead
      ? [`Each plan covered ${daysAhead} days. Regret and savings count what was left in silos and battery.`]
      : []),
    ...(savingOnDayByDay
      ? [`Looking ahead saved ${strategies[0]} ${spread(savingOnDayByDay, 1)} a day against day by day.`]
      : []),
    ...(days.length > 1 ? ['', '± is a 95% interval, paired day by day.'] : []),
  ]
}
