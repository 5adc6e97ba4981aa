import type { Page } from '@playwright/test'
import ExcelJS from 'exceljs'
import { sum } from '../src/core/numbers'
import { historyCsv, madeUpHistory, PRESS_SHOP, pricesCsv } from '../tests/made-up-history'
import { button, chooseFromMenu, goTo, openDay, planDay, skipTo } from './support/day'
import { expectAccessible } from './support/look'
import { expect, test, type Sunmill } from './support/test'

const days = madeUpHistory('2025-04-01', 50, { bias: 0.85 })
const SLOW = { timeout: 240_000 }

async function withSite(sunmill: Sunmill): Promise<Page> {
  await sunmill.call('save', 'site', 'press', PRESS_SHOP)
  await sunmill.page.reload()
  return sunmill.page
}

async function importFile(sunmill: Sunmill, opener: string, csv: string): Promise<void> {
  const dialog = sunmill.page.getByRole('dialog')
  await button(sunmill.page, opener).click()
  await dialog.getByRole('button', { name: /Choose/ }).click()
  await sunmill.answerOpen(sunmill.file('past.csv', csv))
  await button(dialog, 'Import').click()
  await expect(dialog).toBeHidden()
}

async function look(sunmill: Sunmill, name: string): Promise<void> {
  for (const colorScheme of ['dark', 'light'] as const) {
    await sunmill.page.emulateMedia({ colorScheme })
    await expect(sunmill.page.locator('html')).toHaveAttribute('data-theme', colorScheme)
    await sunmill.screenshot(`${name}-${colorScheme}`)
  }
  await expectAccessible(sunmill.page)
}

test('past days are imported and learnt from, and a finished day is settled and exported', async ({ sunmill }) => {
  let page = await withSite(sunmill)
  await goTo(page, 'History')
  await expect(page.getByText('No past days yet')).toBeVisible()
  await importFile(sunmill, 'Import past sun', historyCsv(days))
  await expect(page.getByText('Added the sun of 50 days.')).toBeVisible()
  await expect(page.getByRole('group', { name: 'Real sun' })).toContainText('20 days measured')
  await button(page, /20 May 2025/).press('ArrowUp')
  await expect(page.getByRole('region', { name: /13 May 2025/ })).toContainText('against a forecast of')
  await look(sunmill, 'history-imported')

  await openDay(page, '2025-05-21')
  await goTo(page, 'Forecast')
  await button(page, /past days/).click()
  await expect(page.getByText(/range comes from the last 72 hours and 50 measured days/)).toBeVisible()
  await expect(page.getByRole('region', { name: /How far to trust/ })).toContainText('Over the last 30 days')
  await look(sunmill, 'history-trust')
  await planDay(page)
  await goTo(page, 'Intraday')
  await skipTo(page, '24:00')

  page = await sunmill.restart()
  await goTo(page, 'History')
  const detail = page.getByRole('region', { name: /21 May 2025/ })
  await expect(detail.getByRole('definition')).toHaveCount(7, SLOW)
  await expect(detail).toContainText('nothing is learnt from this day')
  await expect(page.getByRole('img', { name: /^press: part/ })).toBeVisible()
  await look(sunmill, 'history-settled')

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
  await expect(page.getByRole('group', { name: 'Real sun' })).toContainText('0 days measured')
  await expect(page.getByRole('group', { name: 'Settled cost' })).toContainText('1 day run')
})

test('a backtest and a sizing run on the imported days', async ({ sunmill }) => {
  const page = await withSite(sunmill)
  await goTo(page, 'Backtest')
  await page.getByRole('link', { name: 'Import in History' }).click()
  await importFile(sunmill, 'Import past sun', historyCsv(days))
  await importFile(sunmill, 'Import past prices', pricesCsv(days.slice(0, -1)))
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
  await expect(page.getByRole('row', { name: /Trust the forecast/ })).toContainText(/€\d.*% to .*%.*€/)
  await expect(page.getByRole('img', { name: 'Savings added up day by day' })).toBeVisible()
  await look(sunmill, 'backtest')

  await goTo(page, 'Sizing')
  await page.getByLabel('Solar sizes').fill('2')
  await page.getByLabel('Battery sizes').fill('0, 1')
  await page.getByLabel('Days', { exact: true }).fill('3')
  await button(page, 'Run sizing').click()
  await expect(page.getByText(/Run on 3 days.*less than a year/)).toBeVisible(SLOW)
  const larger = page.getByRole('row', { name: /^2\sMWp 1\sMWh/ })
  await page.getByLabel('Price of solar').fill('700000')
  await page.getByLabel('Price of solar').blur()
  await expect(larger).toContainText(/€700,000\s*\d+\.\d years/)
  await button(page, 'Surplus is sold').click()
  await expect(page.getByRole('row', { name: /As today/ })).toHaveCount(1)
  await look(sunmill, 'sizing')
})
