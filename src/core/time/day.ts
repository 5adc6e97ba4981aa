import { DateTime } from 'luxon'
import { InputError } from '../errors'

export interface DayStep {
  /** ISO with the site's offset. */
  start: string
  date: string
  startMs: number
  /** Minutes after midnight on the local clock. Repeats when the clock goes back. */
  minute: number
}

/** A local calendar day: 23, 24 or 25 hours in equal steps. */
export interface DeliveryDay {
  date: string
  timeZone: string
  stepMinutes: number
  stepHours: number
  steps: DayStep[]
}

/** Time zones are slow, and every task lays its days out again. */
const known = new Map<string, DeliveryDay>()
const MOST_KNOWN = 64

export function deliveryDay(date: string, site: { timeZone: string; stepMinutes: number }): DeliveryDay {
  const key = `${date} ${site.timeZone} ${site.stepMinutes}`
  const day = known.get(key) ?? layOutDay(date, site.timeZone, site.stepMinutes)
  if (known.size >= MOST_KNOWN) known.clear()
  known.set(key, day)
  return day
}

function layOutDay(date: string, timeZone: string, stepMinutes: number): DeliveryDay {
  const first = DateTime.fromISO(date, { zone: timeZone })
  if (!/^\d{4}-\d\d-\d\d$/.test(date) || !first.isValid)
    throw new InputError(`"${date}" is not a date. Write it as YYYY-MM-DD, such as 2026-04-15.`)
  const endMs = DateTime.fromISO(addDays(date, 1), { zone: timeZone }).toMillis()
  const steps: DayStep[] = []
  for (let startMs = first.toMillis(); startMs < endMs; startMs += stepMinutes * 60_000) {
    const local = DateTime.fromMillis(startMs, { zone: timeZone, locale: 'en-US' })
    steps.push({
      date,
      start: local.toFormat("yyyy-MM-dd'T'HH:mm:ssZZ"),
      startMs,
      minute: local.hour * 60 + local.minute,
    })
  }
  return { date, timeZone, stepMinutes, stepHours: stepMinutes / 60, steps }
}

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10)

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / 86_400_000

export const clockMinutes = (clock: string): number => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3))

export const clockText = (minute: number): string =>
  [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':')

/** A window may wrap midnight; one that ends where it starts is the whole day. */
export function inWindow(window: { from: string; to: string }, minute: number): boolean {
  const from = clockMinutes(window.from)
  const to = clockMinutes(window.to)
  return from < to ? minute >= from && minute < to : minute >= from || minute < to
}

/** The last step that ends at or before the due time; the first step where none does. */
export function dueStep(day: Pick<DeliveryDay, 'steps' | 'stepMinutes'>, due: string): number {
  let found = 0
  day.steps.forEach((step, t) => {
    if (step.minute + day.stepMinutes <= clockMinutes(due)) found = t
  })
  return found
}
