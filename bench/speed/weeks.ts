import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { loadSite } from '../../src/cli/day-inputs'
import { figure } from '../../src/cli/terminal'
import { sum } from '../../src/core/numbers'
import type { WeekPlan } from '../../src/core/plan/week'
import { addDays } from '../../src/core/time/day'
import { root } from './cases'
import { FIRST, writeMadeUpDays } from './made-up-days'
import { sunmill } from './measure'

const PLANTS = ['silos', 'box', 'feed']
/** Days, and the effort. The first is what the others are set against. */
const PLANS = [
  [1, 'normal'],
  [7, 'quick'],
  [7, 'normal'],
  [14, 'normal'],
] as const
const BACKTEST_DAYS = 5

/** The default strategy over one day, a week and two, and a backtested day at the auction. */
export async function weeks(): Promise<string[][]> {
  const rows = [['Plant', 'Work', 'Seconds', 'Against one day', 'Peak MB', 'Units short']]
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sunmill-'))
  try {
    for (const name of PLANTS) {
      const site = path.join(root, 'bench/cases', name, 'site.json')
      const { history, prices } = writeMadeUpDays(await loadSite({ site }), folder)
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
