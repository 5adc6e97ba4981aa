import { Option, type Command } from 'commander'
import { InputError } from '../core/errors'
import { size, type SizePoint, type Sizing, type SizingRequest } from '../core/studies/sizing/sizing'
import { paybackOf, type Payback } from '../core/studies/sizing/payback'
import { SIZING_DEFAULTS, usualSizes } from '../core/studies/sizing/sizes'
import type { Site } from '../core/site/schema'
import { loadDay, loadSite } from './day-inputs'
import { addDayOptions, type DayOptions } from './day-options'
import { loadPast } from './history-option'
import { controllerOption, daysOption, strategyOption } from './method-options'
import { figure, numberFrom, print, printJson, showProgress, table, warn } from './terminal'
import { withPool } from './with-pool'

const SELLING = { no: [false], yes: [true], both: SIZING_DEFAULTS.selling }

type SizeOptions = DayOptions &
  Pick<SizingRequest, 'days' | 'daysAhead' | 'strategy' | 'controller' | 'exportPrice'> & {
    solar?: number[]
    battery?: number[]
    selling: keyof typeof SELLING
    solarCost?: number
    batteryCost?: number
  }

const amount = numberFrom(0, Infinity)
const amounts = (text: string): number[] => text.split(',').map(amount)

export function registerSize(program: Command): void {
  addDayOptions(program.command('size').description('cost other sizes of solar park and battery'))
    .option('--solar <MWp,…>', "the solar sizes to try (default: 1, 1.5 and 2 times today's)", amounts)
    .option('--battery <MWh,…>', "the battery sizes to try (default: 0, 0.5, 1 and 2 times today's)", amounts)
    .addOption(new Option('--selling <which>', 'whether surplus is sold').choices(Object.keys(SELLING)).default('both'))
    .option('--export-price <price>', "per MWh sold (default: the site's, else the market's)", amount)
    .option('--solar-cost <money>', 'the investment per MWp added', amount)
    .option('--battery-cost <money>', 'the investment per MWh added', amount)
    .option('--days <n>', 'how many days each size is run on', numberFrom(2, 365, true), SIZING_DEFAULTS.days)
    .addOption(daysOption('days-ahead', 'how many days each plan covers'))
    .addOption(strategyOption(SIZING_DEFAULTS.strategy))
    .addOption(controllerOption(SIZING_DEFAULTS.controller))
    .action(run)
}

async function run(options: SizeOptions): Promise<void> {
  const site = await loadSite(options)
  const hasForecast = options.forecast ?? options.example
  if (!options.history && !hasForecast)
    throw new InputError('There is nothing to size on. Add --history FILE, or --forecast FILE.')
  if (options.history && (options.intradayPrices || options.persistence !== undefined))
    throw new InputError(
      '--intraday-prices and --persistence apply to one forecast day. Leave them out with --history.',
    )
  const { days, daysAhead, strategy, controller, exportPrice, caution, seed } = options
  const usual = usualSizes(site)
  const request: SizingRequest = {
    ...(options.history ? await loadPast(options, site, true) : { site, history: [] }),
    current: hasForecast ? (await loadDay({ ...options, history: undefined })).day : undefined,
    solarMw: options.solar ?? usual.solarMw,
    batteryMwh: options.battery ?? usual.batteryMwh,
    selling: SELLING[options.selling],
    ...{ days, daysAhead, strategy, controller, exportPrice, caution, seed },
  }
  const sizing = await withPool((pool) =>
    size(request, pool, ({ finished, total }) => showProgress(`${finished} of ${total} plans`)),
  )
  const costs = { perSolarMw: options.solarCost, perBatteryMwh: options.batteryCost }
  const points = sizing.points.map((point) => ({ ...point, ...paybackOf(point, sizing.today, costs) }))
  if (points.some(({ shortDays }) => shortDays)) warn('Some sizes leave demand unmet, which their cost does not show.')
  if (!options.json) return print(sizingText(site, sizing, points))
  if (sizing.basis === 'forecast') warn(sizing.sentence)
  printJson({ currency: site.currency, ...sizing, points })
}

function sizingText(site: Site, { sentence, today }: Sizing, points: (SizePoint & Partial<Payback>)[]): string[] {
  const header = [
    'Selling',
    'Solar MWp',
    'Battery MWh',
    'Cost a day',
    '±',
    'Saving a year',
    '±',
    'Investment',
    'Payback years',
  ]
  const rows = points.map(({ selling, solarMw, batteryMwh, costPerDay, savingPerYear, investment, paybackYears }) => [
    selling ? 'yes' : 'no',
    figure(solarMw, 2),
    figure(batteryMwh, 2),
    ...[costPerDay, savingPerYear].flatMap(({ mean, high }) => [figure(mean), figure(high - mean)]),
    investment === undefined ? '' : figure(investment),
    paybackYears === undefined ? '' : paybackYears === null ? 'never' : figure(paybackYears, 1),
  ])
  const columns = points.some(({ investment }) => investment !== undefined) ? header.length : header.length - 2
  return [
    `${site.name}, costs in ${site.currency}`,
    sentence,
    '',
    ...table([header, ...rows].map((row) => row.slice(0, columns))),
    '',
    `Savings are against today's ${today.solarMw} MWp and ${today.batteryMwh} MWh. ± is a 95% interval.`,
  ]
}
