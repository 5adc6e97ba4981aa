// Each way of ordering on the same run of real days, as in docs/backtest.md. Build the command line first.
// npx tsx bench/buying.ts --site F --history F --prices F --from DATE --to DATE
import fs from 'node:fs'
import path from 'node:path'
import { Command } from 'commander'
import { loadSite } from '../src/cli/day-inputs'
import { loadPast } from '../src/cli/history-option'
import { addSeriesOptions } from '../src/cli/series-options'
import { figure, print, table } from '../src/cli/terminal'
import { dayNumber } from '../src/core/forecast/learning/record'
import { mean, range, sum } from '../src/core/numbers'
import { inBatches, type Runner } from '../src/core/parallel'
import { openingOf } from '../src/core/site/opening'
import type { Site } from '../src/core/site/schema'
import { loadSolver } from '../src/core/solver/highs'
import { pairedInterval, scaled } from '../src/core/statistics'
import { runChain } from '../src/core/studies/backtest/chain'
import { laneRunner, type Lane } from '../src/core/studies/backtest/lanes'
import { priceBlindDays } from '../src/core/studies/backtest/settle'
import { isSkipped, pastDays, type Past, type PastDay } from '../src/core/studies/past-days'
import type { DayCost } from '../src/core/studies/run-day'
import { stockValuer } from '../src/core/studies/stock-value'
import { addDays } from '../src/core/time/day'
import { startPool } from './speed/measure'
import { spread } from './spread'

interface Way {
  title: string
  lane: Lane
  /** Without it, tomorrow's prices are known when the order is due. */
  bids?: 'quantity' | 'curve'
}

const WAYS: Record<string, Way> = {
  'day-quantity': { title: 'Auction, day by day', lane: 'dayByDay', bids: 'quantity' },
  'week-quantity': { title: 'Auction, a week, quantities', lane: 'auto', bids: 'quantity' },
  'week-curve': { title: 'Auction, a week, curves', lane: 'auto', bids: 'curve' },
  'day-known': { title: "Tomorrow's prices known, day by day", lane: 'dayByDay' },
  'week-known': { title: "Tomorrow's prices known, a week", lane: 'auto' },
  hindsight: { title: 'Hindsight of a week', lane: 'foresight' },
}

/** Silos move cost between days, so days are paired in blocks of this many. */
const BLOCK_DAYS = 14

interface Options {
  site: string
  history: string
  prices: string
  from: string
  to: string
  ways: string
  cache?: string
}

/** By day. `costs` are less what the day put in store, and `blind` is the same goods made with no regard to price. */
interface Ran {
  dates: string[]
  costs: number[]
  blind: number[]
  shortDays: number
}

function buyingBy(site: Site, bids: Way['bids']): Site {
  return { ...site, market: { ...site.market, auction: bids && { closes: '12:00', ...site.market?.auction, bids } } }
}

async function runWay({ lane, bids }: Way, known: Past, { from, to }: Options, runner: Runner): Promise<Ran> {
  const past = { ...known, site: buyingBy(known.site, bids) }
  const { site } = past
  const ready = range(0, dayNumber(to) - dayNumber(from) + 1)
    .map((k) => addDays(from, k))
    .map(pastDays(past))
    .filter((day): day is PastDay => !isSkipped(day))
  const days = ready.map(({ day }) => day)
  const dates = days.map(({ date }) => date)
  const run = laneRunner({ ...past, strategies: ['auto'], controller: 'auto', days: 7 }, runner)
  const ran: DayCost[] = []
  await runChain({
    site,
    dates,
    run: (k, opening) => run(lane, ready[k], opening),
    spareCores: () => 0,
    onDay: (_, result) => void ran.push(result),
  })
  const valueOf = stockValuer(site, days)
  const stored = ran.map(({ closing }, k) => valueOf(closing) - valueOf(ran[k - 1]?.closing ?? openingOf(site)))
  return {
    dates,
    costs: ran.map(({ cost }, k) => cost - stored[k]),
    blind: priceBlindDays(days, ran).map((cost, k) => cost - stored[k]),
    shortDays: sum(ran.map(({ short }) => Number(short))),
  }
}

async function cached(file: string | undefined, work: () => Promise<Ran>): Promise<Ran> {
  if (file && fs.existsSync(file)) return JSON.parse(fs.readFileSync(file, 'utf8')) as Ran
  const ran = await work()
  if (file) fs.writeFileSync(file, JSON.stringify(ran))
  return ran
}

/** The share of `dearer` that `cheaper` saves, in percent. */
function saving(dearer: number[], cheaper: number[]): string {
  const [a, b] = [dearer, cheaper].map((costs) => inBatches(costs, BLOCK_DAYS).map(sum))
  return spread(scaled(pairedInterval(a, b), 1 / mean(a)), 100, 1)
}

function report(names: string[], results: Ran[]): string[] {
  const [first] = results
  const quarterOf = (date: string): number => Math.ceil(Number(date.slice(5, 7)) / 3)
  const quarters = [...new Set(first.dates.map(quarterOf))]
  return table([
    [
      `${first.dates.length} days`,
      'A day',
      ...quarters.map((quarter) => `Q${quarter}`),
      'Saves on the first, %',
      'On price-blind, %',
      'Days short',
    ],
    ...results.map(({ dates, costs, blind, shortDays }, k) => [
      WAYS[names[k]].title,
      figure(mean(costs)),
      ...quarters.map((quarter) => figure(mean(costs.filter((_, d) => quarterOf(dates[d]) === quarter)))),
      k ? saving(first.costs, costs) : '',
      saving(blind, costs),
      String(shortDays),
    ]),
  ])
}

async function main(options: Options): Promise<void> {
  await loadSolver()
  const { cache } = options
  if (cache) fs.mkdirSync(cache, { recursive: true })
  const past = await loadPast(options, await loadSite(options))
  const names = options.ways.split(',')
  const pool = startPool()
  const running = names.map((name) =>
    cached(cache && path.join(cache, `${name}.json`), () => runWay(WAYS[name], past, options, pool)),
  )
  print(report(names, await Promise.all(running).finally(() => pool.close())))
}

const command = new Command()
  .requiredOption('--site <file>')
  .requiredOption('--history <file>')
  .requiredOption('--prices <file>')
  .requiredOption('--from <YYYY-MM-DD>')
  .requiredOption('--to <YYYY-MM-DD>')
  .option('--ways <a,b>', 'the others are set against the first', Object.keys(WAYS).join())
  .option('--cache <folder>', "keeps each way's days between runs; empty it when the code or the inputs change")
for (const file of ['history', 'prices'] as const) addSeriesOptions(command, file)
void command.action(main).parseAsync()
