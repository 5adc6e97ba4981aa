import path from 'node:path'
import { InputError } from '../core/errors'
import { DEFAULT_PERSISTENCE, DEFAULT_SPREAD, outcomesOf, type SolarSeries } from '../core/forecast/forecast'
import { learnFrom } from '../core/forecast/learning/learn'
import { SunRecord } from '../core/forecast/learning/record'
import { range } from '../core/numbers'
import type { Known } from '../core/planning/outlook'
import type { Site } from '../core/site/schema'
import { addDays, deliveryDay } from '../core/time/day'
import { EXAMPLE_DATE, exampleSun } from '../examples'
import { readSolar } from '../formats/read'
import type { DayOptions, LoadedFiles } from './day-options'
import { loadHistory } from './history-option'
import { laterDaysOf, loadSeries } from './series-options'
import { warn } from './terminal'

type Forecasts = { date?: string; series: Record<string, SolarSeries> }

async function loadForecasts(options: DayOptions, site: Site, days: number, files: LoadedFiles): Promise<Forecasts> {
  if (options.forecast) {
    const source = await loadSeries(readSolar, 'forecast', options, site)
    const date = options.date ?? source.firstWholeDay()
    const series = { [date]: source.day(date), ...laterDaysOf(source, 'forecast', date, days) }
    files.push({ role: 'Forecast', name: path.basename(options.forecast), reading: source.reading.sentence })
    return { date, series }
  }
  const { example, date = EXAMPLE_DATE } = options
  if (!example) return { date: options.date, series: {} }
  const dates = range(0, days).map((k) => addDays(deliveryDay(date, site).date, k))
  return { date, series: Object.fromEntries(dates.map((day) => [day, exampleSun(example, day, site).forecast])) }
}

interface LoadedSun extends Pick<Known, 'date' | 'sun' | 'history'> {
  persistence: number
  historyFile?: LoadedFiles[number]
}

/** The sun of the days that a forecast covers, corrected by `--history` where that is given. */
export async function loadSun(options: DayOptions, site: Site, days: number, files: LoadedFiles): Promise<LoadedSun> {
  const { date, series } = await loadForecasts(options, site, days, files)
  if (!date && options.history) throw new InputError('With --history and no forecast, add --date YYYY-MM-DD.')
  if (!date || (!series[date] && !options.history && site.pv?.peakMw))
    throw new InputError('No solar forecast was given. Add --forecast FILE, or try --example.')
  const { stepHours } = deliveryDay(date, site)
  if (options.history) {
    const history = (await loadHistory(options, site, true)).history.filter((day) => day.date < date)
    const record = new SunRecord(site, history)
    const learnt = [...new Set([date, ...Object.keys(series)])].map((day) => ({
      day,
      ...learnFrom(record, day, series[day]),
    }))
    const [{ sentence, persistence }] = learnt
    process.stderr.write(`${sentence}\n`)
    return {
      date,
      history,
      sun: Object.fromEntries(learnt.map(({ day, outcomes }) => [day, outcomes])),
      persistence: options.persistence ?? persistence,
      historyFile: { role: 'History', name: path.basename(options.history), reading: sentence },
    }
  }
  if (series[date] && !series[date].deciles && !series[date].p10)
    warn(
      `The forecast gives no spread, so P10 is taken as ${DEFAULT_SPREAD.low} and P90 as ${DEFAULT_SPREAD.high} times its value.`,
    )
  const peakMwh = site.pv && site.pv.peakMw * stepHours
  const sun = Object.entries(series).map(([day, forecast]) => [day, outcomesOf(forecast, peakMwh)])
  return { date, sun: Object.fromEntries(sun), persistence: options.persistence ?? DEFAULT_PERSISTENCE }
}
