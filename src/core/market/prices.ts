import { InputError } from '../errors'
import { mean, range } from '../numbers'
import type { Plant } from '../site/schema'
import { clockText, inWindow, type DeliveryDay } from '../time/day'
import { holdsOn } from '../time/windows'

/** Prices from files, per MWh and step. Either may be missing. */
export interface PriceInput {
  dayAhead?: number[]
  intraday?: number[]
  /** What the order really cleared at. It changes the bill for the order, and no other price. */
  cleared?: number[]
}

/** Per MWh and step, in the site's currency. */
export interface DayPrices {
  dayAhead: number[]
  intraday: number[]
  /** Paid back for a purchase that is not used. Negative where the price is. */
  credit: number[]
  export: number[]
}

export function dayPrices(site: Plant, day: DeliveryDay, given: PriceInput = {}): DayPrices {
  const markup = site.market?.intradayMarkup ?? 0.1
  const listed = given.dayAhead?.map((price) => price + markup * Math.abs(price)) ?? tariffPrices(site, day)
  const market = given.dayAhead ?? listed.map((price) => price * (site.tariff?.dayAheadFactor ?? 0.9))
  const intraday = given.intraday ?? listed
  const resale = market.map((price) => price - markup * Math.abs(price))
  const unusedPrice = site.market?.unusedPrice ?? 0
  const exportPrice = site.grid?.exportPrice ?? 0
  return {
    dayAhead: given.cleared ?? market,
    intraday,
    credit: resale.map((price, t) => Math.min(unusedPrice === 'market' ? price : unusedPrice, intraday[t], price)),
    export: resale.map((price) => (exportPrice === 'market' ? price : exportPrice)),
  }
}

function tariffPrices(site: Plant, day: DeliveryDay): number[] {
  const { tariff, name } = site
  if (!tariff)
    throw new InputError(`"${name}" has no tariff. Give a day-ahead price file, or add a tariff to the site.`)
  const bands = tariff.bands.filter((band) => holdsOn(band, day.date, site))
  return day.steps.map(({ minute }) => {
    const band = bands.find((b) => inWindow(b, minute))
    if (!band)
      throw new InputError(
        `The tariff of "${name}" has no price for ${clockText(minute)} on ${day.date}. Add a band that covers it, or give a price file.`,
      )
    return band.price
  })
}

/** Prices are per MWh, so another step length averages or repeats them. */
export function meansInSteps(values: readonly number[], count: number): number[] {
  const ratio = values.length / count
  return range(0, count).map((t) =>
    ratio > 1 ? mean(values.slice(Math.round(t * ratio), Math.round((t + 1) * ratio))) : values[Math.floor(t * ratio)],
  )
}
