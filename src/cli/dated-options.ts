import type { Command } from 'commander'
import type { BoughtPrices, ReadSite } from '../contract/reading'
import type { MeteredLoad } from '../core/forecast/base-load'
import type { ImbalancePrices } from '../core/market/settlement'
import { readBaseLoad, readImbalancePrices, readPriceForecast, type Reader } from '../formats/read'
import { addSeriesOptions, loadSeries, type SeriesFlag } from './series-options'
import { warn } from './terminal'

// Files of many days. Each loader gives the whole days by date, and nothing without its flag.

const addFile = (command: Command, flag: SeriesFlag, help: string): Command =>
  addSeriesOptions(command.option(`--${flag} <file>`, help), flag)

export async function loadByDate<Day>(
  read: Reader<Day>,
  flag: SeriesFlag,
  options: object,
  site: ReadSite,
): Promise<Record<string, Day>> {
  const { days, skipped } = (await loadSeries(read, flag, options, site)).days()
  if (skipped.length)
    warn(
      `--${flag}: ${skipped.length} of its days cannot be read, the first of them ${skipped[0].date}. ${skipped[0].reason}`,
    )
  return Object.fromEntries(days.map(({ date, value }) => [date, value]))
}

export const addBaseLoadOption = (command: Command): Command =>
  addFile(command, 'base-load', "a meter's file of the load that cannot move, in place of the site's")

/** MW a step. `baseLoadOn` estimates the days that the file lacks. */
export const loadBaseLoad = async (options: { baseLoad?: string }, site: ReadSite): Promise<MeteredLoad | undefined> =>
  options.baseLoad ? loadByDate(readBaseLoad, 'base-load', options, site) : undefined

export const addPriceForecastOption = (command: Command): Command =>
  addFile(command, 'price-forecast', 'a bought forecast, for the days that --prices does not cover')

export const loadPriceForecast = async (
  options: { priceForecast?: string },
  site: ReadSite,
): Promise<Record<string, BoughtPrices> | undefined> =>
  options.priceForecast ? loadByDate(readPriceForecast, 'price-forecast', options, site) : undefined

export const addImbalancePricesOption = (command: Command): Command =>
  addFile(command, 'imbalance-prices', 'the prices at which deviations from the order are settled')

export const loadImbalancePrices = async (
  options: { imbalancePrices?: string },
  site: ReadSite,
): Promise<Record<string, ImbalancePrices> | undefined> =>
  options.imbalancePrices ? loadByDate(readImbalancePrices, 'imbalance-prices', options, site) : undefined
