import { beforeAll, describe, expect, test } from 'vitest'
import { backtest } from '../../src/core/studies/backtest/backtest'
import { runChain } from '../../src/core/studies/backtest/chain'
import { skippedRuns, summarise } from '../../src/core/studies/backtest/summary'
import { range } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import { loadSolver } from '../../src/core/solver/highs'
import { addDays } from '../../src/core/time/day'
import { madeUpHistory, PRESS_SHOP } from '../made-up-history'

beforeAll(loadSolver)

const history = madeUpHistory('2025-05-01', 14)
const request = {
  site: PRESS_SHOP,
  history,
  from: '2025-05-11',
  to: '2025-05-14',
  strategies: ['ev', 'none'],
  controller: 'auto',
}

test('changing a later day changes no earlier result', async () => {
  const darker = history.map((day) =>
    day.date < '2025-05-13' ? day : { date: day.date, actualMwh: day.actualMwh.map((mwh) => mwh / 5) },
  )
  const before = await backtest(request, inline)
  const after = await backtest({ ...request, to: '2025-05-13', history: darker }, inline)
  // The price-blind plant is a yardstick drawn up afterwards, over the whole period.
  const earlier = ({ days }) => days.slice(0, 2).map(({ priceBlind, ...day }) => day)
  expect(earlier(after)).toEqual(earlier(before))
  expect(after.days[2].costs.ev).toBeGreaterThan(before.days[2].costs.ev)
  // Only in total: a charge left from one day's surplus can put a strategy under foresight on the next.
  expect(before.summary[0].regret.mean).toBeGreaterThan(0)
})

test("a day's plan does not see that day's sun", async () => {
  const plannedFor = async (factor) => {
    const orders = []
    const spy = {
      run: (task, input) => (task.name === 'simulate' && orders.push(input.decision.steps), inline.run(task, input)),
    }
    const changed = history.map((day) => ({
      date: day.date,
      actualMwh: day.actualMwh.map((mwh) => (day.date === request.from ? mwh * factor : mwh)),
    }))
    await backtest({ ...request, to: request.from, strategies: ['ev'], history: changed }, spy)
    return orders
  }
  const orders = await plannedFor(1)
  expect(orders).toHaveLength(1)
  expect(await plannedFor(0)).toEqual(orders)
})

test('each strategy, and foresight, opens a day as it closed the last', async () => {
  // The stock covers one day and a half, and there is no sun: 0, 60 and 120 parts are made, at 10 an hour of 1 MW.
  const site = { ...PRESS_SHOP, products: [{ id: 'part', initialStock: 180 }], battery: undefined }
  const dark = history.map(({ date }) => ({ date, actualMwh: Array(24).fill(0) }))
  const { days } = await backtest({ ...request, site, history: dark, to: '2025-05-13' }, inline)
  const rounded = (of) => days.map((day) => Math.round(of(day)))
  expect(rounded((day) => day.costs.none)).toEqual([0, 600, 1200])
  expect(rounded((day) => day.costs.ev)).toEqual([0, 540, 1080])
  expect(rounded((day) => day.foresight)).toEqual([0, 540, 1080])
})

test('days that cannot be run are listed with their reason', async () => {
  const prices = Object.fromEntries(['01', '02', '03', '04'].map((day) => [`2025-05-${day}`, Array(96).fill(50)]))
  const measured = history
    .filter(({ date }) => date !== '2025-05-03')
    .map(({ date, actualMwh }) => ({ date, actualMwh }))
  const unread = [{ date: '2025-05-03', reason: 'Row 60 is empty.' }]
  const result = await backtest(
    { ...request, history: measured, prices, unread, from: '2025-04-29', to: '2025-05-06', strategies: ['none'] },
    inline,
  )
  expect(result.days.map(({ date }) => date)).toEqual(['2025-05-02', '2025-05-04'])
  expect(skippedRuns(result.skipped)).toEqual([
    { from: '2025-04-29', to: '2025-04-30', reason: 'The sun was not measured.' },
    { from: '2025-05-01', to: '2025-05-01', reason: expect.stringContaining('no forecast') },
    { from: '2025-05-03', to: '2025-05-03', reason: 'Row 60 is empty.' },
    { from: '2025-05-05', to: '2025-05-06', reason: 'There are no day-ahead prices.' },
  ])
})

test.each([
  [{ from: '2025-05-12', to: '2025-05-11' }, /lies before the first/],
  [{ from: '12/05/2025' }, /YYYY-MM-DD/],
  [{ from: '2024-01-01', to: '2024-01-05' }, /history runs from 2025-05-01 to 2025-05-14/],
  [{ from: '1025-05-01' }, /ten years/],
  [{ strategies: [] }, /at least one strategy/],
  [{ site: { ...PRESS_SHOP, tariff: undefined } }, /has no tariff/],
])('refuses %j', async (change, message) => {
  await expect(backtest({ ...request, ...change }, inline)).rejects.toThrow(message)
})

test('regret is a share of what foresight costs on average, and savings are paired', () => {
  const days = [
    { date: '2025-05-01', foresight: 0, costs: { ev: 10, none: 15 } },
    { date: '2025-05-02', foresight: 200, costs: { ev: 210, none: 215 } },
  ]
  expect(summarise(days, ['ev', 'none'])[0]).toMatchObject({
    totalCost: 220,
    regret: { mean: 0.1, low: 0.1, high: 0.1 },
    savingPerDay: { none: { mean: 5, low: 5, high: 5 } },
  })
})

describe('a chain of days', () => {
  async function costsOn(spare) {
    const costs = []
    let [busy, busiest] = [0, 0]
    await runChain({
      site: PRESS_SHOP,
      dates: range(0, 12).map((k) => addDays('2025-05-01', k)),
      spareCores: () => spare,
      onDay: (_, { cost }) => costs.push(cost),
      // Day 5 leaves the battery charged, which spoils the days that were started ahead.
      run: async (k, opening) => {
        busiest = Math.max(busiest, ++busy)
        await new Promise((resolve) => setTimeout(resolve))
        busy--
        return { cost: 100 - opening.socMwh, short: false, closing: { ...opening, socMwh: k === 5 ? 1 : 0 } }
      },
    })
    return { costs, busiest }
  }

  test('fills spare cores, and gives the same as on one', async () => {
    const [one, four] = [await costsOn(0), await costsOn(3)]
    expect(one).toEqual({ costs: range(0, 12).map((k) => (k === 6 ? 99 : 100)), busiest: 1 })
    expect(four.costs).toEqual(one.costs)
    expect(four.busiest).toBeGreaterThanOrEqual(4)
  })
})
