import type { SolarSeries } from '../core/forecast/forecast'
import { parseSite } from '../core/site/parse'
import type { Plant, Site } from '../core/site/schema'
import { deliveryDay } from '../core/time/day'
import cement from './cement.json'
import flour from './flour.json'
import food from './food.json'
import { madeUpPrices } from './prices'
import { madeUpSun } from './sun'

export const EXAMPLE_NAMES = ['flour', 'cement', 'food'] as const
export type ExampleName = (typeof EXAMPLE_NAMES)[number]

/** A spring weekday, for when no date is given and the result must not depend on today's. */
export const EXAMPLE_DATE = '2026-04-15'

/** How much of a past is made up for an example. */
export const MADE_UP_DAYS = 60

export const EXAMPLES = {
  flour: {
    title: 'Flour mill',
    summary:
      'Silos, shifts and weekday trucks, planned a week ahead at market prices. Its past prices and sun are made up.',
    file: flour,
    place: { latitude: 50.9, longitude: 4.4 },
  },
  cement: {
    title: 'Cement plant',
    summary: 'Three mills and three cements in hourly steps, with 8 MW of solar panels and a large battery.',
    file: cement,
    place: { latitude: 37.5, longitude: 129.1 },
  },
  food: {
    title: 'Food line',
    summary: 'Frozen potato in 15-minute steps, with two stages, changeovers, a small cold store and a peak charge.',
    file: food,
    place: { latitude: 52.5, longitude: 5.5 },
  },
} satisfies Record<ExampleName, unknown>

/** A fresh copy, which the caller may change. */
export const exampleSite = (name: ExampleName): Site => parseSite(EXAMPLES[name].file, `the ${name} example`)

/** A made-up forecast and real sun for any date. Pass `site` if the planner has changed its step, zone or panels. */
export function exampleSun(
  name: ExampleName,
  date: string,
  site: Plant = exampleSite(name),
): { forecast: SolarSeries; actualMwh: number[] } {
  const day = deliveryDay(date, site)
  // In another zone the sun must still stand highest near that zone's noon.
  const shiftMs = deliveryDay(date, EXAMPLES[name].file).steps[0].startMs - day.steps[0].startMs
  const { latitude, longitude } = EXAMPLES[name].place
  return madeUpSun({ peakMw: site.pv?.peakMw ?? 0, latitude, longitude: longitude + (shiftMs / 3_600_000) * 15 }, day)
}

/** Whether the example pays market prices, which must then be made up for it too. The others have a tariff. */
export const needsPrices = (name: ExampleName): boolean => !('tariff' in EXAMPLES[name].file)

/** Made-up day-ahead prices for any date, per MWh. They are low when the example's sun is forecast to be strong. */
export function examplePrices(name: ExampleName, date: string, site: Site = exampleSite(name)): number[] {
  const day = deliveryDay(date, site)
  const { value } = exampleSun(name, date, { ...site, pv: { peakMw: 1 } }).forecast
  return madeUpPrices(
    day,
    value.map((mwh) => mwh / day.stepHours),
  )
}
