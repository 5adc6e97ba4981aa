import fs from 'node:fs'
import path from 'node:path'
import { randomOf } from '../../src/core/forecast/scenarios'
import { range } from '../../src/core/numbers'
import type { Site } from '../../src/core/site/schema'
import { addDays, deliveryDay } from '../../src/core/time/day'
import { weekdayOf } from '../../src/core/time/windows'

export const FIRST = '2026-06-11'
const PAST_DAYS = 28

/** Made-up sun and prices up to the first day: dear mornings and evenings, a dip under the sun, and cheap weekends. */
export function writeMadeUpDays(site: Site, folder: string): { history: string; prices: string } {
  const random = randomOf(1, 'build')
  const [sun, prices] = [['time,actual,p10,p50,p90'], ['time,price']]
  for (const date of range(-PAST_DAYS, 1).map((k) => addDays(FIRST, k))) {
    const [clear, miss] = [0.35 + 0.45 * random(), 0.75 + 0.5 * random()]
    const level = (weekdayOf(date) > 5 ? 60 : 95) * (0.8 + 0.4 * random())
    for (const { start, minute } of deliveryDay(date, site).steps) {
      const hour = minute / 60
      const share = clear * Math.max(0, Math.sin((Math.PI * (hour - 6)) / 15))
      const peaks = 0.3 * Math.exp(-((hour - 8) ** 2) / 4) + 0.6 * Math.exp(-((hour - 20) ** 2) / 5)
      const mw = share * (site.pv?.peakMw ?? 0)
      sun.push([start, ...[miss, 0.7, 1, 1.25].map((factor) => (factor * mw).toFixed(4))].join())
      prices.push(`${start},${(level * (1 + peaks) - 90 * share + 8 * random()).toFixed(2)}`)
    }
  }
  const files = { history: path.join(folder, 'sun.csv'), prices: path.join(folder, 'prices.csv') }
  fs.writeFileSync(files.history, sun.join('\n'))
  fs.writeFileSync(files.prices, prices.join('\n'))
  return files
}
