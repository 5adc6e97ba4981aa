// The sun of days that no forecast reaches.
import { mean, quantile, range } from '../numbers'
import { daysBetween, deliveryDay } from '../time/day'
import { isCertain, OUTCOMES, type Outcomes } from './forecast'
import { inSteps, type SunDay } from './learning/sun-day'

type Clock = { timeZone: string; stepMinutes: number }

/** Enough days to hold every weather, and few enough to be one season. */
const USUAL = { days: 18, within: 45, fewest: 5 }
/** A day that nobody forecast may be this much further from the middle than the last one that somebody did. */
const WIDER = 1.5
/** Even a certain day says little of the next: it may bring this share of its sun, more or less. */
const LEAST_SPREAD = 0.4

/** The same hours on another date, which may have one more or one less. */
export function moveToDate<Value>(values: readonly Value[], from: string, to: string, site: Clock): Value[] {
  const { steps } = deliveryDay(from, site)
  const byMinute = new Map(steps.map(({ minute }, t) => [minute, values[t]]))
  return deliveryDay(to, site).steps.map(({ minute }) => byMinute.get(minute) ?? byMinute.get(minute - 60) ?? values[0])
}

/** Each step's spread over the last measured days before `before`. Nothing where there are too few. */
export function usualSun(site: Clock, history: readonly SunDay[], before: string, date: string): Outcomes | undefined {
  const recent = history
    .filter((day) => day.date < before && daysBetween(day.date, before) <= USUAL.within)
    .sort((a, b) => (a.date < b.date ? -1 : 1))
    .slice(-USUAL.days)
  if (recent.length < USUAL.fewest) return undefined
  const curves = recent.map((day) =>
    moveToDate(inSteps(day.actualMwh, deliveryDay(day.date, site).steps.length), day.date, date, site),
  )
  return curves[0].map((_, t) => {
    const measured = curves.map((curve) => Math.max(0, curve[t]))
    return range(0, OUTCOMES).map((k) => quantile(measured, (k + 0.5) / OUTCOMES))
  })
}

/** A forecast for another day, with the same mean and a wider spread. */
export function widenSun(outcomes: Outcomes, peakMwh = Infinity): Outcomes {
  return outcomes.map((step) => {
    const middle = mean(step)
    const reach = Math.min(1, Math.max(0, peakMwh - middle) / (middle || 1))
    if (isCertain(step)) return step.map((_, k) => middle * (1 + Math.min(LEAST_SPREAD, reach) * (k / 4 - 1)))
    const [below, above] = [middle - step[0], step[OUTCOMES - 1] - middle]
    const factor = Math.max(1, Math.min(WIDER, middle / below, (peakMwh - middle) / above))
    return step.map((mwh) => Math.max(0, middle + factor * (mwh - middle)))
  })
}
