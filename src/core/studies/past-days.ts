import { InputError } from '../errors'
import { learnFrom, type LearntSun } from '../forecast/learning/learn'
import { SunRecord } from '../forecast/learning/record'
import { forecastInSteps, inSteps, type SunDay } from '../forecast/learning/sun-day'
import { dayPrices } from '../market/prices'
import { dayInput, type DayInput } from '../model/input'
import type { Site } from '../site/schema'
import { deliveryDay } from '../time/day'

export interface SkippedDay {
  date: string
  reason: string
}

/** What is known of a site's past. */
export interface Past {
  site: Site
  history: SunDay[]
  /** Day-ahead prices per step, by date. Without them the site's tariff applies. */
  prices?: Record<string, number[]>
  /** Days that the files hold but that could not be read, and why. */
  unread?: SkippedDay[]
}

/** A past day as it looked on the day before, and the sun that then came. */
export interface PastDay {
  day: DayInput
  deciles: LearntSun['deciles']
  actualMwh: number[]
}

/** Prices are per MWh, so another step length averages or repeats them. */
export const pricesInSteps = (prices: number[], count: number): number[] =>
  inSteps(prices, count).map((price) => (price * count) / prices.length)

/** Gives a function that sets up one past day, or says why it cannot be run. */
export function pastDays({ site, history, prices, unread = [] }: Past): (date: string) => PastDay | SkippedDay {
  const record = new SunRecord(site, history)
  const measured = new Map(history.map((day) => [day.date, day]))
  return (date) => {
    const skip = (reason: string): SkippedDay => unread.find((day) => day.date === date) ?? { date, reason }
    const sun = measured.get(date)
    if (!sun) return skip('The sun was not measured.')
    if (prices && !prices[date]) return skip('There are no day-ahead prices.')
    const delivery = deliveryDay(date, site)
    const count = delivery.steps.length
    const given = prices && { dayAhead: pricesInSteps(prices[date], count) }
    try {
      dayPrices(site, delivery, given)
      const { outcomes, deciles, persistence } = learnFrom(
        record,
        date,
        sun.forecast && forecastInSteps(sun.forecast, count),
      )
      const actualMwh = inSteps(sun.actualMwh, count).map((mwh) => Math.max(0, mwh))
      return { day: dayInput(site, { date, outcomes, persistence, prices: given }), deciles, actualMwh }
    } catch (error) {
      if (error instanceof InputError) return { date, reason: error.message }
      throw error
    }
  }
}

export const isSkipped = (day: PastDay | SkippedDay): day is SkippedDay => 'reason' in day
