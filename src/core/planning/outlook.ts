import { InputError } from '../errors'
import { certainSun, type Outcomes } from '../forecast/forecast'
import type { SunDay } from '../forecast/learning/sun-day'
import { FEWEST_PRICE_DAYS, forecastPrices, type PriceHistory, type PriceRequest } from '../forecast/prices/forecast'
import { moveToDate, usualSun, widenSun } from '../forecast/usual-sun'
import { meansInSteps } from '../market/prices'
import { DEFAULT_SEED } from '../methods'
import type { DayFacts } from '../model/input'
import { range } from '../numbers'
import { MOST_DAYS, type Plant } from '../site/schema'
import { addDays, deliveryDay } from '../time/day'
import { scenariosAround } from './auction/scenarios'
import { BIDDING } from '../tuning'

/** A forecast of one day's prices, per MWh and step. */
export interface PriceRange {
  prices: number[]
  p10?: number[]
  p90?: number[]
}

/** What is known when a plan is made. Records go by date. */
export interface Known {
  site: Plant
  date: string
  days: number
  /** The days that a forecast covers. */
  sun: Record<string, Outcomes>
  history?: readonly SunDay[]
  /** Real day-ahead prices, past and coming. Without any, the tariff holds. */
  prices?: PriceHistory
  intraday?: PriceHistory
  /** A bought forecast, which wins over Sunmill's own. */
  priceForecast?: Record<string, PriceRange>
  /** Anything else that is known of a day. */
  more?: Record<string, Pick<DayFacts, 'events' | 'baseLoadMw' | 'placedMwh'> & { cleared?: number[] }>
  /** Ends the outlook before the first later day that cannot be priced, and does not refuse. */
  shorten?: boolean
  seed?: number
}

export interface Outlook {
  facts: DayFacts[]
  /** For each day whose prices are an estimate, where that comes from. */
  estimates: Record<string, PriceRange & { source: 'bought' | 'learnt' }>
  /** What the planner should know of the estimates. */
  notes: string[]
  /** `[scenario][day][step]`, where the first day's prices are an estimate. A day that is known is the same in all. */
  priceScenarios?: number[][][]
}

/** The facts of each day from `date` on: as known where they are, and else estimated and marked so. */
export function lookAhead(known: Known): Outlook {
  const { site, date, days } = known
  if (!Number.isInteger(days) || days < 1 || days > MOST_DAYS)
    throw new InputError(`A plan looks 1 to ${MOST_DAYS} days ahead, not ${days}.`)
  const dates = range(0, days).map((k) => (k ? addDays(date, k) : deliveryDay(date, site).date))
  const { estimates, notes, priced, onTariff, paths } = estimatePrices(known, dates)
  const facts = priced.map((day): DayFacts => {
    const count = deliveryDay(day, site).steps.length
    const fitted = (prices?: number[]): number[] | undefined => prices && meansInSteps(prices, count)
    const { cleared, ...more } = known.more?.[day] ?? {}
    const outcomes = known.sun[day] ?? estimateSun(known, day)
    const estimated = { prices: day in estimates || onTariff.includes(day), sun: !known.sun[day] && !!site.pv?.peakMw }
    const dayAhead = fitted(known.prices?.[day] ?? estimates[day]?.prices)
    const prices = { dayAhead, intraday: fitted(known.intraday?.[day]), ...(cleared && { cleared }) }
    return { date: day, outcomes, prices, ...more, ...((estimated.prices || estimated.sun) && { estimated }) }
  })
  return {
    facts,
    estimates,
    notes,
    ...(estimates[date] && { priceScenarios: scenariosOf(known, facts, estimates, paths) }),
  }
}

/** Sunmill's own paths where it could learn them, moved onto a bought forecast if there is one. */
function scenariosOf(known: Known, facts: DayFacts[], estimates: Outlook['estimates'], paths?: Paths): number[][][] {
  const days = facts.map(({ date, prices }) => {
    const fitted = (values?: number[]): number[] | undefined =>
      values && meansInSteps(values, deliveryDay(date, known.site).steps.length)
    return { prices: prices?.dayAhead ?? [], p10: fitted(estimates[date]?.p10), p90: fitted(estimates[date]?.p90) }
  })
  const drawn = paths ?? {
    centre: days.map(({ prices }) => prices),
    scenarios: scenariosAround(days, known.site.stepMinutes / 60, known.seed ?? DEFAULT_SEED),
  }
  return drawn.scenarios.map((path) =>
    days.map(({ prices }, k) =>
      estimates[facts[k].date] ? prices.map((price, t) => price + path[k][t] - drawn.centre[k][t]) : prices,
    ),
  )
}

function estimateSun({ site, date, sun, history = [] }: Known, day: string): Outcomes {
  const { steps, stepHours } = deliveryDay(day, site)
  const last = Object.keys(sun)
    .filter((each) => each < day)
    .sort()
    .at(-1)
  if (!site.pv?.peakMw && !last) return certainSun(steps.map(() => 0))
  const usual = usualSun(site, history, date, day)
  if (usual) return usual
  if (!last)
    throw new InputError(`There is no solar forecast for ${day}, and no recent measurements. Import one of them.`)
  return widenSun(moveToDate(sun[last], last, day, site), site.pv && site.pv.peakMw * stepHours)
}

/** What the price forecast for the days from `from` learns from. */
export function priceRequestOf(
  { site, date, days, sun, history = [], prices = {} }: Known,
  from: string,
): PriceRequest {
  const past = history.flatMap((day) => (day.forecast && day.date < date ? [[day.date, day.forecast.value]] : []))
  const coming = Object.entries(sun).map(([day, outcomes]) => [day, outcomes.map((step) => step[4])])
  const left = range(0, days).filter((k) => addDays(date, k) >= from).length
  return { site, history: prices, from, days: left, sunMwh: Object.fromEntries([...past, ...coming]) }
}

/** A forecast from the first day on, and its scenarios. */
type Paths = { centre: number[][]; scenarios: number[][][] }

type Priced = Pick<Outlook, 'estimates' | 'notes'> & { priced: string[]; onTariff: string[]; paths?: Paths }

function estimatePrices(known: Known, dates: string[]): Priced {
  const { site, prices = {}, priceForecast = {} } = known
  const open = dates.filter((day) => !prices[day])
  const bought = open.flatMap((day) => (priceForecast[day] ? [[day, { ...priceForecast[day], source: 'bought' }]] : []))
  const result: Priced = { estimates: Object.fromEntries(bought), notes: [], priced: dates, onTariff: [] }
  const missing = open.filter((day) => !priceForecast[day])
  const [first] = missing
  const learns = (day: string): boolean => Object.keys(prices).filter((each) => each < day).length >= FEWEST_PRICE_DAYS
  const fromFirstDay = open[0] === dates[0] && learns(dates[0])
  const own = fromFirstDay
    ? forecastPrices({ ...priceRequestOf(known, dates[0]), scenarios: BIDDING.scenarios, seed: known.seed })
    : undefined
  result.paths = own && { centre: own.days.map((day) => day.prices), scenarios: own.scenarios }
  const onMarket = Object.keys(prices).length > 0 || bought.length > 0 || !site.tariff
  if (!first || !onMarket) return result
  const earlier = Object.keys(prices).filter((day) => day < first).length
  if (learns(first)) {
    for (const { date, ...range } of (own ?? forecastPrices(priceRequestOf(known, first))).days)
      if (missing.includes(date)) result.estimates[date] = { ...range, source: 'learnt' }
    return result
  }
  const lack = `There are no prices for ${first}, and ${earlier || 'no'} earlier ${earlier === 1 ? 'day is' : 'days are'} too few to forecast them from: that takes ${FEWEST_PRICE_DAYS}.`
  const remedy = 'Import more past prices or a bought price forecast'
  if (site.tariff) return { ...result, onTariff: missing, notes: [`${lack} The tariff stands in. ${remedy}.`] }
  if (!known.shorten || first === dates[0])
    throw new InputError(
      `${lack} ${remedy}, ${first === dates[0] ? 'or add a tariff to the site' : 'or plan fewer days'}.`,
    )
  return {
    ...result,
    priced: dates.filter((day) => day < first),
    notes: [`${lack} The plan ends before it. ${remedy}.`],
  }
}
