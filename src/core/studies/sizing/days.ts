import { InputError } from '../../errors'
import { sampleDays, weatherOf } from '../../forecast/scenarios'
import type { DayInput } from '../../model/input'
import { addDays } from '../../time/day'
import { isSkipped, pastDays, type Past } from '../past-days'
import { representative } from './representative-days'

/** A day to plan, and the suns on which its plan is run. */
export interface SizingDay {
  day: DayInput
  suns: number[][]
}

export interface SizingDays {
  days: SizingDay[]
  basis: 'history' | 'forecast'
  /** What the days stand for, and what they do not. */
  sentence: string
}

/** A history with fewer days lacks a season. */
const NEARLY_A_YEAR = 300

/** Days of the history's last year if it has two that can be run, else days drawn from the `current` forecast. */
export function sizingDays(past: Past, current: DayInput | undefined, count: number, seed: number): SizingDays {
  const priced = past.history
    .filter(({ date }) => !past.prices || past.prices[date])
    .sort((a, b) => (a.date < b.date ? -1 : 1))
  const year = priced.filter(({ date }) => date > addDays(priced[priced.length - 1].date, -365))
  // The very first day has nothing to be planned from, unless it has a forecast.
  const usable = year.filter((day) => day.forecast || day !== priced[0])
  const chosen = representative(usable, count, past.prices)
    .map(({ date }) => date)
    .sort()
    .map(pastDays(past))
  const days = chosen.flatMap((day) => (isSkipped(day) ? [] : [{ day: day.day, suns: [day.actualMwh] }]))
  if (days.length > 1) {
    const caveat = year.length < NEARLY_A_YEAR ? ' That is less than a year: other seasons will differ.' : ''
    const sentence = `Run on ${days.length} days that stand for the ${year.length} from ${year[0].date} to ${year[year.length - 1].date}.`
    return { days, basis: 'history', sentence: sentence + caveat }
  }
  if (!current) {
    const why = chosen.find(isSkipped)?.reason ?? 'It needs at least two measured days with prices.'
    throw new InputError(`The history has too few days to size on. ${why} Give more history, or a forecast.`)
  }
  return {
    days: [{ day: current, suns: sampleDays(weatherOf(current), count, seed, 'judge') }],
    basis: 'forecast',
    sentence: `Run on ${count} days drawn from the forecast for ${current.date}. One day is no year: take the yearly figures as a first hint, and add history before you invest.`,
  }
}
