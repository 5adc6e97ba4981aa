import { gunzipSync } from 'node:zlib'
import fs from 'node:fs'
import path from 'node:path'
import type { Locator, Page } from '@playwright/test'
import ExcelJS from 'exceljs'
import { range, sum } from '../src/core/numbers'
import { addDays } from '../src/core/time/day'
import { exampleSun } from '../src/examples'
import { BELL, historyCsv, madeUpHistory, PRESS_SHOP, pricesCsv } from '../tests/made-up-history'
import { button, chooseFromMenu, expectStep, goTo, importFile, openDay, planDay, skipTo } from './support/day'
import { expectAccessible } from './support/look'
import { fillIn } from './support/site'
import { expect, test, type Sunmill } from './support/test'
import { importSun, seriesFile } from './support/works'

const days = madeUpHistory('2025-04-01', 50, { bias: 0.85 })
const SLOW = { timeout: 240_000 }

async function withSite(sunmill: Sunmill, site: object = PRESS_SHOP): Promise<Page> {
  await sunmill.call('save', 'site', 'press', site)
  await sunmill.page.reload()
  return sunmill.page
}

const importPast = (sunmill: Sunmill, opener: string, csv: string): Promise<void> =>
  importFile(sunmill, sunmill.file('past.csv', csv), opener)

const totals = (page: Page): Locator => page.getByRole('group', { name: 'The month in all' })

/** The first amount of money in a text. */
function euros(text: string): number {
  const [, minus, digits] = /(−?)€([\d,.]+)/.exec(text)!
  return (minus ? -1 : 1) * Number(digits.replaceAll(',', ''))
}

test('past days are imported and learnt from, and a finished day is settled and exported', async ({ sunmill }) => {
  let page = await withSite(sunmill)
  await goTo(page, 'History')
  await expect(page.getByText('No past days yet')).toBeVisible()
  await importPast(sunmill, 'Import past sun', historyCsv(days))
  await expect(page.getByText('Added the sun of 50 days.')).toBeVisible()
  await expect(totals(page)).toContainText('20 days measured')
  await button(page, /20 May 2025/).press('ArrowUp')
  await expect(page.getByRole('region', { name: /13 May 2025/ })).toContainText('against a forecast of')
  await expectAccessible(page)

  await openDay(page, '2025-05-21')
  await goTo(page, 'Forecast')
  await button(page, /past days/).click()
  await expect(page.getByText(/range comes from the last 72 hours and 50 measured days/)).toBeVisible()
  await expect(page.getByRole('region', { name: /How far to trust/ })).toContainText('Over the last 30 days')
  await expectAccessible(page)
  await planDay(page)
  await goTo(page, 'Intraday')
  await skipTo(page, '24:00')

  await goTo(page, 'History')
  await importPast(sunmill, 'Import past prices', pricesCsv([{ date: '2025-06-30' }]))
  await expect(page.getByText('Added the prices of 1 day.')).toBeVisible()

  // History opens on the day that was closed, and not on its last.
  page = await sunmill.restart()
  await goTo(page, 'History')
  const detail = page.getByRole('region', { name: /21 May 2025/ })
  await expect(detail.getByRole('definition')).toHaveCount(7, SLOW)
  await expect(detail).toContainText('nothing is learnt from this day')
  await expect(page.getByRole('img', { name: /^press: part/ })).toBeVisible()
  await expectAccessible(page)
  await sunmill.screenshot('history-day')

  await button(page, 'Open the order').click()
  await expect(page.getByRole('region', { name: 'Order', exact: true }).getByRole('row')).toHaveCount(26)
  await goTo(page, 'History')

  await button(page, 'Export month').click()
  const workbook = await new ExcelJS.Workbook().xlsx.readFile(await sunmill.saved())
  const rowsOf = (sheet: string) =>
    (workbook.getWorksheet(sheet)!.getSheetValues() as ExcelJS.CellValue[][]).filter((row) => row?.[1] instanceof Date)
  const rows = rowsOf('Days')
  expect(rows).toHaveLength(21)
  expect(rows[0][4]).toBeCloseTo(sum(days[30].actualMwh), 2)
  const [cost, , nothingAhead, foresight] = rows[20].slice(7) as number[]
  expect(foresight).toBeLessThanOrEqual(cost + 0.01)
  expect(nothingAhead).toBeGreaterThan(cost)
  expect(sum(rowsOf('Production').map((row) => Number(row[6])))).toBeCloseTo(120, 2)

  await chooseFromMenu(page, 'Remove', 'All imported days')
  await button(page.getByRole('dialog'), 'Remove').click()
  await expect(totals(page)).toContainText(', 0 days measured')
  await expect(totals(page)).toContainText('1 day run')

  await importPast(sunmill, 'Import past sun', historyCsv([{ ...days[0], date: '2025-05-21' }]))
  await expect(totals(page)).toContainText('1 day measured')
  // A cell that is too low for both cost and sun cuts the comma of €1,234 to a point.
  const inCell = button(page, /21 May 2025/).locator('strong')
  expect(await inCell.evaluate((cost) => cost.scrollHeight - cost.clientHeight)).toBe(0)
})

test('a backtest and a sizing run on the imported days', async ({ sunmill }) => {
  const page = await withSite(sunmill)
  await goTo(page, 'Backtest')
  await page.getByRole('link', { name: 'Import in History' }).click()
  await importPast(sunmill, 'Import past sun', historyCsv(days))
  await importPast(sunmill, 'Import past prices', pricesCsv(days.slice(0, -1)))
  await expect(page.getByText('Added the prices of 49 days.')).toBeVisible()

  await goTo(page, 'Backtest')
  await button(page, 'Run backtest').click()
  await button(page, 'Cancel').click()
  await page.getByLabel('First day').fill('2025-05-16')
  await page.getByLabel('Last day').fill('2025-05-21')
  await button(page, 'Run backtest').click()
  await page.getByText('2 days skipped').click(SLOW)
  await expect(page.getByRole('table', { name: 'Skipped days' })).toContainText(/no day-ahead prices.*not measured/)
  await page.getByText('2 days skipped').click()
  await expect(page.getByRole('heading', { name: '4 days' })).toBeVisible()
  await expect(page.getByRole('row', { name: /^Forecast order/ })).toContainText(/€\d.*% to .*%.*€/)
  await expect(page.getByRole('img', { name: 'Savings added up day by day' })).toBeVisible()
  await expectAccessible(page)

  await button(page, 'Export').click()
  const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(await sunmill.saved())).worksheets
  const [header, ...rows] = (sheet.getSheetValues() as ExcelJS.CellValue[][]).filter((row) => row?.length > 2)
  expect(header.slice(1)).toEqual([
    'Date',
    ...['Best order', 'Forecast order', 'Nothing ahead', 'With the sun known', 'Without regard to price'].map(
      (name) => `${name} (EUR)`,
    ),
  ])
  expect(rows.map((row) => row[1])).toEqual([16, 17, 18, 19].map((day) => new Date(`2025-05-${day}`)))
  for (const [column, name] of ['Best order', 'Forecast order', 'Nothing ahead'].entries()) {
    const shown = euros(await page.getByRole('row', { name: new RegExp(`^${name}`) }).innerText())
    expect(Math.round(sum(rows.map((row) => Number(row[column + 2]))))).toBe(shown)
  }

  await goTo(page, 'Sizing')
  await page.getByLabel('Solar sizes').fill('4')
  await page.getByLabel('Battery sizes').fill('0, 1')
  await page.getByLabel('Days', { exact: true }).fill('3')
  await button(page, 'Run sizing').click()
  await expect(page.getByText(/Run on 3 days.*less than a year/)).toBeVisible(SLOW)
  const larger = page.getByRole('row', { name: /^4\sMWp 1\sMWh/ })
  await page.getByLabel('Price of solar').fill('700000')
  await page.getByLabel('Price of solar').blur()
  await expect(larger).toContainText(/€2,100,000\s*\d+\.\d years/)
  const costOfLarger = async () => euros(await larger.innerText())
  const unsold = await costOfLarger()
  await button(page, 'Surplus is sold').click()
  await expect.poll(costOfLarger).toBeLessThan(unsold - 50)
  await expect(page.getByRole('row', { name: /As today/ })).toHaveCount(1)
  await expectAccessible(page)

  await test.step('both outlast a restart and go into a backup, and the sizing exports', async () => {
    const page = await sunmill.restart()
    await expect(page.getByRole('row', { name: /^4\sMWp 1\sMWh/ })).toContainText('€2,100,000')
    await sunmill.screenshot('sizing-kept')
    await button(page, 'Export').click()
    const [sizes] = (await new ExcelJS.Workbook().xlsx.readFile(await sunmill.saved())).worksheets
    const rows = sizes.getSheetValues() as ExcelJS.CellValue[][]
    const row = rows.find((row) => row?.slice(1, 4).join() === '4,1,Not sold')!
    expect([Math.round(Number(row[4])), row[8]]).toEqual([unsold, 2_100_000])

    await sunmill.menu('back-up')
    const { documents } = JSON.parse(gunzipSync(fs.readFileSync(await sunmill.saved())).toString())
    await sunmill.answerMessage()
    expect(documents.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['backtest', 'sizing']))

    await goTo(page, 'Site')
    await page.getByLabel('Currency', { exact: true }).fill('CHF')
    await button(page, 'Save site').click()
    await goTo(page, 'Backtest')
    await expect(page.getByText('The site has changed since')).toBeVisible()
    await expect(page.getByRole('heading', { name: '4 days' })).toBeVisible()
    await expect(page.getByRole('row', { name: /^Forecast order/ })).toContainText('€')
    await expect(page.getByLabel('First day')).toHaveValue('2025-05-16')
  })
})

test('with no history, sizing warns and no estimate is made; made-up days give one, and the sun moves its outlook', async ({
  sunmill,
}) => {
  await sunmill.call('save', 'settings', 'app', { theme: 'system', examples: { press: 'cement' } })
  await sunmill.page.clock.setFixedTime('2025-06-10T11:30+09:00')
  const page = await withSite(sunmill)
  const sunCard = page.getByRole('region', { name: 'Sun and prices' })

  await test.step('one forecast is sized on, with a warning', async () => {
    await button(page, "Use the example's forecast").click()
    await goTo(page, 'Sizing')
    await fillIn(page, { 'Solar sizes (MWp)': '2', 'Battery sizes (MWh)': '', Days: '3' })
    await button(page, 'Run sizing').click()
    await expect(page.getByText(/3 days drawn from the forecast for 11 Jun 2025\. One day is no year/)).toBeVisible(
      SLOW,
    )
    const [today, larger] = await page.getByRole('row', { name: /MWp/ }).allInnerTexts()
    expect(today).toContain('As today')
    expect(euros(larger)).toBeLessThan(euros(today))
  })

  await test.step('an estimate needs past days', async () => {
    await goTo(page, 'Forecast')
    await button(page, 'Remove forecast').click()
    await button(page, 'Estimate from past days').click()
    await expect(sunCard).toContainText('There is no forecast for 11 Jun 2025')
    await page.getByRole('link', { name: 'Open History' }).click()
    await button(page, 'Add 60 made-up days').click()
    await expect(totals(page)).toContainText('9 days measured')
    await expect(page.getByLabel('Month', { exact: true }).getByRole('option')).toHaveText([
      'June 2025',
      'May 2025',
      'April 2025',
    ])
    await expect(button(page, 'Add 60 made-up days')).toBeHidden()
    await expect(page.getByRole('region', { name: /9 June 2025/ })).toContainText('Both are made up.')
    await goTo(page, 'Backtest')
    await expect(page.getByText('The sun of 60 days in the history is made up.')).toBeVisible()
  })

  await test.step('the estimate lies among the days that it rests on', async () => {
    await goTo(page, 'Forecast')
    await button(page, 'Estimate from past days').click()
    await expect(sunCard).toContainText(/No forecast came.*60 measured days.*made-up days/)
    await expect(page.getByRole('region', { name: 'How far to trust the estimate' })).toContainText(
      /inside the range \d+%/,
    )
    const expected = Number(/([\d.]+)\sMWh expected/.exec(await sunCard.innerText())![1])
    const past = range(1, 31).map((back) =>
      sum(exampleSun('cement', addDays('2025-06-10', -back), PRESS_SHOP as never).actualMwh),
    )
    expect(Math.abs(expected / (sum(past) / 30) - 1)).toBeLessThan(0.25)
  })

  await test.step('a dark morning lowers the outlook only when that is switched on', async () => {
    await planDay(page)
    await goTo(page, 'Intraday')
    await skipTo(page, '10:00')
    await page.getByLabel('Solar output').fill('0')
    await page.keyboard.press('Enter')
    await expect(button(page, 'Accept')).toBeEnabled()
    const heading = async () => euros(await page.getByRole('group', { name: 'The day is heading for' }).innerText())
    const unmoved = await heading()
    await expect(page.getByText('Outlook', { exact: true })).toBeHidden()
    await chooseFromMenu(page, 'More', 'Advanced')
    await page.getByLabel('The sun so far moves the outlook').selectOption('As far as errors persist')
    await button(page, 'Done').click()
    await expect(page.getByText('Outlook', { exact: true })).toBeVisible()
    await expectStep(page, '10:00')
    expect(await heading()).toBeGreaterThan(unmoved)
  })

  await test.step('real sun takes the place of all made-up days', async () => {
    await goTo(page, 'History')
    await importPast(sunmill, 'Import past sun', historyCsv(days.slice(0, 3)))
    await expect(page.getByText('Added the sun of 3 days. The made-up days are removed.')).toBeVisible()
    await expect(page.getByLabel('Month', { exact: true }).getByRole('option')).toHaveText(['April 2025'])
    await expect(totals(page)).toContainText('3 days measured')
  })
})

test('past forecasts give a point forecast its spread, and widen a range that proved too narrow', async ({
  sunmill,
}) => {
  const page = await withSite(sunmill)
  const sunCard = page.getByRole('region', { name: 'Sun and prices' })
  const mw = BELL.map((share) => 0.6 * share)
  await goTo(page, 'History')
  await importPast(sunmill, 'Import past sun', historyCsv(days))
  await openDay(page, '2025-05-21')
  await goTo(page, 'Forecast')

  await importSun(sunmill, 'point.csv', mw)
  await expect(sunCard).toContainText(/\d+ past forecasts: expect 1\d% less sun.*the range is that of their misses/)
  const trust = page.getByRole('region', { name: 'How far to trust the forecast' })
  await expect(trust.getByRole('img')).toBeVisible()
  await expect(trust).toContainText(/inside the range [78]\d%/)

  const band = mw.map((value) => [0.95 * value, value, 1.05 * value].join())
  await importPast(
    sunmill,
    'Replace forecast',
    fs.readFileSync(await seriesFile(sunmill, 'band.csv', 'p10,p50,p90', band), 'utf8'),
  )
  await expect(sunCard).toContainText(/the range is \d{3}% wider than the forecast's own/)

  // The first day of the history has none before it, whatever came later.
  await openDay(page, '2025-04-01')
  await importSun(sunmill, 'first.csv', mw)
  await expect(sunCard).toContainText('The range is a default')
})

test('of five years, History reads only the month that it shows', async ({ sunmill }) => {
  const page = await withSite(sunmill)
  await goTo(page, 'History')
  await importPast(sunmill, 'Import past sun', historyCsv(madeUpHistory('2020-01-01', 1827, { bias: 0.85 })))
  await expect(page.getByText('Added the sun of 1,827 days.')).toBeVisible()
  await goTo(page, 'Help')

  // Reading a damaged month would set its file aside.
  const folder = path.join(sunmill.dataFolder, 'history')
  const earlier = fs.readdirSync(folder).filter((name) => name.endsWith('.json') && name < 'press_2024-10')
  expect(earlier).toHaveLength(57)
  for (const name of earlier) fs.writeFileSync(path.join(folder, name), '{')
  await page.reload()
  await goTo(page, 'History')
  await expect(totals(page)).toContainText('31 days measured')
  await expect(page.getByLabel('Month', { exact: true }).getByRole('option')).toHaveCount(60)
  await button(page, 'Month before').click()
  await expect(totals(page)).toContainText('30 days measured')
  expect(earlier.filter((name) => !fs.existsSync(path.join(folder, name)))).toEqual([])
})

test('charge kept for the next day is explained in the plan, and where it beats knowing the sun', async ({
  sunmill,
}) => {
  // The day's only cheap hours are its last, when a plan that ends at midnight has no use for a full battery.
  const bands = [
    { from: '00:00', to: '21:00', price: 200 },
    { from: '21:00', to: '24:00', price: 20 },
  ]
  const page = await withSite(sunmill, { ...PRESS_SHOP, tariff: { bands } })
  await goTo(page, 'History')
  await importPast(sunmill, 'Import past sun', historyCsv(days))

  await goTo(page, 'Backtest')
  await page.getByLabel('First day').fill('2025-05-17')
  await page.getByRole('checkbox', { name: 'Nothing ahead' }).uncheck()
  await button(page, 'Run backtest').click()
  await expect(page.getByRole('heading', { name: '4 days' })).toBeVisible(SLOW)
  const total = async (name: string) => euros(await page.getByRole('row', { name: new RegExp(`^${name}`) }).innerText())
  expect(await total('Best order')).toBeLessThan(await total('With the sun known'))
  expect(await total('Forecast order')).toBeGreaterThan(await total('With the sun known'))
  await expect(page.getByRole('status').filter({ hasText: 'How can Best order cost less' })).toContainText(
    /one day at a time.*Best order looks past midnight.*is no fault/,
  )
  await expectAccessible(page)
  await sunmill.screenshot('backtest-below-zero')
  await page.getByRole('link', { name: 'How to read a backtest' }).click()
  await expect(page.getByRole('heading', { name: 'Backtest', exact: true })).toBeFocused()

  await openDay(page, '2025-05-21')
  await goTo(page, 'Forecast')
  await button(page, 'Estimate from past days').click()
  const why = page.getByRole('region', { name: 'Why this order' })
  await planDay(page, 'Find the best order')
  // What a stored MWh saves: it gives 0.9 MWh, which cost 180 each when bought ahead.
  await expect(why).toContainText(/Charge left at midnight\s*Left on the mean sun\s*1\sMWh\s*Valued at\s*€162\/MWh/)
  await planDay(page, 'Trust the forecast')
  await expect(why).not.toContainText('midnight')
})
