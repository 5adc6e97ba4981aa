import type { DayRecord } from '../src/contract/day-record'
import type { HistoryDays } from '../src/contract/history-month'
import { SUN_MW, WORKS } from '../tests/window/works-site'
import { arrival, hearNotifications, hourly, stored, wakeAt, watchFolder } from './support/clock'
import { button, dayState, expectStep, goTo, openDay, planDay, reportEvent, stepCard } from './support/day'
import { expectAccessible } from './support/look'
import { expect, test, type Sunmill } from './support/test'
import { openWorks } from './support/works'

const DULL = SUN_MW.map((mw) => mw / 4)
const dayOf = (sunmill: Sunmill, date: string) => stored<DayRecord>(sunmill, 'day', `works_${date}`)
const pastOf = async (sunmill: Sunmill, date: string) =>
  (await stored<{ days: HistoryDays } | null>(sunmill, 'history', `works_${date.slice(0, 7)}`))?.days[date]

async function shoot(sunmill: Sunmill, name: string): Promise<void> {
  await expectAccessible(sunmill.page)
  await sunmill.screenshot(name)
  await sunmill.page.emulateMedia({ colorScheme: 'dark' })
  await expect(sunmill.page.locator('html')).toHaveAttribute('data-theme', 'dark')
  await sunmill.screenshot(`${name}-dark`)
}

/** Plans these days at `time`, on a forecast that comes through the folder. */
async function planAt(sunmill: Sunmill, time: string, dates: string[], site = WORKS) {
  await sunmill.page.clock.setFixedTime(`${time}+09:00`)
  const page = await openWorks(sunmill, site)
  const drop = await watchFolder(sunmill)
  drop('forecast.csv', hourly('mw', Object.fromEntries(dates.map((date) => [date, SUN_MW]))))
  await expect(arrival(page, 'forecast.csv')).toContainText('Taken in')
  for (const date of dates) {
    await openDay(page, date)
    await planDay(page)
  }
  return drop
}

test('a day is fed only by a watched folder', async ({ sunmill }) => {
  const date = '2030-05-10'
  const { page } = sunmill
  const drop = await planAt(sunmill, '2030-05-09T10:00', [date])
  const heard = await hearNotifications(sunmill)
  await goTo(page, 'Inbox')

  await test.step('prices and deliveries come in, and an import is undone', async () => {
    drop('prices 2030-05-10.csv', hourly('price', { [date]: SUN_MW.map((_, hour) => 60 + hour) }))
    drop('deliveries.csv', `date,product,quantity,due\n${date},Tiles,70,24:00\n`)
    await expect(arrival(page, 'deliveries.csv')).toContainText('Taken in')
    await expect(dayState(page)).toHaveText('Stale plan')
    await button(arrival(page, 'prices 2030-05-10.csv'), 'Undo').click()
    await expect(arrival(page, 'prices 2030-05-10.csv')).toContainText('Undone')
    expect([(await dayOf(sunmill, date)).prices, await pastOf(sunmill, date)]).toEqual([undefined, undefined])
    await planDay(page)
    await goTo(page, 'Inbox')
  })

  await test.step('half-written, repeated, wrong and unknown files wait', async () => {
    const before = await dayOf(sunmill, date)
    drop('forecast half.csv', hourly('mw', { [date]: DULL.slice(0, 13) }))
    drop('forecast (1).csv', hourly('mw', { [date]: SUN_MW }))
    drop('meter early.csv', hourly('mw', { [date]: DULL }))
    drop('export 17.csv', hourly('mw', { [date]: SUN_MW.map((mw) => mw * 0.9) }))
    await expect(arrival(page, 'forecast half.csv')).toContainText('There is no value for')
    await expect(arrival(page, 'forecast (1).csv')).toContainText('the same as forecast.csv')
    await expect(arrival(page, 'meter early.csv')).toContainText('has not come yet')
    await expect(arrival(page, 'export 17.csv')).toContainText('What is it?')
    expect(await dayOf(sunmill, date)).toEqual(before)
    await shoot(sunmill, 'inbox')
  })

  await test.step('today opens at now', async () => {
    await wakeAt(sunmill, `${date}T09:20`)
    await goTo(page, 'Intraday')
    await expectStep(page, '09:00')
    await expect(stepCard(page)).toContainText('assumed from the forecast')
    await expect(page.getByRole('main')).toContainText('Assumed')
    await expect(page.getByRole('main')).not.toContainText('Seen')
    drop('meter.csv', hourly('mw', { [date]: SUN_MW.slice(0, 9) }))
    await expect(stepCard(page)).toContainText('the readings until 09:00')
    await expectStep(page, '09:00')
    await expect(page.getByRole('main')).not.toContainText('Assumed')
    expect(await heard()).toEqual([])
  })

  await test.step('a dull noon changes purchases only, which is no news', async () => {
    await wakeAt(sunmill, `${date}T13:05`)
    drop('meter.csv', hourly('mw', { [date]: [...SUN_MW.slice(0, 9), ...DULL.slice(9, 13)] }))
    await expect(stepCard(page)).toContainText('the readings until 13:00')
    await expectStep(page, '13:00')
    expect(await heard()).toEqual([])
  })

  await test.step('an answer is remembered for the next file of that name', async () => {
    await goTo(page, 'Inbox')
    await arrival(page, 'export 17.csv').getByLabel('What it holds').selectOption('Solar forecast')
    await button(arrival(page, 'export 17.csv'), 'Review…').click()
    await button(page.getByRole('dialog'), 'Import').click()
    await expect(arrival(page, 'export 17.csv')).toContainText('Taken in')
    drop('export 18.csv', hourly('mw', { [date]: DULL }))
    await expect(arrival(page, 'export 18.csv')).toContainText('Taken in')
    expect((await dayOf(sunmill, date)).run!.state.update!.name).toBe('export 18.csv')
  })

  await goTo(page, 'Intraday')
  await expectStep(page, '13:00')
  await shoot(sunmill, 'intraday-now')

  await wakeAt(sunmill, '2030-05-11T00:10')
  await expect.poll(async () => (await pastOf(sunmill, date))?.settlement?.estimated).toBe(true)
})

test('a weekend with the app closed ends in History, and late corrections flow on to today', async ({ sunmill }) => {
  const [saturday, sunday, monday] = ['2030-05-11', '2030-05-12', '2030-05-13']
  const site = { ...WORKS, products: [{ id: 'tiles', name: 'Tiles', unit: 't', initialStock: 100, targetStock: 100 }] }
  const drop = await planAt(sunmill, '2030-05-10T10:00', [saturday, sunday, monday], site)
  await expect.poll(async () => !!(await dayOf(sunmill, monday)).plan).toBe(true)

  const page = await sunmill.restart()
  await page.clock.setFixedTime(`${monday}T14:30+09:00`)
  await page.reload()
  await expect(page.getByLabel('Delivery day')).toHaveValue(monday)
  await expectStep(page, '14:00')
  const heard = await hearNotifications(sunmill)
  await goTo(page, 'History')
  await expect(page.getByRole('button', { name: /1[12] May 2030.*≈/ })).toHaveCount(2)
  await expect(page.getByText('This cost is an estimate')).toBeVisible()
  await shoot(sunmill, 'history-estimate')
  const estimate = (await pastOf(sunmill, saturday))!.settlement!.cost

  await test.step('Saturday’s meter log comes on Monday', async () => {
    drop('meter.csv', hourly('mw', { [saturday]: DULL }))
    await expect(page.getByRole('button', { name: /1[12] May 2030.*≈/ })).toHaveCount(1)
    const { actualMwh, settlement } = (await pastOf(sunmill, saturday))!
    expect(actualMwh).toEqual(DULL)
    expect(settlement!.cost).toBeGreaterThan(estimate + 500)
    expect(await heard()).toEqual([])
  })

  await test.step('so does word that the press was down all Sunday', async () => {
    await page.getByRole('button', { name: /12 May 2030/ }).click()
    await button(page, 'Correct it').click()
    await button(page, 'Report an event').click()
    await page.getByRole('menuitem', { name: 'Machine breakdown' }).click()
    await page.getByLabel('From', { exact: true }).selectOption({ label: '00:00' })
    await button(page, 'Plan with it').click()
    await expect(page.getByRole('region', { name: 'Events' })).toContainText(/00:00–24:00.*60\st of Tiles short/)
    await expect.poll(heard).toEqual([expect.stringMatching(/Tile works\n.*Press from/s)])
    expect((await dayOf(sunmill, monday)).opening.stocks.tiles).toBe(0)
    await button(page, 'Today').click()
    await expect(page.getByText('The instruction has changed')).toBeVisible()
    await sunmill.screenshot('intraday-attention')
    await button(page, 'Got it').click()
    await expect(page.getByText('The instruction has changed')).toBeHidden()
  })

  await test.step('an event starts now', async () => {
    await reportEvent(page, 'Battery outage', {})
    await expect(page.getByRole('region', { name: 'Events' })).toContainText('14:00–16:00')
  })
})

test('killed during a watched import, the app makes it again and can still undo it', async ({ sunmill }) => {
  const dates = ['2026-05-08', '2026-05-09']
  const drop = await planAt(sunmill, '2026-05-07T10:00', dates)
  await wakeAt(sunmill, '2026-05-10T08:00')
  await expect.poll(async () => (await pastOf(sunmill, dates[1]))?.settlement?.foresightCost).toBeDefined()
  const costs = () => Promise.all(dates.map(async (date) => (await pastOf(sunmill, date))?.settlement?.cost))
  const before = await costs()

  // It dies once the first day is on disk, with the second, the history or the inbox still to come.
  await sunmill.app.evaluate(() => {
    const fs = process.mainModule!.require('node:fs/promises')
    const { rename } = fs
    fs.rename = async (from: string, to: string) => {
      await rename(from, to)
      if (to.endsWith('works_2026-05-08.json')) process.kill(process.pid, 'SIGKILL')
    }
  })
  await sunmill.untilExit(async () => drop('meter.csv', hourly('mw', { [dates[0]]: DULL, [dates[1]]: DULL })))

  const page = await sunmill.start()
  await goTo(page, 'Inbox')
  await expect(arrival(page, 'meter.csv')).toContainText('Taken in')
  for (const [k, date] of dates.entries()) {
    const { cost } = (await dayOf(sunmill, date)).run!.state.result
    expect(cost).toBeGreaterThan(before[k]! + 500)
    expect(await pastOf(sunmill, date)).toMatchObject({ actualMwh: DULL, settlement: { cost } })
  }
  await button(arrival(page, 'meter.csv'), 'Undo').click()
  await expect(arrival(page, 'meter.csv')).toContainText('Undone')
  expect(await costs()).toEqual(before.map((cost) => expect.closeTo(cost!, 6)))
  expect((await pastOf(sunmill, dates[0]))!.actualMwh).toBeUndefined()
})
