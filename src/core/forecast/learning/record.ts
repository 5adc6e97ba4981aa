import { DateTime } from 'luxon'
import { quantile, range } from '../../numbers'
import type { Site } from '../../site/schema'
import type { SolarSeries } from '../forecast'
import { bandOf, forecastInSteps, inSteps, type SunDay } from './sun-day'
import { SKY } from './tuning'

const DAY_MS = 86_400_000
export const YEAR_DAYS = 365

/** Days since 1970, so that dates can be subtracted. */
export const dayNumber = (date: string): number => Date.parse(date) / DAY_MS

export type SunSite = Pick<Site, 'timeZone' | 'stepMinutes' | 'pv'>

/** A day by slots: steps counted from midnight UTC, which keep their place under the sun when the clock changes. */
export interface SlotDay {
  actual: number[]
  forecast?: SolarSeries
}

/** A site's past days by number. Each is laid out when first asked for, so a long history costs nothing unused. */
export class SunRecord {
  readonly slotsPerHour: number
  readonly slots: number
  private readonly given: Map<number, SunDay>
  private readonly laidOut = new Map<number, SlotDay>()
  private readonly skies = new Map<number, number[] | undefined>()

  constructor(
    readonly site: SunSite,
    history: readonly SunDay[],
  ) {
    this.slotsPerHour = 60 / site.stepMinutes
    this.slots = 24 * this.slotsPerHour
    this.given = new Map(history.map((day) => [dayNumber(day.date), day]))
  }

  /** The slot of each step of a local day. */
  slotsOf(day: number): number[] {
    const [first, end] = [day, day + 1].map((number) => {
      const midnight = DateTime.fromISO(new Date(number * DAY_MS).toISOString().slice(0, 10), {
        zone: this.site.timeZone,
      })
      return Math.floor(midnight.toMillis() / (this.site.stepMinutes * 60_000))
    })
    return range(first, end).map((step) => step % this.slots)
  }

  at(day: number): SlotDay | undefined {
    const given = this.given.get(day)
    if (given && !this.laidOut.has(day)) {
      const slots = this.slotsOf(day)
      this.laidOut.set(day, {
        actual: this.bySlot(inSteps(given.actualMwh, slots.length), slots),
        forecast: given.forecast && this.forecastBySlot(given.forecast, slots),
      })
    }
    return this.laidOut.get(day)
  }

  /** What a clear sky gives in each slot, judged on earlier days alone. None if no day of the season is known. */
  clearSky(day: number): number[] | undefined {
    if (!this.skies.has(day)) {
      const lately = range(day - SKY.days, day)
      const yearAgo = range(day - YEAR_DAYS - SKY.daysAroundYearAgo, day - YEAR_DAYS + SKY.daysAroundYearAgo)
      const seen = [...lately, ...yearAgo].flatMap((other) => this.at(other) ?? [])
      const brightest = (slot: number): number =>
        quantile(
          seen.map(({ actual }) => actual[slot]),
          SKY.share,
        )
      this.skies.set(day, seen.length ? range(0, this.slots).map(brightest) : undefined)
    }
    return this.skies.get(day)
  }

  private forecastBySlot(forecast: SolarSeries, slots: number[]): SolarSeries {
    const { value, p10, p90 } = bandOf(forecastInSteps(forecast, slots.length))
    return {
      value: this.bySlot(value, slots),
      p10: p10 && this.bySlot(p10, slots),
      p90: p90 && this.bySlot(p90, slots),
    }
  }

  private bySlot(values: readonly number[], slots: number[]): number[] {
    const laid = Array<number>(this.slots).fill(0)
    slots.forEach((slot, t) => (laid[slot] = Math.max(0, values[t])))
    return laid
  }
}
