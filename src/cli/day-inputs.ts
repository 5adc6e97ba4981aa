import path from 'node:path'
import type { OrderExport } from '../contract/file-jobs'
import { InputError } from '../core/errors'
import {
  certainSun,
  DEFAULT_PERSISTENCE,
  DEFAULT_SPREAD,
  outcomesOf,
  type SolarSeries,
} from '../core/forecast/forecast'
import { dayInput, type DayInput } from '../core/model/input'
import type { Site } from '../core/site/schema'
import { deliveryDay } from '../core/time/day'
import { readUserFile } from '../disk/user-files'
import { EXAMPLE_DATE, exampleSite, exampleSun, type ExampleName } from '../examples'
import { readIntradayPrices, readPrices, readSolar } from '../formats/read'
import { readSiteFile } from '../formats/site-file'
import type { DayOptions } from './day-options'
import { sunFromHistory } from './history-option'
import { loadSeries } from './series-options'
import { warn } from './terminal'

export interface LoadedDay {
  day: DayInput
  files: OrderExport['assumptions']['files']
}

export async function loadSite({ site, example }: { site?: string; example?: ExampleName }): Promise<Site> {
  if (site) {
    const { bytes, name } = await readUserFile(site)
    return readSiteFile(bytes, name)
  }
  if (example) return exampleSite(example)
  throw new InputError('No site was given. Add --site FILE, or try --example.')
}

export async function loadDay(options: DayOptions): Promise<LoadedDay> {
  const site = await loadSite(options)
  const files: LoadedDay['files'] = options.site ? [{ role: 'Site', name: path.basename(options.site) }] : []
  let date = options.date
  let forecast: SolarSeries | undefined
  if (options.forecast) {
    const source = await loadSeries(readSolar, 'forecast', options, site)
    date ??= source.firstWholeDay()
    forecast = source.day(date)
    files.push({ role: 'Forecast', name: path.basename(options.forecast), reading: source.reading.sentence })
  } else if (options.example) {
    date ??= EXAMPLE_DATE
    forecast = exampleSun(options.example, date, site).forecast
  }
  if (!date && options.history) throw new InputError('With --history and no forecast, add --date YYYY-MM-DD.')
  if (!date || (!forecast && !options.history && site.pv?.peakMw))
    throw new InputError('No solar forecast was given. Add --forecast FILE, or try --example.')
  const delivery = deliveryDay(date, site)

  async function pricesFrom(
    flag: 'prices' | 'intraday-prices',
    role: string,
    file?: string,
  ): Promise<number[] | undefined> {
    if (!file) return undefined
    const source = await loadSeries(flag === 'prices' ? readPrices : readIntradayPrices, flag, options, site)
    const prices = source.day(delivery.date)
    files.push({ role, name: path.basename(file), reading: source.reading.sentence })
    return prices
  }
  const prices = {
    dayAhead: await pricesFrom('prices', 'Prices', options.prices),
    intraday: await pricesFrom('intraday-prices', 'Intraday prices', options.intradayPrices),
  }
  const learnt = await sunFromHistory(options, site, date, forecast)
  if (learnt && options.history) {
    files.push({ role: 'History', name: path.basename(options.history), reading: learnt.sentence })
    const { outcomes, persistence } = learnt
    return { day: dayInput(site, { date, outcomes, persistence: options.persistence ?? persistence, prices }), files }
  }
  if (forecast && !forecast.deciles && !forecast.p10)
    warn(
      `The forecast gives no spread, so P10 is taken as ${DEFAULT_SPREAD.low} and P90 as ${DEFAULT_SPREAD.high} times its value.`,
    )
  const outcomes = forecast
    ? outcomesOf(forecast, site.pv && site.pv.peakMw * delivery.stepHours)
    : certainSun(delivery.steps.map(() => 0))
  return {
    day: dayInput(site, { date, outcomes, persistence: options.persistence ?? DEFAULT_PERSISTENCE, prices }),
    files,
  }
}
