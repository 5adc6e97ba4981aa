import type { Command } from 'commander'
import { InputError } from '../core/errors'
import { forecastPrices, type PriceDay, type PriceHistory } from '../core/forecast/prices/forecast'
import { mean } from '../core/numbers'
import type { Site } from '../core/site/schema'
import { addDays, daysBetween, deliveryDay } from '../core/time/day'
import { readPrices } from '../formats/read'
import { loadByDate } from './dated-options'
import { loadSite } from './day-inputs'
import { addSeriesOptions } from './series-options'
import { figure, print, printJson, showProgress, table, warn } from './terminal'

interface ForecastOptions {
  site: string
  prices: string
  from: string
  to: string
  json?: boolean
}

/** `lead` is 1 for the day after the last known prices. */
type ForecastDay = PriceDay & { lead: number }

const LONGEST_LEAD = 14

export function registerForecast(program: Command): void {
  const command = program
    .command('forecast')
    .description('forecast day-ahead prices, each day from the prices before it')
    .requiredOption('--site <file>', 'the site file')
    .requiredOption('--prices <file>', 'past day-ahead prices, of a week at least')
    .requiredOption('--from <YYYY-MM-DD>', 'the first day')
    .requiredOption('--to <YYYY-MM-DD>', 'the last day')
    .option('--json', 'print one JSON value')
    .action(run)
  addSeriesOptions(command, 'prices')
}

async function run(options: ForecastOptions): Promise<void> {
  const site = await loadSite(options)
  const { from, to } = options
  for (const date of [from, to]) deliveryDay(date, site)
  if (to < from) throw new InputError(`--to ${to} lies before --from ${from}. Swap them.`)
  const history = await loadByDate(readPrices, 'prices', options, site)
  const dates = Object.keys(history)

  const days: ForecastDay[] = []
  for (let date = from; date <= to; date = addDays(date, 1)) {
    showProgress(date)
    const last = dates.filter((known) => known < date).at(-1) ?? date
    const lead = daysBetween(last, date)
    days.push({ ...forecastPrices({ site, history, from: date, days: 1 }).days[0], lead })
  }
  showProgress('')
  const far = days.find(({ lead }) => lead > LONGEST_LEAD)
  if (far)
    warn(`The last prices before ${far.date} are ${far.lead} days old, so its forecast says little. Add later prices.`)
  if (options.json) printJson({ unit: `${site.currency}/MWh`, days })
  else print(days.length === 1 ? stepsText(site, days[0]) : daysText(site, days, history))
}

function stepsText(site: Site, { date, prices, p10, p90 }: ForecastDay): string[] {
  const rows = deliveryDay(date, site).steps.map(({ start }, t) => [
    start,
    ...[prices, p10, p90].map((values) => figure(values[t], 2)),
  ])
  return table([['Start', `${site.currency}/MWh`, 'P10', 'P90'], ...rows])
}

function daysText(site: Site, days: ForecastDay[], history: PriceHistory): string[] {
  const errors = days.map(({ date, prices }) =>
    date in history ? mean(prices.map((price, t) => Math.abs(price - history[date][t]))) : undefined,
  )
  const rows = days.map(({ date, lead, prices }, k) => [
    date,
    String(lead),
    ...[mean(prices), Math.min(...prices), Math.max(...prices), errors[k]].map((value) =>
      value === undefined ? '' : figure(value, 2),
    ),
  ])
  const known = errors.filter((error) => error !== undefined)
  return [
    `${site.name}, forecast prices in ${site.currency}/MWh`,
    '',
    ...table([['Day', 'Days ahead', 'Mean', 'Lowest', 'Highest', 'Mean error'], ...rows]),
    ...(known.length
      ? ['', `On the days whose prices the file has, the mean error is ${figure(mean(known), 2)}.`]
      : []),
  ]
}
