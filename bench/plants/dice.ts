import { outcomesOf } from '../../src/core/forecast/forecast'
import { randomOf } from '../../src/core/forecast/scenarios'
import { dayInput, type DayInput } from '../../src/core/model/input'
import { range, round } from '../../src/core/numbers'
import { parseSite } from '../../src/core/site/parse'
import { deliveryDay } from '../../src/core/time/day'
import { madeUpSun } from '../../src/examples/sun'

export interface Dice {
  between(low: number, high: number): number
  of<Value>(...values: Value[]): Value
  /** The value with this chance, and otherwise nothing. */
  maybe<Value>(chance: number, value: Value): Value | undefined
}

/** With `always`, whatever may be there is. */
export function diceOf(seed: number, always = false): Dice {
  const random = randomOf(seed, 'prove')
  return {
    between: (low, high) => round(low + (high - low) * random(), 3),
    of: (...values) => values[Math.floor(random() * values.length)],
    maybe: (chance, value) => (random() < chance || always ? value : undefined),
  }
}

/** A market's day by the hour: dear mornings and evenings, and a noon that is now and then under zero. */
export function marketPrices(dice: Dice): number[] {
  const [level, dip] = [dice.between(60, 130), dice.of(0.2, 0.4, 0.7, 1.2)]
  const bump = (hour: number, at: number, width: number): number => Math.exp(-(((hour - at) / width) ** 2))
  return range(0, 24).map((hour) => {
    const shape = 0.9 + 0.4 * bump(hour, 8, 1.5) + 0.7 * bump(hour, 19, 2) - dip * bump(hour, 13, 2.5)
    return round(level * (shape + dice.between(-0.06, 0.06)), 2)
  })
}

/** A day of a made-up site in Belgium. Without prices it needs a tariff. */
export function dayOf(plant: object, date: string, persistence: number, hourlyPrices?: number[]): DayInput {
  const file = { format: 1, timeZone: 'Europe/Brussels', currency: 'EUR', ...plant }
  const site = parseSite(JSON.parse(JSON.stringify(file)), 'a made-up site')
  const day = deliveryDay(date, site)
  const { forecast } = madeUpSun({ peakMw: site.pv?.peakMw ?? 0, latitude: 50.8, longitude: 4.4 }, day)
  const prices = hourlyPrices && { dayAhead: day.steps.map(({ minute }) => hourlyPrices[Math.floor(minute / 60)]) }
  return dayInput(site, { date, outcomes: outcomesOf(forecast), persistence, prices })
}
