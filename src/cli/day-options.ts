import path from 'node:path'
import { Option, type Command } from 'commander'
import type { OrderExport } from '../contract/file-jobs'
import { InputError } from '../core/errors'
import { DEFAULT_PERSISTENCE } from '../core/forecast/forecast'
import { EXAMPLE_NAMES, type ExampleName } from '../examples'
import { addBaseLoadOption, addPriceForecastOption } from './dated-options'
import { addDemandOption, type DemandOptions } from './demand-option'
import { addHistoryOption } from './history-option'
import { seedOption } from './method-options'
import { addSeriesOptions } from './series-options'
import { numberFrom } from './terminal'

/** The files that the options named, as an export lists them. */
export type LoadedFiles = OrderExport['assumptions']['files']

export type DayOptions = DemandOptions & {
  baseLoad?: string
  site?: string
  forecast?: string
  history?: string
  example?: ExampleName
  date?: string
  prices?: string
  intradayPrices?: string
  priceForecast?: string
  persistence?: number
  caution?: number
  seed: number
  json?: boolean
}

/** The options that say which day is to be planned. */
export function addDayOptions(command: Command): Command {
  command
    .option('--site <file>', 'the site file')
    .option('--forecast <file>', 'the solar forecast')
    .addOption(
      new Option('--example [name]', 'a built-in site and forecast in place of the files')
        .choices(EXAMPLE_NAMES)
        .preset('cement'),
    )
    .option('--date <YYYY-MM-DD>', "the delivery day (default: the forecast's first whole day)")
    .option('--prices <file>', "day-ahead prices, in place of the site's tariff")
    .option('--intraday-prices <file>', 'intraday prices (default: day-ahead plus the markup)')
    .option(
      '--persistence <0..1>',
      `how far an hour's forecast error lasts into the next (default: from --history, else ${DEFAULT_PERSISTENCE})`,
      numberFrom(0, 1),
    )
    .option(
      '--caution <0..1>',
      '0 for the lowest average cost, 1 to guard against a bad day (default: 0)',
      numberFrom(0, 1),
    )
    .addOption(seedOption())
    .option('--json', 'print one JSON value')
    .hook('preAction', refuseOverwrite)
  for (const file of ['forecast', 'prices', 'intraday-prices'] as const) addSeriesOptions(command, file)
  for (const add of [addHistoryOption, addDemandOption, addBaseLoadOption, addPriceForecastOption]) add(command)
  return command
}

/** An order written over the prices that it came from would destroy them. */
function refuseOverwrite(command: Command): void {
  const fileOf = (option: string): string | undefined => {
    const file: unknown = command.getOptionValue(option)
    return typeof file === 'string' ? path.resolve(file) : undefined
  }
  const inputs = [
    'site',
    'forecast',
    'prices',
    'intradayPrices',
    'actual',
    'history',
    'demand',
    'baseLoad',
    'priceForecast',
  ].map(fileOf)
  const output = ['orders', 'table'].find((option) => fileOf(option) && inputs.includes(fileOf(option)))
  if (output) throw new InputError(`--${output} names a file that is also read. Give it another name.`)
}
