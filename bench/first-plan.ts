// Times the window from the click on Plan to the first plan that can be taken, and to the final one.
import path from 'node:path'
import type { Page } from '@playwright/test'
import { root, Sunmill } from '../e2e/support/app'
import { button, finishImport, goTo, importFile } from '../e2e/support/day'
import { startDisplay } from '../e2e/support/display'
import { loadSite } from '../src/cli/day-inputs'
import { figure, print } from '../src/cli/terminal'
import { dayKey, type DayRecord } from '../src/contract/day-record'
import type { Week } from '../src/contract/week-documents'
import { quantile } from '../src/core/numbers'
import { addDays } from '../src/core/time/day'
import { FIRST, writeMadeUpDays } from './speed/made-up-days'

const ROUNDS = 3
// Playwright's own waits look only every half second.
const canTake = (): boolean =>
  [...document.querySelectorAll('button:enabled')].some((each) => each.textContent.includes('Take the best'))
const PLANTS = {
  box: 'bench/cases/box/site.json',
  feed: 'bench/cases/feed/site.json',
  food: 'src/examples/food.json',
}

/** A site with its past days and tomorrow's forecast and prices, on the Strategy step. */
async function openPlant(sunmill: Sunmill, file: string, days: number): Promise<Page> {
  const site = await loadSite({ site: path.join(root, file) })
  const { history, prices } = writeMadeUpDays(site, sunmill.folder)
  const page = await sunmill.start()
  await page.clock.setFixedTime(`${addDays(FIRST, -1)}T10:30+02:00`)
  await sunmill.call('save', 'site', 'plant', { ...site, planning: { days } })
  await page.reload()
  await goTo(page, 'History')
  await importFile(sunmill, history, 'Import past sun')
  await importFile(sunmill, prices, 'Import past prices')
  await goTo(page, 'Forecast')
  // The first is for the sun, and the second for prices.
  await button(page, 'Choose file…').first().click()
  await finishImport(sunmill, history)
  await goTo(page, 'Strategy')
  return page
}

/** On the mean sun, of all the days that the stored plan covers. */
async function storedCost(sunmill: Sunmill): Promise<number> {
  await sunmill.page.getByRole('heading', { level: 1, name: 'Purchases' }).waitFor({ timeout: 600_000 })
  const load = async <Value>(kind: string): Promise<Value | null> =>
    ((await sunmill.call('load', kind, dayKey('plant', FIRST))) as { value: Value | null }).value
  return (await load<Week>('week'))?.cost ?? (await load<DayRecord>('day'))!.plan!.result.cost
}

/** In an app that has just started, so that no solver is warm. */
async function plan(file: string, days: number, until: 'first' | 'final'): Promise<{ seconds: number; cost: number }> {
  const sunmill = new Sunmill()
  try {
    const page = await openPlant(sunmill, file, days)
    const began = performance.now()
    await button(page, 'Plan the day').click()
    if (until === 'first') await page.waitForFunction(canTake, null, { polling: 50 })
    const offered = performance.now()
    if (until === 'first') await button(page, 'Take the best so far').click()
    const cost = await storedCost(sunmill)
    return { seconds: ((until === 'first' ? offered : performance.now()) - began) / 1000, cost }
  } finally {
    await sunmill.dispose()
  }
}

async function main(): Promise<void> {
  const stopDisplay = await startDisplay()
  print([`| Plant | Days | First plan, median s | Slowest of ${ROUNDS} | Final plan, s | First cost ÷ final |`])
  for (const [name, file] of Object.entries(PLANTS))
    for (const days of [1, 7]) {
      const firsts = []
      while (firsts.length < ROUNDS) firsts.push(await plan(file, days, 'first'))
      const times = firsts.map(({ seconds }) => seconds)
      const final = await plan(file, days, 'final')
      const seconds = [quantile(times, 0.5), Math.max(...times), final.seconds].map((each) => figure(each, 1))
      print([`| ${[name, days, ...seconds, figure(firsts[0].cost / final.cost, 3)].join(' | ')} |`])
    }
  stopDisplay()
}

void main()
