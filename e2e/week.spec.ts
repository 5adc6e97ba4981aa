import type { Page } from '@playwright/test'
import ExcelJS from 'exceljs'
import { range } from '../src/core/numbers'
import { addDays } from '../src/core/time/day'
import { pricesOn, SILO } from '../tests/window/silo-site'
import { SUN_MW, WORKS } from '../tests/window/works-site'
import { button, dayState, goTo, importFile, openDay } from './support/day'
import { expectAccessible } from './support/look'
import { expect, test, type Sunmill } from './support/test'
import { openWorks } from './support/works'

const SATURDAY = '2026-04-18'
const FRIDAY_MORNING = '2026-04-17T10:30+09:00'
const PASTED = [
  'Date\tTime\tProduct\tQuantity\tCustomer',
  '16.04.2026\t08:00\tLime\t30\tLast Thursday',
  '20.04.2026\t08:00\tLime\t120\tThe Monday truck',
  '21.04.2026\t14:00\tLime\t90\t',
  '22.04.2026\t10:00\tQuicklime\t60\t',
  '24.04.2026\t16:00\tLime\t110\t',
].join('\n')

/** A file of hourly values for the days from `from` up to `to`, counted from Saturday. */
function daysFile(sunmill: Sunmill, column: string, from: number, to: number, on: (date: string) => number[]): string {
  const rows = range(from, to)
    .map((k) => addDays(SATURDAY, k))
    .flatMap((date) => on(date).map((value, hour) => `${date}T${String(hour).padStart(2, '0')}:00:00+09:00,${value}`))
  return sunmill.file(`${column}-${from}.csv`, [`time,${column}`, ...rows].join('\n'))
}

const paste = (page: Page, text: string): Promise<void> =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', text)
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  }, text)

test("a week of deliveries is pasted on a Friday, three days are ordered, and Monday's truck is met", async ({
  sunmill,
}) => {
  await sunmill.page.clock.setFixedTime(FRIDAY_MORNING)
  const page = await openWorks(sunmill, SILO)
  const dialog = page.getByRole('dialog')
  const book = page.getByRole('main').getByRole('table', { name: 'Dated deliveries' })

  await test.step('one file gives Saturday its prices, and the forecast its history', async () => {
    await importFile(sunmill, daysFile(sunmill, 'price', -21, 1, pricesOn))
    const prices = page.getByRole('row', { name: /EUR\/MWh/ }).getByRole('cell')
    await expect(prices).toHaveText([/real/, ...range(0, 6).map(() => /estimate/)])
    await expect(page.getByRole('region', { name: 'How the price forecast has held' })).toContainText('1 day ahead')
  })

  await test.step('the paste asks about a strange product and a past day', async () => {
    await goTo(page, 'Deliveries')
    await paste(page, PASTED.replace('24.04', '31.04').replace('Quicklime', 'Lime'))
    await expect(dialog).toContainText(/31\.04\.2026.*line 6|line 6.*31\.04\.2026/)
    await paste(page, PASTED)
    await expect(dialog).toContainText('"Quicklime"')
    await button(dialog.getByRole('group', { name: 'Answers' }), /^(.* is )?Lime$/).click()
    await button(dialog, 'Leave past deliveries out').click()
    await button(dialog, 'Import').click()
    await expect(book.getByRole('row')).toHaveCount(5)
  })

  await test.step('a typed delivery in the past is refused, and nothing typed is lost', async () => {
    await page.getByLabel('Day', { exact: true }).fill('2026-04-15')
    await page.getByLabel('Quantity').fill('40')
    await button(page, 'Add').click()
    await expect(page.getByRole('alert')).toContainText('Choose 17 Apr 2026 or later')
    await page.getByLabel('Day', { exact: true }).fill('2026-04-23')
    await button(page, 'Add').click()
    await expect(book.getByRole('row', { name: /23 Apr.*40\st/ })).toBeVisible()
    await sunmill.screenshot('week-deliveries')
    await expectAccessible(page)
  })

  await test.step('one plan and one workbook order Saturday to Monday', async () => {
    await goTo(page, 'Forecast')
    await button(page, 'Order Saturday to Monday').click()
    await expect(page.getByRole('region', { name: 'The days ahead' })).toBeVisible()
    await sunmill.screenshot('week-forecast')
    await expectAccessible(page)
    await button(page, 'Plan 3 days').click()
    await expect(page.getByRole('region', { name: 'The week behind it' })).toContainText('Lime on Saturday', {
      timeout: 240_000,
    })
    await sunmill.screenshot('week-purchases')
    await button(page, 'Export order for 3 days').click()
    const file = await sunmill.saved()
    expect(file).toContain('2026-04-18 to 2026-04-20')
    const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(file)).worksheets
    const rows = sheet.getRows(1, sheet.rowCount)!.map((row) => row.values as unknown[])
    expect(rows.filter((row) => row.some((cell) => cell instanceof Date))).toHaveLength(72)
    await expect(dayState(page)).toContainText('Ordered')
  })

  await test.step('the week shows the truck met after a restart, and a click opens its day', async () => {
    await page.reload()
    await goTo(page, 'Week')
    await expect(page.getByRole('img', { name: /Mon,? 20 Apr 08:00: 120\st of Lime, met/ })).toBeVisible()
    const days = page.getByRole('group', { name: 'Days' }).getByRole('button')
    await expect(days).toHaveText(range(0, 7).map((k) => (k < 3 ? /Ordered/ : /Outlook/)))
    await sunmill.screenshot('week')
    await expectAccessible(page)
    await days.nth(2).click()
    await expect(page.getByLabel('Delivery day')).toHaveValue('2026-04-20')
    await expect(dayState(page)).toContainText('Ordered')
    await expect(page.getByRole('list', { name: 'Shortfalls' })).toBeHidden()
  })

  await test.step('a changed delivery makes the week stale, until it is undone', async () => {
    await goTo(page, 'Deliveries')
    await button(page, /^Remove 90/).click()
    await expect(dayState(page)).toContainText('Stale')
    await button(page, 'Undo').click()
    await expect(dayState(page)).toContainText('Ordered')
  })
})

test('a site from before is offered the week once, and files fill every day that they cover', async ({ sunmill }) => {
  await sunmill.page.clock.setFixedTime(FRIDAY_MORNING)
  const page = await openWorks(sunmill, WORKS)
  await button(page, 'Look a week ahead').click()
  await importFile(
    sunmill,
    daysFile(sunmill, 'mw', 0, 3, () => SUN_MW),
  )
  const sun = page.getByRole('row', { name: /^Sun, MWh/ }).getByRole('cell')
  await expect(sun).toHaveText(range(0, 7).map((k) => (k < 3 ? /forecast/ : /estimate/)))

  await button(page, 'Import base load').click()
  await importFile(
    sunmill,
    daysFile(sunmill, 'mw', -7, 0, () => SUN_MW.map(() => 0.4)),
  )
  await openDay(page, '2026-04-20')
  await expect(page.getByText('mw-0.csv')).toBeVisible()
  await expect(page.getByText(/0\.4\sMW on average.*is an estimate/)).toBeVisible()

  await page.reload()
  await expect(page.getByRole('region', { name: 'The days ahead' })).toBeVisible()
  await expect(button(page, 'Look a week ahead')).toBeHidden()
})

test('a bought forecast prices a day that has no prices, and a backtest says what looking ahead saves', async ({
  sunmill,
}) => {
  await sunmill.page.clock.setFixedTime(FRIDAY_MORNING)
  const past = range(-17, 0)
    .map((k) => addDays(SATURDAY, k))
    .map((date) => [date, { prices: pricesOn(date), actualMwh: SUN_MW.map(() => 0) }])
  await sunmill.call('save', 'history', 'works_2026-04', { days: Object.fromEntries(past) })
  const demand = [{ product: 'lime', quantity: 60, due: '24:00', weekdays: [1, 2, 3, 4, 5] }]
  const page = await openWorks(sunmill, { ...SILO, demand, planning: { days: 3 } })
  const prices = page.getByRole('row', { name: /EUR\/MWh/ }).getByRole('cell')
  await expect(prices).toHaveText([/estimate/, /estimate/, /estimate/])
  await expect(page.getByText('The real prices are not in yet.')).toBeVisible()
  await expect(button(page, 'Plan the day')).toBeEnabled()

  await button(page, 'Import a bought forecast…').click()
  await importFile(sunmill, daysFile(sunmill, 'price', 0, 2, pricesOn))
  await expect(prices).toHaveText([/bought/, /bought/, /estimate/])
  await sunmill.screenshot('week-bought')

  await goTo(page, 'Backtest')
  await expect(page.getByLabel('Looking ahead')).toHaveValue('3')
  await page.getByLabel('First day').fill('2026-04-11')
  await page.getByLabel('Last day').fill('2026-04-14')
  await button(page, 'Run backtest').click()
  await expect(page.getByText(/over a backtest of 4 days/)).toBeVisible({ timeout: 240_000 })
  await expect(page.getByText(/Looking 3 days ahead saved €\d+ a day against day by day/)).toBeVisible()
  await sunmill.screenshot('week-backtest')
})
