import type { Page } from '@playwright/test'
import ExcelJS from 'exceljs'
import { range, sum } from '../src/core/numbers'
import { addDays } from '../src/core/time/day'
import { BIDDER, pastPricesOn, RESULTS } from '../tests/window/auction-site'
import { button, chooseFromMenu, dayState, goTo, planDay, skipTo } from './support/day'
import { expectAccessible } from './support/look'
import { expect, test, type Sunmill } from './support/test'
import { openWorks } from './support/works'

const DAY = '2026-04-15'
const SLOW = { timeout: 240_000 }

/** Answers the import dialog that is open with a file of hourly values. */
async function importDays(sunmill: Sunmill, column: string, days: Record<string, number[]>): Promise<void> {
  const rows = Object.entries(days).flatMap(([date, values]) =>
    values.map((value, hour) => `${date}T${String(hour).padStart(2, '0')}:00:00+02:00,${value}`),
  )
  await button(sunmill.page, 'Choose file…').last().click()
  await sunmill.answerOpen(sunmill.file('series.csv', [`time,${column}`, ...rows].join('\n')))
  await button(sunmill.page.getByRole('dialog'), 'Import').click()
  await expect(sunmill.page.getByRole('dialog')).toBeHidden()
}

async function setClock(page: Page, time: string): Promise<void> {
  await page.clock.setFixedTime(`${time}+02:00`)
  await page.evaluate(() => dispatchEvent(new Event('focus')))
}

async function openWithPastPrices(sunmill: Sunmill, site: typeof BIDDER): Promise<Page> {
  await sunmill.page.clock.setFixedTime('2026-04-14T10:30+02:00')
  const page = await openWorks(sunmill, site)
  const past = range(-14, 0).map((k) => addDays(DAY, k))
  await goTo(page, 'History')
  await button(page, 'Import past prices').click()
  await importDays(sunmill, 'price', Object.fromEntries(past.map((date) => [date, pastPricesOn(date)])))
  return page
}

test('bids go out at 10:30 without prices, clear at 13:00, and the day is run and settled', async ({ sunmill }) => {
  const page = await openWithPastPrices(sunmill, BIDDER)
  const [dialog, bids] = [page.getByRole('dialog'), page.getByRole('region', { name: 'Bids', exact: true })]
  const gate = page.getByRole('timer', { name: 'Auction' })
  const hour = (from: string) => bids.getByRole('row', { name: new RegExp(`^${from}–`) })

  await test.step('the plan rests on sampled prices', async () => {
    await expect(gate).toHaveText('Gate at 12:00, in 1 h 30 min')
    await planDay(page)
    await expect(page.getByRole('group', { name: 'Expected cost' })).toContainText('over prices and sun')
    await expect(page.getByRole('group', { name: 'Saving' })).toContainText('without regard to price')
    await expect(page.getByRole('region', { name: 'Cost breakdown' })).toContainText(/Blocks\s*€1,080\s*Grid fees/)
    await sunmill.screenshot('auction-plan')
  })

  await test.step('a bid is changed, within the rules', async () => {
    await button(page, 'Change the bid for 03:00–04:00').click()
    while (await button(dialog, 'Remove step 1').isVisible()) await button(dialog, 'Remove step 1').click()
    await button(dialog, 'Add a step').click()
    await dialog.getByLabel('Power of step 1').fill('2.55')
    await dialog.getByLabel('Price of step 1').fill('41')
    await dialog.getByLabel('Power of step 2').fill('0.9')
    await expect(dialog.getByRole('alert')).toContainText('lots of 0.1 MW')
    await sunmill.screenshot('auction-change')
    await dialog.getByLabel('Power of step 1').fill('2.5')
    await dialog.getByLabel('Power of step 1').press('Tab')
    await button(dialog, 'Change the bid').click()
    await expect(bids).toContainText(/Your changes (cost|save) €/, SLOW)
    await expect(hour('03:00')).toContainText(/2\.5\sMW up to 41\sEUR, then 0\.9\sMW/)
    await sunmill.screenshot('auction-bids')
    await expectAccessible(page)
  })

  await test.step('only the bids go on record', async () => {
    await chooseFromMenu(page, 'Other exports', 'Internal plan')
    const internal = await new ExcelJS.Workbook().xlsx.readFile(await sunmill.saved())
    expect(internal.worksheets.map(({ name }) => name)).toContain('Production')
    await expect(dayState(page)).toHaveText('Draft')
    await button(page, 'Export bids').click()
    const { worksheets } = await new ExcelJS.Workbook().xlsx.readFile(await sunmill.saved())
    expect(worksheets).toHaveLength(1)
    expect(worksheets[0].getSheetValues().flat()).toEqual(expect.arrayContaining([-500, 41, 41.01, 4000]))
    await expect(dayState(page)).toContainText('Ordered')
  })

  let clearedMw: number[] = []
  await test.step('one file of prices clears them, and the day is planned again', async () => {
    await setClock(page, '2026-04-14T13:00')
    await expect(gate).toHaveText('Waiting for prices')
    await button(page, "Import the auction's prices…").click()
    await importDays(sunmill, 'price', { [DAY]: RESULTS })
    await expect(page.getByRole('region', { name: 'What the auction changed' })).toContainText(/Mill.*runs/, SLOW)
    await expect(dayState(page)).toHaveText('Ordered')
    await expect(hour('03:00').getByRole('cell').last()).toHaveText('2.50')
    await page.getByRole('heading', { level: 1 }).scrollIntoViewIfNeeded()
    await sunmill.screenshot('auction-cleared')
    await expectAccessible(page)

    await button(page, 'Change what cleared…').click()
    await dialog.getByLabel('Cleared MW for 03:00').fill('2')
    await button(dialog, 'Confirm').click()
    await expect(hour('03:00').getByRole('cell').last()).toHaveText('2.00')
    await expect(page.getByRole('region', { name: 'What the auction changed' })).toBeVisible(SLOW)
    const cells = await bids.locator('tbody td:last-child').allInnerTexts()
    clearedMw = cells.map((text) => Number(text.replace('−', '-')))
  })

  await test.step('the day runs, and settles like an invoice', async () => {
    await goTo(page, 'Intraday')
    await skipTo(page, '24:00')
    await goTo(page, 'History')
    await expect(page.getByRole('group', { name: 'The month in all' })).toContainText(/regard to price\s*−?€/, SLOW)
    const drawn = clearedMw.map((mw, t) => mw + (t >= 8 && t < 20 ? 1 : 0) + (t === 3 ? 0.4 : 0))
    await button(page, 'Import metering').click()
    await importDays(sunmill, 'Import (MWh)', { [DAY]: drawn })
    await button(page, 'Import imbalance prices').click()
    await importDays(sunmill, 'Imbalance price (EUR/MWh)', { [DAY]: RESULTS.map((price) => price + 242) })
    const invoice = page.getByRole('table', { name: /15 Apr 2026/ })
    await expect(invoice.getByRole('row', { name: 'Drawn beyond' })).toContainText(/0\.400 MWh\s*250\.00\s*€100\.00/)
    await invoice.scrollIntoViewIfNeeded()
    await sunmill.screenshot('auction-invoice')
    await expectAccessible(page)
    await button(page, 'Export invoice').click()
    const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(await sunmill.saved())).worksheets
    const total = (sheet.getSheetValues() as ExcelJS.CellValue[][]).find((row) => row?.[1] === 'Total')
    const dayAhead = sum(clearedMw.map((mw, t) => mw * RESULTS[t]))
    expect(total?.[5]).toBeCloseTo(12 * 90 + dayAhead + 100 + 10 * sum(drawn), 2)
  })
})

test('a nomination in quarter-hours is listed by the hour, and planned again on the real prices', async ({
  sunmill,
}) => {
  const market = { intradayMarkup: 0, unusedPrice: 'market' as const }
  const page = await openWithPastPrices(sunmill, { ...BIDDER, stepMinutes: 15, planning: { days: 1 }, market })
  await planDay(page)
  const fields = page.getByRole('region', { name: 'Nomination', exact: true }).getByLabel(/^MW for/)
  await expect(fields).toHaveCount(24)
  await button(page, '02:00–03:00').click()
  await expect(fields).toHaveCount(28)
  await sunmill.screenshot('auction-nomination')
  await button(page, 'Export nomination').click()
  expect(await sunmill.saved()).toContain('Nomination 2026-04-15')

  await button(page, "Import the auction's prices…").click()
  await importDays(sunmill, 'price', { [DAY]: RESULTS })
  await button(page, 'Plan again').click()
  await expect(page.getByText('send it again')).toBeVisible(SLOW)
  await expect(page.getByLabel('MW for 02:00–03:00')).toHaveValue('2.500')
})
