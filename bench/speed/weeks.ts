import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { loadSite } from '../../src/cli/day-inputs'
import { figure } from '../../src/cli/terminal'
import { randomOf } from '../../src/core/forecast/scenarios'
import { range, sum } from '../../src/core/numbers'
import type { WeekPlan } from '../../src/core/plan/week'
import type { Site } from '../../src/core/site/schema'
import { addDays, deliveryDay } from '../../src/core/time/day'
import { weekdayOf } from '../../src/core/time/windows'
import { root } from './cases'
import { sunmill } from './measure'

const PLANTS = ['silos', 'box', 'feed']
/** Days, and the effort. The first is what the others are set against. */
const PLANS = [
  [1, 'normal'],
  [7, 'quick'],
  [7, 'normal'],
  [14, 'normal'],
] as const
const FIRST = '2026-06-11'
const PAST_DAYS = 28
const BACKTEST_DAYS = 5

/** Made-up sun and prices up to the first day: dear mornings and evenings, a dip under the sun, and cheap weekends. */
function writeFiles(site: Site, folder: string): { history: string; prices: string } {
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

/** The default strategy over one day, a week and two, and a backtested day at the auction. */
export async function weeks(): Promise<string[][]> {
  const rows = [['Plant', 'Work', 'Seconds', 'Against one day', 'Peak MB', 'Units short']]
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sunmill-'))
  try {
    for (const name of PLANTS) {
      const site = path.join(root, 'bench/cases', name, 'site.json')
      const { history, prices } = writeFiles(await loadSite({ site }), folder)
      const inputs = ['--site', site, '--history', history, '--prices', prices]
      let oneDay = 0
      for (const [days, effort] of PLANS) {
        const asked = ['--date', FIRST, '--days', String(days), '--effort', effort]
        const run = await sunmill<WeekPlan>(['plan', ...inputs, ...asked])
        const short = sum(run.value.days.flatMap((day) => day.shortfalls.map(({ quantity }) => quantity)))
        oneDay ||= run.seconds
        const figures = [figure(run.seconds, 1), figure(run.seconds / oneDay, 2), figure(run.peakMb), figure(short)]
        rows.push([name, `A ${effort} plan of ${days} ${days === 1 ? 'day' : 'days'}`, ...figures])
      }
      if (name !== 'silos') continue
      const span = ['--from', addDays(FIRST, 1 - BACKTEST_DAYS), '--to', FIRST]
      const run = await sunmill(['backtest', ...inputs, ...span, '--days', '7', '--strategies', 'auto'])
      rows.push([
        name,
        'A backtested day, 7 days ahead',
        figure(run.seconds / BACKTEST_DAYS, 1),
        '',
        figure(run.peakMb),
        '',
      ])
    }
  } finally {
    fs.rmSync(folder, { recursive: true })
  }
  return rows
}
