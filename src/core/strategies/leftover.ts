import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'

/**
 * The day with a worth on what is left in the battery, where the site names none: if another day follows, a surplus
 * is not lost. The worth is the day's lowest price, so it never pays to buy only in order to leave something.
 */
export function withLeftoverValue(day: DayInput): DayInput {
  const { battery } = day.site
  if (!battery || battery.endValuePerMwh !== undefined) return day
  const endValuePerMwh = Math.max(0, Math.min(...problemOf(day).prices.dayAhead))
  return { ...day, site: { ...day.site, battery: { ...battery, endValuePerMwh } } }
}
