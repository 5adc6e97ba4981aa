import excel from 'exceljs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { certainSun } from '../../src/core/forecast/forecast'
import { bidFault, bidRulesOf } from '../../src/core/market/bid-rules'
import { fitToSheet } from '../../src/core/market/bid-steps'
import { auctionOf, clearBid } from '../../src/core/market/bids'
import { dayInput } from '../../src/core/model/input'
import { range } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import { makePlan } from '../../src/core/planning/make-plan'
import { loadSolver } from '../../src/core/solver/highs'
import { bidSheet } from '../../src/formats/export/bid-tables'
import { exportOrder, orderText } from '../../src/formats/export/order'
import { WORKS } from '../window/works-site'

const DATE = '2026-04-15'
const market = {
  lotMw: 0.1,
  blocks: [{ mw: 1, price: 80, from: '08:00', to: '20:00' }],
  sellBack: true,
  auction: { closes: '12:00', bids: 'curve' as const, mostPoints: 8 },
}
const site = { ...WORKS, currency: 'EUR', grid: { importLimitMw: 10, feePerMwh: 12 }, market }
const dayOn = (date) =>
  dayInput(site, {
    date,
    outcomes: certainSun(range(0, 24).map(() => 0)),
    persistence: 0,
    prices: { dayAhead: range(0, 24).map((t) => 40 + 5 * t) },
  })
await loadSolver()
const plan = await makePlan({ day: dayOn(DATE), strategy: 'ev', effort: 'quick' }, inline, () => {})
const curve = (...pairs) => pairs.map(([price, mw]) => ({ price, mw }))
const bidsOf = (pointsAt) => plan.steps.map(({ start }, t) => ({ start, points: pointsAt(t) }))
const order = {
  day: dayOn(DATE),
  steps: plan.steps,
  breakdown: plan.breakdown,
  bids: bidsOf(() => curve([41, 6], [4000, 0.9])),
  assumptions: { strategy: 'ev', seed: 1, version: '1', files: [] },
}
const bookOf = async (more) =>
  new excel.Workbook().xlsx.load((await exportOrder({ ...order, format: 'xlsx', ...more })).bytes)

describe('the sheet of bids', () => {
  test('has both price limits, and a step as two prices a cent apart', async () => {
    const { worksheets } = await bookOf({ content: 'bids' })
    expect(worksheets.map(({ name }) => name)).toEqual(['Bids'])
    expect(worksheets[0].getRow(1).values.slice(4)).toEqual([-500, 41, 41.01, 4000])
    expect(worksheets[0].getRow(25).values.slice(4)).toEqual([6, 6, 0.9, 0.9])
  })

  test('read with straight lines, buys what its bids buy, within the number of points', () => {
    const sorted = (min, max) => fc.uniqueArray(fc.integer({ min, max }), { minLength: 1, maxLength: 8 })
    const points = fc.tuple(sorted(-50_000, 400_000), sorted(0, 90)).map(([cents, lots]) => {
      const mw = lots.sort((a, b) => b - a)
      return curve(...cents.sort((a, b) => a - b).map((each, k) => [each / 100, (mw[k] ?? 0) / 10]))
    })
    const property = fc.property(fc.array(points, { minLength: 24, maxLength: 24 }), (curves) => {
      const bids = bidsOf((t) => curves[t])
      const { rows, headerRows } = bidSheet({ ...order, bids })
      let prices = []
      rows.forEach((row, at) => {
        if (headerRows.includes(at)) return void (prices = row.slice(3))
        const [whole, mw] = [bids[row[1] - 1], row.slice(3)]
        const bid = fitToSheet(whole, auctionOf(site))
        expect([prices[0], prices.at(-1), prices.length <= 8]).toEqual([-500, 4000, true])
        expect(clearBid(bid, 4000)).toBe(clearBid(whole, 4000))
        if (whole.points.length <= 3) expect(bid).toBe(whole)
        expect(mw).toEqual(prices.map((price) => clearBid(bid, price)))
        // Power changes only where no price in cents lies between two columns.
        expect(prices.filter((price, k) => k && mw[k] !== mw[k - 1] && price - prices[k - 1] > 0.011)).toEqual([])
      })
      expect(rows.length - headerRows.length).toBe(24)
    })
    fc.assert(property, { seed: 15, numRuns: 15 })
  })
})

test('the list has a row for each point of each ordered day', () => {
  const laterDays = [{ ...order, day: dayOn('2026-04-16') }]
  const lines = orderText({ ...order, laterDays, content: 'bid-list' })
    .trim()
    .split('\r\n')
  expect(lines).toHaveLength(1 + 2 * 2 * 24)
  expect(lines.at(-1)).toMatch(/^2026-04-16\t24\t.*\t4000\t0\.9$/)
})

test("the supplier's file tells nothing of production or cost", async () => {
  const { worksheets } = await bookOf({ content: 'supplier' })
  expect(worksheets.map(({ name }) => name)).toEqual(['Order'])
  expect(worksheets[0].getRow(1).values.slice(6)).toEqual(['Power (MW)', 'Energy (MWh)'])
})

test("the internal workbook's blocks and costs add up to the plan's", async () => {
  const book = await bookOf({ content: 'internal' })
  expect(book.getWorksheet('Costs').lastRow.getCell(2).value).toBeCloseTo(plan.cost, 3)
  const purchases = book.getWorksheet('Purchases')
  const total = (title) => purchases.getRow(26).getCell(purchases.getRow(1).values.indexOf(title)).value
  expect([total('Blocks (MWh)'), total('Cost of blocks (EUR)')]).toEqual([12, 960])
  expect(total('Fees (EUR)')).toBeCloseTo(plan.breakdown.fees, 3)
})

test.each([
  [curve([4000.5, 1]), 'prices from -500 to 4000'],
  [curve([41.005, 1]), 'whole cents'],
  [curve([50, 2], [50, 1]), 'above the one before'],
  [curve([50, 1], [60, 2]), 'more at a higher price'],
  [curve([50, 1.25]), 'lots of 0.1 MW'],
  [curve([50, 9.1]), 'room for 9 MW'],
  [curve([4000, -1.1]), 'than the blocks give'],
  [curve([200, -1]), 'every higher price'],
  [curve(...range(0, 9).map((k) => [k, 1])), '8 prices a period'],
])('a bid that breaks a rule says which, and is not exported: %#', (points, words) => {
  expect(bidFault(points, bidRulesOf(site, DATE)[9])).toContain(words)
  const bids = order.bids.map((bid, t) => (t === 9 ? { ...bid, points } : bid))
  expect(() => bidSheet({ ...order, bids })).toThrow(`09:00 on ${DATE}`)
})
