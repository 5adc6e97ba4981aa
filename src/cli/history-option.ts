import type { Command } from 'commander'
import type { Past } from '../core/studies/past-days'
import type { Site } from '../core/site/schema'
import { readHistory, readPrices } from '../formats/read'
import { addSeriesOptions, loadSeries } from './series-options'

type HistoryOptions = { history?: string; prices?: string }

/** For a command that also takes a forecast, so the options of this file start with `--history-`. */
export function addHistoryOption(command: Command): void {
  command.option('--history <file>', 'past measurements, with their forecasts if there are any')
  addSeriesOptions(command, 'history', { prefixed: true })
}

export async function loadHistory(options: HistoryOptions, site: Site, prefixed: boolean): Promise<Past> {
  const { days, skipped } = (await loadSeries(readHistory, 'history', options, site, { prefixed })).days()
  return { site, history: days.map(({ date, value }) => ({ date, ...value })), unread: skipped }
}

/** The days of `--history`, and the prices of `--prices` if it is given. */
export async function loadPast(options: HistoryOptions, site: Site, prefixed = false): Promise<Past> {
  const past = await loadHistory(options, site, prefixed)
  if (!options.prices) return past
  const { days, skipped } = (await loadSeries(readPrices, 'prices', options, site)).days()
  return {
    ...past,
    prices: Object.fromEntries(days.map(({ date, value }) => [date, value])),
    unread: [...(past.unread ?? []), ...skipped],
  }
}
