import { range } from '../../src/core/numbers'
import type { Site } from '../../src/core/site/schema'
import { weekdayOf } from '../../src/core/time/windows'

/** One mill that makes 10 t an hour and rests on Sundays, so a Monday morning's truck must be milled on Saturday. */
export const SILO: Site = {
  format: 1,
  name: 'Lime works',
  timeZone: 'Asia/Seoul',
  currency: 'EUR',
  stepMinutes: 60,
  planning: { days: 7 },
  products: [{ id: 'lime', name: 'Lime', unit: 't', maxStock: 400 }],
  machines: [
    {
      id: 'mill',
      name: 'Mill',
      shifts: [{ from: '06:00', to: '22:00', weekdays: [1, 2, 3, 4, 5, 6] }],
      modes: [{ product: 'lime', minRate: 5, maxRate: 10, baseMw: 0.5, kwhPerUnit: 150 }],
    },
  ],
  demand: [],
}

/** Made up: cheap at noon and at weekends, and a little different each day. */
export const pricesOn = (date: string): number[] =>
  range(0, 24).map((hour) => {
    const level = weekdayOf(date) > 5 ? 45 : 100
    return level + 3 * Math.abs(hour - 13) + ((Number(date.slice(8)) * 7 + hour * 3) % 17)
  })
