import { InputError } from '../errors'
import { quantile } from '../numbers'
import { daysBetween, deliveryDay } from '../time/day'
import { weekdayOf } from '../time/windows'
import { onClock, type PriceSite } from './prices/history'
import { stepsOf } from './prices/within-hours'

/** MW a step, by date, as a meter's file gives them. */
export type MeteredLoad = Record<string, number[]>

export interface DayBaseLoad {
  mw: number[]
  /** Set where the file does not cover the day: a sentence that says what stands in for it. */
  estimate?: string
}

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']
const NEAREST_DAYS = 5

/** A day's own values, or else the median of the nearest days like it. A holiday counts as a Sunday. */
export function baseLoadOn(site: PriceSite, metered: MeteredLoad, date: string): DayBaseLoad {
  const { steps } = deliveryDay(date, site)
  if (metered[date]?.length === steps.length) return { mw: metered[date] }
  const weekday = weekdayOf(date, site)
  const works = weekday <= 5
  const kinds: [name: string, isLike: (other: string) => boolean][] = [
    ['day', (other) => other === date],
    [WEEKDAYS[weekday - 1], (other) => weekdayOf(other, site) === weekday],
    [works ? 'working day' : 'weekend day', (other) => weekdayOf(other, site) <= 5 === works],
    ['day', () => true],
  ]
  const away = (other: string): number => Math.abs(daysBetween(other, date))
  for (const [name, isLike] of kinds) {
    const days = Object.keys(metered)
      .filter(isLike)
      .sort((a, b) => away(a) - away(b) || a.localeCompare(b))
      .slice(0, NEAREST_DAYS)
      .flatMap((other) => onClock(other, metered[other], site.timeZone) ?? [])
      .map((day) => stepsOf(day, 60 / site.stepMinutes))
    if (!days.length) continue
    const mw = steps.map(({ minute }) =>
      quantile(
        days.map((day) => day[Math.floor(minute / site.stepMinutes)]),
        0.5,
      ),
    )
    // The day itself, stored on other steps.
    if (isLike === kinds[0][1]) return { mw }
    const source = days.length > 1 ? `the nearest ${days.length} ${name}s` : `the only ${name}`
    return { mw, estimate: `The base load of ${date} is an estimate, from ${source} in the meter's file.` }
  }
  throw new InputError("The meter's file has no whole day. Import one that covers a day or more.")
}
