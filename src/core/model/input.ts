import type { Outcomes } from '../forecast/forecast'
import type { PriceInput } from '../market/prices'
import { openingOf } from '../site/opening'
import type { Demand, Opening, Plant, Site } from '../site/schema'
import type { Worth } from './worth'

/** What happened on the day. `from`, `to` and `at` are step numbers from 0; `to` is the first step after it. */
export type DayEvent =
  | { kind: 'breakdown'; machine: string; from: number; to: number }
  | { kind: 'battery-outage'; from: number; to: number }
  /** Holds a machine on a product, or idle (`null`). */
  | { kind: 'pin'; machine: string; product: string | null; from: number; to: number }
  /** Adds to the day's demand; a negative quantity takes some of it back. */
  | { kind: 'rush-order'; product: string; quantity: number; due: string }
  /** A reading replaces the computed level at the start of step `at`. */
  | { kind: 'stock-reading'; product: string; quantity: number; at: number }
  | { kind: 'battery-reading'; socMwh: number; at: number }

/** What is known, or estimated, of one day. */
export interface DayFacts {
  date: string
  outcomes: Outcomes
  prices?: PriceInput
  events?: DayEvent[]
  /** A meter's, per step, in place of the site's. */
  baseLoadMw?: number[]
  /** An order that is out, per step. A plan takes it as it is. */
  placedMwh?: number[]
  estimated?: { prices?: boolean; sun?: boolean }
}

/** All that a plan of a delivery day rests on, as plain data. */
export interface DayInput extends DayFacts {
  site: Plant
  opening: Opening
  /** Every delivery that is known. Each day takes those that fall on it. */
  demand: Demand[]
  /** Of the state in which the last day closes. */
  worth?: Worth
  /** Correlation of the outcome's rank from one hour to the next, 0 to 1. */
  persistence: number
  /** The days after this one that the plan looks at, in order. */
  later?: DayFacts[]
}

type Given = Omit<DayInput, 'site' | 'opening' | 'demand'> & Partial<Pick<DayInput, 'opening' | 'demand'>>

/** The site's own opening state and deliveries stand in for those that are not given. */
export const dayInput = (site: Site, given: Given): DayInput => ({
  ...given,
  site,
  opening: given.opening ?? openingOf(site),
  demand: given.demand ?? site.demand,
})

export function daysOf(input: DayInput): DayFacts[] {
  const { date, outcomes, prices, events, baseLoadMw, placedMwh, estimated, later = [] } = input
  return [{ date, outcomes, prices, events, baseLoadMw, placedMwh, estimated }, ...later]
}

function shiftEvent(event: DayEvent, by: number): DayEvent {
  if (!by) return event
  if ('from' in event) return { ...event, from: event.from + by, to: event.to + by }
  return 'at' in event ? { ...event, at: event.at + by } : event
}

/** The events of all days, with their steps counted from the first midnight. */
export function eventsOver(input: DayInput): DayEvent[] {
  let to = 0
  return daysOf(input).flatMap(({ events = [], outcomes }) => {
    const from = (to += outcomes.length) - outcomes.length
    return events.map((event) => shiftEvent(event, from))
  })
}

/** The same plant and deliveries over other days, from another opening. */
export function inputOver(input: DayInput, [first, ...later]: DayFacts[], opening: Opening, worth?: Worth): DayInput {
  const { site, demand, persistence } = input
  return { ...first, site, demand, persistence, opening, worth, later: later.length ? later : undefined }
}

/** Whether the last of the input's days is the last that anybody has planned. */
export const endsThePlan = ({ worth }: Pick<DayInput, 'worth'>): boolean => !worth?.ofLaterDays
