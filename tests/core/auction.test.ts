import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { priceBlindCosts } from '../../src/core/explain/price-blind'
import { clearBid, clearBids } from '../../src/core/market/bids'
import { fitCurve } from '../../src/core/market/curves'
import { problemOf } from '../../src/core/model/problem'
import { replay } from '../../src/core/model/replay/replay'
import { range, round, sum } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import { scenariosAround } from '../../src/core/planning/auction/scenarios'
import { scheduleCleared } from '../../src/core/planning/auction/try-bids'
import { firstDayOf } from '../../src/core/planning/week/midnight'
import { simulateDay } from '../../src/core/simulation/simulate'
import { loadSolver } from '../../src/core/solver/highs'
import { backtest } from '../../src/core/studies/backtest/backtest'
import { compare } from '../../src/core/studies/compare/compare'
import { addDays } from '../../src/core/time/day'
import { madeUpHistory, PRESS_SHOP } from '../made-up-history'
import { due, hourly, lossless, mill, planned, tinyDay } from './support/days'
import { planWeek, tinyWeek } from './support/weeks'

beforeAll(loadSolver)

const market = {
  unusedPrice: 'market',
  lotMw: 0.1,
  auction: { closes: '12:00', bids: 'curve', mostPoints: 4 },
} as const
const FORECAST = [hourly(100, { 3: 70, 4: 70, 13: 60 }), hourly(80)]
const scenarios = scenariosAround(
  FORECAST.map((prices) => ({ prices })),
  1,
  1,
)
const silo = {
  products: [{ id: 'a', initialStock: 30, targetStock: 30, maxStock: 90 }],
  demand: [due(40)],
  baseLoadMw: 0.5,
  market,
}
const beforeGate = (site) => tinyWeek(site, FORECAST, { estimated: { prices: true } })
const bid = (site) => planWeek(beforeGate(site), { strategy: 'auto', effort: 'quick', priceScenarios: scenarios })

test('a curve falls, keeps to the lots and the limits, and ends at the highest price', () => {
  const wish = fc.record({
    price: fc.double({ min: -700, max: 5000, noNaN: true }),
    mw: fc.double({ min: 0, max: 9, noNaN: true }),
    lossUnder: fc.integer({ min: 1, max: 9 }),
    lossOver: fc.integer({ min: 1, max: 9 }),
  })
  fc.assert(
    fc.property(
      fc.array(wish, { minLength: 1, maxLength: 30 }),
      fc.integer({ min: 1, max: 8 }),
      fc.nat(3),
      (wishes, mostPoints, mustMw) => {
        const points = fitCurve(wishes, {
          minPrice: -500,
          maxPrice: 4000,
          mostPoints,
          mustMw,
          mustFrom: 300,
          orderable: (mw) => round(mw, 1),
        })
        expect(points.length).toBeLessThanOrEqual(mostPoints)
        expect(points.at(-1).price).toBe(4000)
        expect(points.at(-1).mw).toBeGreaterThanOrEqual(mustMw)
        points.forEach(({ price, mw }, k) => {
          expect([round(price, 2), round(mw, 1)]).toEqual([price, mw])
          expect(price).toBeGreaterThan(points[k - 1]?.price ?? -500.01)
          expect(mw).toBeLessThan(points[k - 1]?.mw ?? Infinity)
        })
      },
    ),
    { seed: 1, numRuns: 500 },
  )
})

test('wishes that already fall are bid as they are, with the steps between their prices', () => {
  const wishes = [
    [20, 6],
    [40, 6],
    [42, 1],
    [90, 1],
  ].map(([price, mw]) => ({ price, mw, lossUnder: 1, lossOver: 1 }))
  const limits = { minPrice: -500, maxPrice: 4000, mostPoints: 25, mustMw: 1, mustFrom: 200, orderable: (mw) => mw }
  expect(fitCurve(wishes, limits)).toEqual([
    { price: 41, mw: 6 },
    { price: 4000, mw: 1 },
  ])
})

test('bids buy more when power is cheap, and at the cap just the base load and what cannot wait', async () => {
  const { bids, expected } = await bid(silo)
  const at = (price) => sum(clearBids(bids, hourly(price), 1))
  expect(at(4000)).toBeCloseTo(24 * 0.5 + 1)
  expect(at(20)).toBeGreaterThan(at(4000) + 4)
  expect(expected).toMatchObject({ coversPrices: true, days: 12 })
})

test.each([
  ['a plain plant', silo],
  [
    'a plant with runs and a battery',
    { ...silo, machines: [mill({ startCost: 20, minRunHours: 3 })], battery: lossless(1), grid: { importLimitMw: 2 } },
  ],
  [
    'a plant that sells its block back',
    { ...silo, market: { ...market, sellBack: true, blocks: [{ mw: 1, price: 90 }] } },
  ],
])('any prices within the limits leave %s a day that replays clean and delivers', async (_, site) => {
  const plan = await bid(site)
  const day = firstDayOf(beforeGate(site), plan.worth)
  const price = fc.oneof(
    fc.integer({ min: -20, max: 200 }),
    fc.integer({ min: -500, max: 4000 }),
    fc.constantFrom(-500, 0, 4000),
  )
  await fc.assert(
    fc.asyncProperty(fc.array(price, { minLength: 24, maxLength: 24 }), async (prices) => {
      const cleared = await scheduleCleared({ day, steps: plan.steps, bids: plan.bids }, prices, inline)
      const ran = simulateDay({ day: cleared.day, decision: cleared, controller: 'auto', pvMwh: hourly(0) })
      expect(replay(problemOf(cleared.day), ran.steps).shortfalls).toEqual([])
      ran.steps.forEach((step, t) => expect(step.dayAheadMwh).toBeCloseTo(clearBid(plan.bids[t], prices[t])))
    }),
    { seed: 2, numRuns: 12 },
  )
})

test('a quantity bid is one point at the highest price', async () => {
  const plan = await bid({ ...silo, market: { ...market, auction: { closes: '12:00', maxPrice: 3000 } } })
  expect(plan.bids.map(({ points }) => points)).toEqual(
    plan.steps.map((step) => [{ price: 3000, mw: step.dayAheadMwh }]),
  )
})

test('a supplier who bills the meter is told the expected draw', async () => {
  const site = { baseLoadMw: 0.52, demand: [due(10)], market: { intradayMarkup: 0, unusedPrice: 'market', lotMw: 0.1 } }
  const plan = await planWeek(tinyWeek(site, [hourly(100, { 5: 10 })]))
  expect(plan.steps.map((step) => step.dayAheadMwh)).toEqual(hourly(0.5, { 5: 1.5 }))
  expect(plan.cost).toBeCloseTo(0.52 * 2310 + 10)
})

test('Compare judges each day at prices of its own', async () => {
  const day = firstDayOf(beforeGate(silo))
  const methods = (['ev', 'none'] as const).map((strategy) => ({ strategy, controller: 'fixed' as const }))
  const { rows, days } = await compare({ day, methods, days: 4, effort: 'quick', priceScenarios: scenarios }, inline)
  expect(days).toBe(4)
  expect(rows[0].figures.cost.p90).toBeGreaterThan(1.05 * rows[0].figures.cost.p10)
})

test('with no regard to price, the same goods are made evenly and in time', () => {
  const blind = (demand) => {
    const day = tinyDay({ demand }, { prices: { dayAhead: hourly(100, { 0: 4, 1: 4, 23: 52 }) } })
    return priceBlindCosts(problemOf(day), planned(day))[0]
  }
  expect(blind([due(20)])).toBeCloseTo(2 * 90)
  expect(blind([due(20, '04:00')])).toBeCloseTo(2 * 52)
})

test("a backtest's bids do not know the day's prices, and imbalance prices only settle", async () => {
  const history = madeUpHistory('2026-04-01', 12)
  const pricesWith = (last) =>
    Object.fromEntries(
      history.map(({ date }, k) => [
        date,
        k < 11 ? range(0, 24).map((t) => 60 + ((t * 7 + k * 13) % 50)) : hourly(last),
      ]),
    )
  const date = addDays('2026-04-01', 11)
  const run = (last, more = {}) =>
    backtest(
      {
        site: { ...PRESS_SHOP, tariff: undefined, market },
        history,
        prices: pricesWith(last),
        from: date,
        to: date,
        days: 2,
        strategies: ['ev'],
        controller: 'fixed',
        steps: true,
        ...more,
      },
      inline,
    )
  const [cheap, dear] = [(await run(20)).days[0], (await run(300)).days[0]]
  expect(cheap.bids).toEqual(dear.bids)
  expect(dear.steps.ev.map((step) => step.dayAheadMwh)).toEqual(clearBids(dear.bids.ev, hourly(300), 1))
  const [settled] = (await run(300, { imbalancePrices: { [date]: { short: hourly(400), long: hourly(200) } } })).days
  expect(settled.steps).toEqual(dear.steps)
  expect(settled.costs.ev - dear.costs.ev).toBeCloseTo(
    70 * sum(dear.steps.ev.map((step) => step.intradayMwh + step.unusedMwh)),
  )
})
