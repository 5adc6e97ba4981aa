import { dayInput } from '../../src/core/model/input'
import excel from 'exceljs'
import { describe, expect, test } from 'vitest'
import { certainSun } from '../../src/core/forecast/forecast'
import { range, sum } from '../../src/core/numbers'
import { deliveryDay } from '../../src/core/time/day'
import { exportOrder, orderText } from '../../src/formats/export/order'
import { shiftSheet } from '../../src/formats/export/shift-sheet'
import { tablesWorkbook } from '../../src/formats/export/workbook'
import { readCleared } from '../../src/formats/read'
import { AUTUMN, DAY, fileOf, iso, lines, price, pricesOf, questionOf, SITE, utc } from './support'

const FORMULA = '=SUM(A1:A9)'
const MARKUP = '<img src=x onerror=alert(1)>'
const site = {
  ...SITE,
  format: 1,
  name: FORMULA,
  stepMinutes: 30,
  products: [{ id: 'flour', name: MARKUP, unit: 't' }],
  machines: [
    { id: 'mill', name: '@Mill', modes: [{ product: 'flour', minRate: 1, maxRate: 10, baseMw: 1, kwhPerUnit: 0 }] },
  ],
  demand: [],
}
const bought = range(0, 50).map((t) => (t % 7) * 0.125)
const order = {
  day: dayInput(site, {
    date: AUTUMN,
    outcomes: certainSun(bought),
    persistence: 0.75,
    prices: { dayAhead: pricesOf(50) },
  }),
  steps: deliveryDay(AUTUMN, site).steps.map(({ start }, t) => ({
    ...{
      start,
      dayAheadMwh: bought[t],
      pvMwh: 0,
      intradayMwh: 0,
      chargeMwh: 0,
      dischargeMwh: 0,
      socMwh: 1,
      loadMwh: 1,
    },
    runs: t >= 2 && t < 7 ? [{ machine: 'mill', product: 'flour', quantity: 4 }] : [],
  })),
  limitPrices: bought.map((mwh) => (mwh ? 300 : null)),
  assumptions: { strategy: 'ev', seed: 7, version: '1.2.3', files: [{ role: 'Forecast', name: '+cmd.csv' }] },
}

const opened = (bytes) => new excel.Workbook().xlsx.load(bytes)

describe('the workbook', async () => {
  const file = await exportOrder({ ...order, format: 'xlsx' })
  const book = await opened(file.bytes)
  const [orders] = book.worksheets

  test('has the order first, in real numbers and dates, with a total', () => {
    expect(book.worksheets.map(({ name }) => name)).toEqual(['Orders', 'Production', 'Battery', 'Assumptions'])
    expect(orders.getRow(7).values.slice(1)).toEqual([
      ...[new Date(AUTUMN), 6, '2026-10-25 02:30 +02:00', '2026-10-25 02:00 +01:00', new Date('2026-10-25T00:30Z')],
      ...[1.25, 0.625, price(5), 0.625 * price(5), 300],
    ])
    expect(['A52', 'G52', 'I52'].map((cell) => orders.getCell(cell).value)).toEqual([
      'Total',
      sum(bought),
      sum(bought.map((mwh, t) => mwh * price(t))),
    ])
  })

  test('is frozen under its header, and one page wide', () => {
    expect([orders.views[0], orders.pageSetup]).toMatchObject([
      { state: 'frozen', ySplit: 1 },
      { fitToPage: true, fitToWidth: 1, fitToHeight: 0 },
    ])
  })

  test('names the day and the site on every printed page', async () => {
    const day = { ...order.day, site: { ...site, name: 'A&P <Mills>' } }
    const { worksheets } = await opened((await exportOrder({ ...order, day, format: 'xlsx' })).bytes)
    for (const sheet of worksheets) expect(sheet.headerFooter.oddHeader).toBe('&L2026-10-25, A&&P <Mills>')
  })

  test('keeps names as text', () => {
    const values = book.worksheets.flatMap((sheet) => sheet.getSheetValues().flat())
    expect(values).toEqual(expect.arrayContaining([FORMULA, '+cmd.csv', `@Mill: ${MARKUP} (t)`, 7, '1.2.3']))
    expect(file.name).toBe('Order 2026-10-25 SUM(A1 A9).xlsx')
  })
})

test('sheets get names that a spreadsheet takes', async () => {
  const sheets = ['History', 'a/b?', 'a b'].map((name) => ({ name, columns: [{ title: 'A' }], rows: [] }))
  expect((await opened(await tablesWorkbook(sheets))).worksheets.map(({ name }) => name)).toEqual([
    'History 2',
    'a b',
    'a b 2',
  ])
})

test('characters that XML cannot hold are replaced everywhere in a workbook', async () => {
  const [odd, mended] = ['Kiln\uFFFF\uFFFE\uD800\u0001 🔥', 'Kiln\uFFFD\uFFFD\uFFFD\uFFFD 🔥']
  const table = { name: odd, title: odd, columns: [{ title: odd }], rows: [[odd]], total: [odd], notes: [odd] }
  const [sheet] = (await opened(await tablesWorkbook([table], odd))).worksheets
  expect([sheet.name, ...[1, 2, 3, 4, 6].map((row) => sheet.getCell(row, 1).value)]).toEqual(Array(6).fill(mended))
  expect(sheet.headerFooter.oddHeader).toBe(`&L${mended}`)
})

test.each(['de-CH', 'it-CH', 'en-CH', 'de-LI'])('CSV for %s has semicolons and decimal points', async (locale) => {
  const textIn = async (locale) =>
    new TextDecoder().decode((await exportOrder({ ...order, format: 'csv', locale })).bytes)
  expect(await textIn(locale)).toBe((await textIn('en-GB')).replaceAll(',', ';'))
})

test("CSV and the clipboard follow the planner's locale", async () => {
  const secondRow = async (locale) =>
    new TextDecoder().decode((await exportOrder({ ...order, format: 'csv', locale })).bytes).split('\r\n')[2]
  const row =
    '2026-10-25,2,2026-10-25 00:30 +02:00,2026-10-25 01:00 +02:00,2026-10-24T22:30:00Z,0.25,0.125,43.75,5.4688,300'
  const german = row.replaceAll(',', ';').replaceAll('.', ',')
  expect([await secondRow('en-GB'), await secondRow('de-BE')]).toEqual([row, german])
  expect(orderText({ ...order, locale: 'de-BE' }).split('\r\n')[2]).toBe(german.replaceAll(';', '\t'))
})

test('the shift sheet lists each run, and escapes names', () => {
  const { html } = shiftSheet(order)
  expect(html).toMatch(/01:00–02:30\*<\/b> <span>&#60;img.*?>20 t<.*?\(8 t\/h\)/)
  expect(html).not.toContain('<img')
})

describe('what cleared', () => {
  const cleared = async (content, options = {}, date = DAY) =>
    (await readCleared(fileOf(content), date === DAY ? SITE : site, options)).day(date)

  test.each([['xlsx'], ['csv', 'de-DE'], ['csv', 'en-US']])(
    'is read back from our own %s %s',
    async (format, locale) => {
      const { bytes } = await exportOrder({ ...order, format, locale })
      expect(await cleared(bytes, {}, AUTUMN)).toEqual({
        mwh: bought,
        prices: bought.map((mwh, t) => (mwh ? price(t) : null)),
      })
    },
  )

  test('is asked where only one of MW and MWh was changed', async () => {
    const text = orderText(order).replace('\t0.25\t', '\t0.1\t')
    const { message, answers } = await questionOf(cleared(text, {}, AUTUMN))
    expect(message).toContain('disagree in period 2')
    expect((await cleared(text, answers[1].options, AUTUMN)).mwh[1]).toBe(0.05)
  })

  test('comes from the cleared column, at prices weighted by quantity', async () => {
    const text = lines(
      'Start,Ordered MW,Cleared MW,Limit price,Clearing price',
      (k) => `${utc(k / 2)},5,${k % 2 ? '3,99,80' : '1,99,40'}`,
      48,
    )
    expect(await cleared(text)).toEqual({ mwh: Array(24).fill(2), prices: Array(24).fill(70) })
  })

  test('may list only the periods that cleared, but not without their price', async () => {
    const text = (cell) => lines('Start,MWh,Price', (k) => `${iso(k + 8)},2,${k ? 50 : cell}`, 8)
    expect(sum((await cleared(text(50), { gaps: 'zero' })).mwh)).toBe(16)
    expect((await questionOf(cleared(text(''), { gaps: 'zero' }))).message).toContain('no price there')
  })
})
