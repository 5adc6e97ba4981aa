import fs from 'node:fs'
import { utils, write } from '@e965/xlsx'
import type { Locator, Page } from '@playwright/test'
import excel from 'exceljs'
import {
  button,
  chooseFromMenu,
  dayState,
  expectStep,
  exportOrder,
  goTo,
  openDay,
  planDay,
  stepCard,
} from './support/day'
import { expectAccessible } from './support/look'
import { textOfPdf } from './support/pdf'
import { expect, test, type Sunmill } from './support/test'

const SITE = {
  ...{ format: 1, name: 'Flour mill', timeZone: 'Europe/Brussels', currency: 'EUR', stepMinutes: 60 },
  products: [{ id: 'flour', name: 'Flour', unit: 't' }],
  machines: [
    { id: 'mill', name: 'Mill', modes: [{ product: 'flour', minRate: 5, maxRate: 10, baseMw: 1, kwhPerUnit: 100 }] },
  ],
  demand: [{ product: 'flour', quantity: 80, due: '24:00' }],
  baseLoadMw: 2,
  pv: { peakMw: 4 },
  tariff: { bands: [{ from: '00:00', to: '24:00', price: 100 }] },
}
const SUN_MW = [0, 0, 0, 0, 0, 0, 0.1, 0.4, 0.9, 1.5, 2.1, 2.6, 3, 2.8, 2.5, 1.9, 1.2, 0.7, 0.2, 0.1, 0, 0, 0, 0]
const hourText = (hour: number): string => `${String(hour).padStart(2, '0')}:00`

/** Half-hours of kWh under a header that says kW, newest first, with a title, an empty row and a total. */
function messySheet(date: string): Buffer {
  const rows = SUN_MW.flatMap((mw, hour) =>
    ['00', '30'].map((minute) => [date, `${hour}:${minute}`, 14.5, String(mw * 500).replace('.', ',')]),
  )
  const book = utils.book_new()
  utils.book_append_sheet(book, utils.aoa_to_sheet([['Call the forecaster on Mondays']]), 'Notes')
  const cells = [
    ['Roof forecast'],
    [],
    ['Datum', 'Uhrzeit', 'Temperatur', 'PV kW'],
    ...rows.reverse(),
    [],
    ['Summe', null, null, 20_000],
  ]
  utils.book_append_sheet(book, utils.aoa_to_sheet(cells), 'Prognose')
  return write(book, { type: 'buffer', bookType: 'xlsx' })
}

async function startAt(sunmill: Sunmill, date: string): Promise<Page> {
  await sunmill.call('save', 'site', 'mill', SITE)
  const page = await sunmill.restart()
  await openDay(page, date)
  return page
}

async function choose(
  sunmill: Sunmill,
  within: Page | Locator,
  name: string,
  content: string | Uint8Array,
): Promise<void> {
  await button(within, 'Choose file…').first().click()
  await sunmill.answerOpen(sunmill.file(name, content))
}

test('a messy sheet is corrected, planned and exported, and the day runs on what cleared', async ({ sunmill }) => {
  const page = await startAt(sunmill, '2031-04-15')
  const dialog = page.getByRole('dialog', { name: /^Import/ })
  await choose(sunmill, page, 'roof.xlsx', messySheet('15.04.2031'))
  await expect(dialog).toContainText(
    'Read "PV kW" in kW: 30-minute periods stamped at their start, in Europe/Brussels time.',
  )
  await expect(dialog).toContainText('1.5 MW at 12:00')
  await dialog.getByLabel('Unit').selectOption('kWh')
  await expect(dialog).toContainText('3 MW at 12:00')
  await expectAccessible(page)
  await sunmill.screenshot('import-preview')
  await button(dialog, 'Import').click()

  await planDay(page)
  const book = await new excel.Workbook().xlsx.readFile(await exportOrder(sunmill))
  const [orders] = book.worksheets
  const ordered = Number(orders.getCell('G2').value)
  expect(ordered).toBeGreaterThanOrEqual(2)
  expect(book.getWorksheet('Assumptions')?.getSheetValues().flat().join()).toContain(
    'roof.xlsx,Forecast, as read,Read "PV kW" in kWh',
  )
  await chooseFromMenu(page, 'Other exports', 'Shift sheet')
  expect(await textOfPdf(await sunmill.saved())).toMatch(/^[^\f]*Flour mill[^\f]*Made today: Flour 80 t[^\f]*\f$/)

  // The supplier sends our workbook back with a part of the first hour, at another price.
  Object.assign(orders.getCell('F2'), { value: 0.5 })
  Object.assign(orders.getCell('G2'), { value: 0.5 })
  Object.assign(orders.getCell('H2'), { value: 95 })
  await button(page, 'Confirm what cleared…').click()
  await button(page.getByRole('dialog'), 'Import quantities…').click()
  await choose(sunmill, dialog, 'cleared.xlsx', Buffer.from(await book.xlsx.writeBuffer()))
  await expect(dialog).toContainText('Read "Energy (MWh)" in MWh at "Price (EUR/MWh)"')
  await sunmill.screenshot('import-cleared')
  await button(dialog, 'Import').click()
  await expect(page.getByLabel('Cleared MW for 00:00–01:00')).toHaveValue(/^0\.50*$/)
  await expect(page.getByLabel('Price for 00:00–01:00')).toHaveValue(/^95/)
  await button(page, 'Confirm').click()
  await expect(dayState(page)).not.toContainText('stale')
  await goTo(page, 'Intraday')

  await expectStep(page, '00:00')
  await sunmill.screenshot('import-intraday')
  await expect(stepCard(page)).toContainText(/Buy (1\.5|3|3\.5)0*\sMW intraday/)

  await goTo(page, 'Forecast')
  await openDay(page, '2031-04-16')
  await choose(sunmill, page, 'roof 2.xlsx', messySheet('16.04.2031'))
  await expect(dialog).toContainText('Read with your corrections from last time.')
  await expect(dialog).toContainText('3 MW at 12:00')
})

test('pasted and dropped files raise their questions, and cancelling changes nothing', async ({ sunmill }) => {
  const page = await startAt(sunmill, '2031-05-04')
  const dialog = page.getByRole('dialog', { name: /^Import/ })
  const rows = SUN_MW.map((mw, hour) => `05/04/2031 ${hourText(hour)}\t${hour === 9 ? 'cloudy' : mw * 1000}`)
  await sunmill.call('copyText', ['Time\tRoof', ...rows].join('\n'))
  await button(page, 'Choose file…').first().focus()
  await page.keyboard.press('ControlOrMeta+V')
  await expect(dialog).toContainText('The date "05/04/2031" is ambiguous')
  await expect(button(dialog, 'Import')).toBeDisabled()
  await button(dialog, 'Month first: 2031-05-04').click()
  await expect(dialog).toContainText("far above the site's peak of 4 MW")
  await sunmill.screenshot('import-question')
  await page.keyboard.press('Tab')
  await expect(button(dialog, 'The unit is kW')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(dialog).toContainText('line 11 holds "cloudy", which is not a number')
  await button(dialog, 'Fill it in from its neighbours').click()
  await expect(dialog).toContainText('Missing periods are filled in from their neighbours.')
  await expectAccessible(page)
  await sunmill.screenshot('import-answered')

  const dataTransfer = await page.evaluateHandle(`(() => {
    const transfer = new DataTransfer()
    transfer.setData('text/plain', 'From: a mail program')
    transfer.items.add(new File(['time,temperature\\n2031-05-04 00:00,9\\n2031-05-04 01:00,8'], 'weather.csv'))
    return transfer
  })()`)
  await dialog.getByRole('group', { name: 'Pasted text' }).dispatchEvent('drop', { dataTransfer })
  await expect(dialog).toContainText(
    'No column looks like solar power or global irradiance; the file has "temperature"',
  )
  await button(dialog, 'Choose file…').click()
  await sunmill.answerOpen(sunmill.dataFolder)
  await expect(dialog.getByRole('alert')).toContainText('"data" is not a file')
  await button(dialog, 'Cancel').click()
  await expect(button(page, 'Estimate from past days')).toBeVisible()
  expect(fs.readdirSync(sunmill.dataFolder, { recursive: true }).join()).not.toContain('layout')
})

test('a file that ends before the chosen day offers its own days', async ({ sunmill }) => {
  const page = await startAt(sunmill, '2031-05-04')
  const dialog = page.getByRole('dialog', { name: /^Import/ })
  const days = Array.from({ length: 20 }, (_, day) => `2031-04-${String(day + 1).padStart(2, '0')}`)
  const rows = days.flatMap((date) => SUN_MW.map((mw, hour) => `${date} ${hourText(hour)},${mw}`))
  await choose(sunmill, page, 'april.csv', ['time,PV MW', ...rows].join('\n'))
  await expect(dialog.getByRole('group', { name: 'Answers' }).getByRole('button').last()).toContainText('20')
  await expectAccessible(page)
  await sunmill.screenshot('import-other-day')
  await dialog.getByLabel("Another of the file's days").fill('2031-04-03')
  await button(dialog, 'Use this day').click()
  await expect(dialog).toContainText('Importing opens')
  await sunmill.screenshot('import-other-day-chosen')
  await button(dialog, 'Import').click()
  await expect(page.getByLabel('Delivery day', { exact: true })).toHaveValue('2031-04-03')
})

test('the order goes out as CSV and by the clipboard, and a newer forecast leaves it on record', async ({
  sunmill,
}) => {
  const page = await startAt(sunmill, '2031-04-15')
  const importSun = async (share: number): Promise<void> => {
    const rows = SUN_MW.map((mw, hour) => `2031-04-15 ${hourText(hour)},${mw * share}`)
    await choose(sunmill, page, `sun ${share}.csv`, ['time,PV MW', ...rows].join('\n'))
    await button(page.getByRole('dialog', { name: /^Import/ }), 'Import').click()
  }
  const recorded = async () => (await sunmill.call('load', 'day', 'mill_2031-04-15')).value.order
  await importSun(1)
  await planDay(page)

  await chooseFromMenu(page, 'Other exports', 'Order as CSV')
  const csv = fs.readFileSync(await sunmill.saved(), 'utf8').trim()
  expect(csv.split('\r\n')).toHaveLength(25)
  expect(csv).toContain('\r\n2031-04-15,1,')
  await expect(dayState(page)).toContainText('Ordered')
  await chooseFromMenu(page, 'Other exports', 'Copy the order')
  await expect(page.getByText('The order is on the clipboard.')).toBeVisible()
  const copied = await sunmill.app.evaluate(() => electron.clipboard.readText())
  expect(copied.trim()).toBe(csv.replaceAll(',', '\t'))
  await expect.poll(recorded).toMatchObject({ sentAs: 'the clipboard' })
  const order = await recorded()

  await goTo(page, 'Forecast')
  await button(page, 'Replace forecast').click()
  await importSun(0.5)
  await goTo(page, 'Purchases')
  await expect(dayState(page)).toContainText('Stale plan')
  await expect(page.getByText('The order on record stays as it is.')).toBeVisible()
  await sunmill.screenshot('import-stale')
  await sunmill.restart()
  expect(await recorded()).toEqual(order)
})
