import fc from 'fast-check'
import { expect, test } from 'vitest'
import { invoiceOfDay, invoiceOfDays } from '../../src/core/market/settlement'
import { range, sum } from '../../src/core/numbers'
import { deliveryDay } from '../../src/core/time/day'

const site = {
  ...{ format: 1, name: 'Works', timeZone: 'Europe/Brussels', currency: 'EUR', stepMinutes: 60 },
  ...{ products: [], machines: [] },
  grid: {
    feePerMwh: [{ from: '08:00', to: '20:00', price: 20 }, { price: 5 }],
    peakChargePerMw: 1000,
    peakWindows: [{ from: '08:00', to: '20:00' }],
    exportPrice: 30,
    co2KgPerMwh: 200,
    co2PricePerTonne: 80,
  },
  market: {
    blocks: [
      { mw: 1, price: 70 },
      { from: '08:00', to: '20:00', weekdays: [1, 2, 3, 4, 5], mw: 0.5, price: 90 },
    ],
  },
}
const hours = (usual, others = {}) => range(0, 24).map((t) => others[t] ?? usual)
const atWork = (day, night) => range(0, 24).map((t) => (t >= 8 && t < 20 ? day : night))
/** A Wednesday. It draws what it bought, but 3 MWh more at 02:00, 1 more at 10:00 and nothing at 13:00. */
const day = {
  date: '2026-04-15',
  orderMwh: hours(2),
  prices: { dayAhead: atWork(100, 50) },
  importMwh: Object.assign(atWork(3.5, 3), { 2: 6, 10: 4.5, 13: 0 }),
  exportMwh: hours(0, { 13: 2 }),
  imbalance: { short: hours(150, { 2: -20 }), long: hours(40) },
}
const linesOf = ({ lines }) => Object.fromEntries(lines.map(({ item, mwh, mw, amount }) => [item, [mw ?? mwh, amount]]))

test('a day settles line by line', () => {
  const invoice = invoiceOfDay(site, day, 4)
  expect(linesOf(invoice)).toEqual({
    blocks: [30, 24 * 70 + 6 * 90],
    dayAhead: [48, 24 * 100 + 24 * 50],
    short: [4, 3 * -20 + 150],
    long: [3.5, -140],
    fees: [78.5, 39.5 * 20 + 39 * 5],
    export: [2, -60],
    // The 6 MW at night lie outside the window.
    peak: [0.5, 500],
  })
  expect(invoice).toMatchObject({ total: 7195, peakMw: 4.5, notes: [] })
})

test("without imbalance prices the plan's own stand in, and the invoice says so", () => {
  const invoice = invoiceOfDay(
    { ...site, market: { ...site.market, unusedPrice: 'market' } },
    { ...day, imbalance: undefined },
  )
  expect(linesOf(invoice)).toMatchObject({ short: [4, 3 * 55 + 110], long: [3.5, -3.5 * 90] })
  expect(invoice.estimatedDates).toEqual(['2026-04-15'])
  expect(invoice.notes[0]).toMatch(/no imbalance prices for 2026-04-15.*intraday price/)
})

test('a supplier who bills the meter knows no deviation', () => {
  const invoice = invoiceOfDay({ ...site, market: { intradayMarkup: 0, unusedPrice: 'market' } }, day)
  expect(linesOf(invoice)).toMatchObject({ dayAhead: [78.5, 39.5 * 100 + 39 * 50], short: [0, 0], long: [0, 0] })
  expect(invoice.notes).toEqual([expect.stringMatching(/play no part/)])
})

test('a block that is sold back earns the cleared price', () => {
  const sold = {
    date: '2026-04-18',
    orderMwh: hours(-1),
    importMwh: hours(0),
    prices: { dayAhead: hours(50), cleared: hours(60) },
  }
  expect(invoiceOfDay(site, sold)).toMatchObject({ total: 24 * (70 - 60), estimatedDates: [] })
})

test("a long day's quarter-hours are all paid, and their peak is a power", () => {
  const all = (value) => Array(100).fill(value)
  const long = { date: '2026-10-25', orderMwh: all(0.25), importMwh: all(0.5), prices: { dayAhead: all(80) } }
  expect(linesOf(invoiceOfDay({ ...site, stepMinutes: 15 }, long))).toMatchObject({
    blocks: [25, 1750],
    dayAhead: [25, 2000],
    peak: [2, 2000],
  })
})

test('a month pays its highest peak once, and the next starts afresh unless the period is a year', () => {
  const on = (date, peak) => ({ ...day, date, importMwh: hours(3, { 9: peak }) })
  const days = [on('2026-05-01', 4), on('2026-04-27', 5), on('2026-04-28', 7), on('2026-04-30', 6)]
  const invoice = invoiceOfDays(site, days)
  expect(invoice.days.map((each) => linesOf(each).peak[1])).toEqual([5000, 2000, 0, 4000])
  expect(invoice).toMatchObject({
    from: '2026-04-27',
    to: '2026-05-01',
    notes: [expect.stringMatching(/lacks 1 of the days/)],
  })
  expect(linesOf(invoiceOfDays({ ...site, grid: { ...site.grid, peakPeriod: 'year' } }, days, 6)).peak).toEqual([
    1, 1000,
  ])
})

test('metering of the wrong length, a doubled day and no day are refused', () => {
  expect(() => invoiceOfDay(site, { ...day, importMwh: [1, 2] })).toThrow(/metering of 2026-04-15.*24 steps/)
  expect(() => invoiceOfDays(site, [day, day])).toThrow(/2026-04-15 is there twice/)
  expect(() => invoiceOfDays(site, [])).toThrow(/no day to settle/)
})

test('the energy adds up to the meter, and at one price for everything the order makes no difference', () => {
  const series = (min, max) =>
    fc.array(
      fc.integer({ min, max }).map((tenths) => tenths / 10),
      { minLength: 25, maxLength: 25 },
    )
  const dates = fc.constantFrom('2026-03-29', '2026-04-15', '2026-10-25')
  fc.assert(
    fc.property(dates, series(-10, 90), series(0, 90), series(-900, 3000), (date, ...lists) => {
      const [orderMwh, importMwh, prices] = lists.map((list) => list.slice(0, deliveryDay(date, site).steps.length))
      const metered = {
        date,
        orderMwh,
        importMwh,
        prices: { dayAhead: prices },
        imbalance: { short: prices, long: prices },
      }
      const invoice = invoiceOfDay(site, metered)
      const { blocks, dayAhead, short, long } = linesOf(invoice)
      expect(blocks[0] + dayAhead[0] + short[0] - long[0]).toBeCloseTo(sum(importMwh), 6)
      expect(invoiceOfDay(site, { ...metered, orderMwh: orderMwh.map(() => 0) }).total).toBeCloseTo(invoice.total, 6)
      const dual = { short: prices.map((price) => price + 10), long: prices.map((price) => price - 10) }
      expect(invoiceOfDay(site, { ...metered, imbalance: dual }).total).toBeCloseTo(
        invoice.total + 10 * (short[0] + long[0]),
        6,
      )
    }),
    { seed: 7, numRuns: 40 },
  )
})
