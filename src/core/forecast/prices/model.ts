import { InputError } from '../../errors'
import { predict, weightsByLead } from './fit'
import { calendarOf, dateOf, dayNumber, daysBefore, type PriceHistory, type PriceSite } from './history'
import { byHour, profilesOf } from './profiles'
import { emptyView, look, originOf, type Origin, type Setting } from './signs'
import { PRICE_TUNING } from './tuning'

export const FEWEST_PRICE_DAYS = 7

export interface PriceSources {
  site: PriceSite
  history: PriceHistory
  /** The sun's forecast by date, past and coming, where it is known. */
  sunMwh?: Record<string, number[]>
}

/** The hourly prices of a day as seen from an origin, and the size of a usual miss there. */
export interface Expected {
  hours: Float64Array
  scale: Float64Array
}

export interface PriceModel {
  /** One for each day of the history, in order. */
  origins: Origin[]
  setting: Setting
  expect: (origin: Origin, day: number) => Expected
}

function sunShares({ site, sunMwh = {} }: PriceSources, from: string, days: number): Setting['sun'] {
  const first = dayNumber(from)
  const known = daysBefore(sunMwh, dateOf(first + days), PRICE_TUNING.longestHistory + days, site.timeZone)
  // Energy by the hour, so that days in hours and in quarter-hours agree.
  const mwh = known.map(({ hours, parts }) => byHour((hour) => hours[hour] * parts[hour].length))
  const peak = Math.max(0, ...mwh.filter((_, k) => known[k].number < first).map((hours) => Math.max(...hours)))
  return new Map(
    peak ? known.map(({ number }, k) => [number, byHour((hour) => Math.min(1.5, mwh[k][hour] / peak))]) : [],
  )
}

/** Learns from the prices before `from`, to forecast so many days from there. */
export function learnPrices(sources: PriceSources, from: string, days: number): PriceModel {
  const { longestHistory } = PRICE_TUNING
  const past = daysBefore(sources.history, from, longestHistory, sources.site.timeZone)
  if (past.length < FEWEST_PRICE_DAYS)
    throw new InputError(
      `A price forecast for ${from} needs the prices of at least ${FEWEST_PRICE_DAYS} whole days before it, and there ${past.length === 1 ? 'is' : 'are'} ${past.length || 'none'}. Import more past prices, or a bought price forecast.`,
    )
  const setting = { ...calendarOf(sources.site), sun: sunShares(sources, from, days) }
  const origins = profilesOf(past, setting, setting.sun).map(originOf)
  const weightsOf = weightsByLead(origins, setting)
  const view = emptyView()
  function expect(origin: Origin, day: number): Expected {
    const weights = weightsOf(day - origin.day.number)
    look(origin, day, setting, view)
    return { hours: byHour((hour) => predict(view, hour, weights)), scale: view.scale.slice() }
  }
  return { origins, setting, expect }
}
