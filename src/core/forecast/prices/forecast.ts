import { range, round } from '../../numbers'
import { addDays, deliveryDay } from '../../time/day'
import { errorPathsOf, type ErrorPath } from './errors'
import { dayNumber } from './history'
import { learnPrices, type PriceSources } from './model'
import { byHour } from './profiles'
import { learnWithinHours } from './within-hours'

export type { PriceHistory, PriceSite } from './history'
export { FEWEST_PRICE_DAYS } from './model'

export interface PriceRequest extends PriceSources {
  /** The first day to forecast. Prices of this day and later ones are not read. */
  from: string
  days: number
  /** How many whole paths to draw. Default: none. */
  scenarios?: number
  seed?: number
}

/** Per MWh and step. */
export interface PriceDay {
  date: string
  prices: number[]
  p10: number[]
  p90: number[]
}

export interface PriceForecast {
  days: PriceDay[]
  /** By scenario, day and step. They are equally likely, and lie around `prices`. */
  scenarios: number[][][]
  learntFromDays: number
}

/** Forecasts day-ahead prices from the site's own past ones. docs/prices.md gives the method. */
export function forecastPrices(request: PriceRequest): PriceForecast {
  const { site, from, days, scenarios = 0, seed = 1 } = request
  const calendar = range(0, Math.max(1, days)).map((k) => deliveryDay(k ? addDays(from, k) : from, site))
  const model = learnPrices(request, from, days)
  const origin = model.origins[model.origins.length - 1]
  const learntFromDays = model.origins.length
  if (days < 1) return { days: [], scenarios: range(0, scenarios).map(() => []), learntFromDays }
  const leads = calendar.map(({ date }) => dayNumber(date) - origin.day.number)
  const { all, drawn } = errorPathsOf(model, leads, scenarios, seed)
  const within = learnWithinHours(
    model.origins.map(({ day }) => day),
    60 / site.stepMinutes,
  )

  const forecasts = calendar.map(({ date, steps }, k) => {
    const { hours, scale } = model.expect(origin, dayNumber(date))
    const onSteps = (values: ArrayLike<number>): number[] =>
      steps.map(({ minute }) => round(values[Math.floor(minute / site.stepMinutes)], 4))
    function follow(path: ErrorPath): Float64Array {
      const { day, errors } = path[k]
      const missed = within.missed(day)
      const prices = within.spread(byHour((hour) => hours[hour] + scale[hour] * errors[hour]))
      for (let step = 0; step < prices.length; step++) prices[step] += missed[step]
      return prices
    }
    const prices = within.spread(hours)
    const { low, high } = rangeOf(all.map(follow), prices)
    return {
      day: { date, prices: onSteps(prices), p10: onSteps(low), p90: onSteps(high) },
      scenarios: drawn.map((path) => onSteps(follow(path))),
    }
  })
  return {
    days: forecasts.map(({ day }) => day),
    scenarios: drawn.map((_, s) => forecasts.map((forecast) => forecast.scenarios[s])),
    learntFromDays,
  }
}

/** P10 and P90 of the paths, step by step. The range always holds the forecast. */
function rangeOf(paths: Float64Array[], prices: Float64Array): { low: Float64Array; high: Float64Array } {
  const [low, high] = [prices.slice(), prices.slice()]
  const column = new Float64Array(paths.length)
  const tenth = Math.round((paths.length + 1) / 10) - 1
  for (let step = 0; step < prices.length; step++) {
    for (let k = 0; k < paths.length; k++) column[k] = paths[k][step]
    column.sort()
    low[step] = Math.min(low[step], column[tenth])
    high[step] = Math.max(high[step], column[paths.length - 1 - tenth])
  }
  return { low, high }
}
