import type { Buying } from '../../../../../core/market/terms'
import { usualTerms } from '../../../../../core/site/buying'
import { emptySite, withLastingIds, withoutEmptyGroups } from '../../../../../core/site/editing'
import { addMachines, usualBattery, WORKING_HOURS, type MachineLine } from '../../../../../core/site/first-site'
import { nameOf } from '../../../../../core/site/names'
import { normaliseSite } from '../../../../../core/site/normalise'
import type { Site } from '../../../../../core/site/schema'

/** All that the guided path asks. */
export interface Answers {
  name: string
  timeZone: string
  currency: string
  /** A position in `WORKING_HOURS`. */
  hours: number
  baseLoadMw?: number
  solarMw?: number
  batteryMwh?: number
  sheet: string
  lines: MachineLine[]
  /** By the product's name. */
  products: Map<string, { perDay?: number; maxStock?: number; initialStock?: number }>
  buying: Buying
  price?: number
  nightPrice?: number
}

export const NIGHT = { from: '22:00', to: '06:00' }

function tariffOf({ buying, price, nightPrice }: Answers): Site['tariff'] {
  if (price === undefined) return undefined
  const night = nightPrice === undefined ? [] : [{ ...NIGHT, price: nightPrice }]
  const bands = [...night, { from: '00:00', to: '24:00', price }]
  // At market prices it only stands in for them, and buying ahead earns no discount.
  return buying === 'tariff' ? { bands } : { bands, dayAheadFactor: 1 }
}

/** The site as far as it has been described. */
export function siteOfAnswers(answers: Answers): Site {
  const { baseLoadMw, solarMw, batteryMwh } = answers
  const { shifts, weekdays, due } = WORKING_HOURS[answers.hours]
  const site = normaliseSite(emptySite(answers.name, answers.timeZone, answers.currency))
  addMachines(site, answers.lines, shifts)
  for (const product of site.products) {
    const { perDay, ...store } = answers.products.get(nameOf(product)) ?? {}
    Object.assign(product, store)
    if (perDay) site.demand.push({ product: product.id, quantity: perDay, due, weekdays })
  }
  const power = {
    baseLoadMw,
    pv: solarMw ? { peakMw: solarMw } : undefined,
    battery: batteryMwh ? usualBattery(batteryMwh) : undefined,
    tariff: tariffOf(answers),
    market: usualTerms(answers.buying, site),
  }
  return normaliseSite(withoutEmptyGroups(withLastingIds({ ...site, ...power })))
}
