import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { mersenne } from 'pure-rand/generator/mersenne'
import { range, round, sum } from '../core/numbers'
import type { DeliveryDay } from '../core/time/day'
import { weekdayOf } from '../core/time/windows'

const DAY_MS = 86_400_000

/** Between −1 and 1, and always the same for one day. The seeds are not those of the made-up sun. */
function drawsOf(dayNumber: number): () => number {
  const generator = mersenne(1_000_000 + dayNumber)
  return () => 2 * uniformFloat64(generator) - 1
}

const bump = (hour: number, peak: number, width: number): number => Math.exp(-(((hour - peak) / width) ** 2))

/**
 * Made-up day-ahead prices, always the same for one date. They have a morning and an evening peak, a dip when the sun
 * is high, cheap weekends, and spells of wind that last some days. `sunShare` is the sun of each step, from 0 to 1.
 */
export function madeUpPrices(day: DeliveryDay, sunShare: readonly number[]): number[] {
  const dayNumber = Date.parse(day.date) / DAY_MS
  const wind = sum(range(0, 6).map((back) => 0.65 ** back * drawsOf(dayNumber - back)()))
  const busy = [1, 1, 1, 1, 0.9, 0.35, 0.1][weekdayOf(day.date) - 1]
  const draw = drawsOf(-dayNumber)
  return day.steps.map(({ minute }, t) => {
    const hour = (minute + day.stepMinutes / 2) / 60
    const peaks = (12 + 34 * busy) * bump(hour, 8, 2) + (34 + 34 * busy) * bump(hour, 19, 2.4)
    const level = 62 + 24 * busy - 14 * bump(hour, 3.5, 2.5) - 16 * wind
    return round(level + peaks - (95 - 30 * busy) * sunShare[t] + 5 * draw(), 2)
  })
}
