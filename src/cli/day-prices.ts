import path from 'node:path'
import { buyingOf } from '../core/market/terms'
import { range } from '../core/numbers'
import type { Known } from '../core/planning/outlook'
import type { Site } from '../core/site/schema'
import { addDays } from '../core/time/day'
import { examplePrices, MADE_UP_DAYS, needsPrices } from '../examples'
import { readIntradayPrices, readPrices } from '../formats/read'
import { loadPriceForecast } from './dated-options'
import type { DayOptions, LoadedFiles } from './day-options'
import { laterDaysOf, loadSeries } from './series-options'

type Prices = Pick<Known, 'prices' | 'intraday' | 'priceForecast'>

/** The prices of the plan's days as far as the files have them, and the earlier ones where a forecast may need them. */
export async function loadPrices(
  options: DayOptions,
  site: Site,
  { date, days }: Pick<Known, 'date' | 'days'>,
  files: LoadedFiles,
): Promise<Prices> {
  const loaded: Prices = { priceForecast: await loadPriceForecast(options, site) }
  if (options.priceForecast) files.push({ role: 'Price forecast', name: path.basename(options.priceForecast) })
  if (options.prices) {
    const source = await loadSeries(readPrices, 'prices', options, site)
    const beforePrices = buyingOf(site) !== 'tariff' || options.priceForecast !== undefined
    const all = days > 1 || beforePrices ? source.days().days : []
    const last = all.at(-1)?.date
    // A file that holds the first day, or should, must read. Only a day past its end is left to the forecast.
    const own = last && last < date ? {} : { [date]: source.day(date), ...laterDaysOf(source, 'prices', date, days) }
    loaded.prices = {
      ...Object.fromEntries(all.filter((day) => day.date < date).map((day) => [day.date, day.value])),
      ...own,
    }
    files.push({ role: 'Prices', name: path.basename(options.prices), reading: source.reading.sentence })
  }
  const { example } = options
  if (example && needsPrices(example) && !options.prices && !options.site) {
    const dates = range(-MADE_UP_DAYS, 1).map((offset) => addDays(date, offset))
    loaded.prices = Object.fromEntries(dates.map((day) => [day, examplePrices(example, day, site)]))
  }
  if (options.intradayPrices) {
    const source = await loadSeries(readIntradayPrices, 'intraday-prices', options, site)
    loaded.intraday = { [date]: source.day(date), ...laterDaysOf(source, 'intraday-prices', date, days) }
    files.push({
      role: 'Intraday prices',
      name: path.basename(options.intradayPrices),
      reading: source.reading.sentence,
    })
  }
  return loaded
}
