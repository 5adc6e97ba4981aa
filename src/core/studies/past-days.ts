import { InputError } from '../errors'
import { certainSun } from '../forecast/forecast'
import { learnFrom, type LearntSun } from '../forecast/learning/learn'
import { SunRecord } from '../forecast/learning/record'
import { forecastInSteps, inSteps, type SunDay } from '../forecast/learning/sun-day'
import { dayPrices, meansInSteps } from '../market/prices'
import { dayInput, type DayFacts, type DayInput } from '../model/input'
import { range } from '../numbers'
import { lookAhead, type Known } from '../planning/outlook'
import type { Site } from '../site/schema'
import { addDays, deliveryDay } from '../time/day'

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

/** A past day with its real prices and its sun as forecast the day before, and the sun that then came. */
export interface PastDay {
  day: DayInput
  deciles: LearntSun['deciles']
  actualMwh: number[]
}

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
    const given = prices && { dayAhead: meansInSteps(prices[date], count) }
    try {
      dayPrices(site, delivery, given)
      const forecast = sun.forecast && forecastInSteps(sun.forecast, count)
      const { outcomes, deciles, persistence } = learnFrom(record, date, forecast)
      const actualMwh = measuredMwh(sun, count)
      return { day: dayInput(site, { date, outcomes, persistence, prices: given }), deciles, actualMwh }
    } catch (error) {
      if (error instanceof InputError) return { date, reason: error.message }
      throw error
    }
  }
}

const measuredMwh = (sun: SunDay, count: number): number[] =>
  inSteps(sun.actualMwh, count).map((mwh) => Math.max(0, mwh))

export const isSkipped = (day: PastDay | SkippedDay): day is SkippedDay => 'reason' in day

/** What a planner knew of a day and those after it. The day's own prices count only where they were `published`. */
export function knownBefore({ site, history, prices }: Past, day: DayInput, days: number, published = true): Known {
  const last = published ? day.date : addDays(day.date, -1)
  return {
    site,
    date: day.date,
    days,
    sun: { [day.date]: day.outcomes },
    history: history.filter(({ date }) => date < day.date),
    prices: prices && Object.fromEntries(Object.entries(prices).filter(([date]) => date <= last)),
    shorten: true,
  }
}

/** The days after this one, as they were estimated then. */
export const estimatedLater = (past: Past, day: DayInput, days: number): DayFacts[] | undefined =>
  days > 1 ? lookAhead(knownBefore(past, day, days)).facts.slice(1) : undefined

/** The days after this one as they really came, and as estimated then where they are not on record. */
export function realLater(past: Past, day: DayInput, days: number): DayFacts[] | undefined {
  if (days === 1) return undefined
  const dates = range(1, days).map((k) => addDays(day.date, k))
  const real = past.history
    .filter(({ date }) => dates.includes(date))
    .map((sun) => [sun.date, certainSun(measuredMwh(sun, deliveryDay(sun.date, past.site).steps.length))])
  const known = knownBefore(past, day, days)
  return lookAhead({ ...known, sun: { ...known.sun, ...Object.fromEntries(real) }, prices: past.prices }).facts.slice(1)
}
