import { beforeAll, expect, test } from 'vitest'
import { fits } from '../../src/core/controllers/cuts'
import { simulateDay } from '../../src/core/simulation/simulate'
import { batteryWorth } from '../../src/core/model/battery/layout'
import { problemOf } from '../../src/core/model/problem'
import { orderOf } from '../../src/core/model/schedule'
import { range, sum } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import { loadSolver } from '../../src/core/solver/highs'
import { decide } from '../../src/core/strategies/decide'
import { leftoverValue } from '../../src/core/strategies/leftover'
import { makePlan } from '../../src/core/planning/make-plan'
import { hourly, lossless, NO_SUN, tinyDay } from './support/days'

beforeAll(loadSolver)

const SUNDAY = '2026-04-12'
const LITTLE_SUN = hourly(NO_SUN, { 12: range(0, 9).map((k) => k / 100) })
const band = (price, weekdays) => ({ from: '00:00', to: '24:00', price, weekdays })

/** 1 MW of load all day. A MWh costs 50 on Sunday and 200 on Monday, a tenth less ahead. */
const sunday = (battery = {}, bands = [band(50, [7]), band(200, [1])]) =>
  tinyDay(
    { demand: [], baseLoadMw: 1, battery: { ...lossless(8, 8), ...battery }, tariff: { bands } },
    { date: SUNDAY, outcomes: LITTLE_SUN, prices: undefined },
  )

test("under a tariff, charge is worth what it saves at the next day's prices", () => {
  expect(leftoverValue(sunday())).toBeCloseTo(180, 1)
  expect(leftoverValue(sunday({ dischargeEfficiency: 0.5, wearCostPerMwh: 20 }))).toBeCloseTo(0.5 * 160, 1)
  expect(leftoverValue(sunday({ minMwh: 2, initialMwh: 7 }))).toBeCloseTo(180, 1)
})

test('a tariff that does not cover the next day is taken to repeat, and nine tenths of that guess count', () => {
  expect(leftoverValue(sunday({}, [band(50, [7])]))).toBeCloseTo(0.9 * 45, 1)
})

test('charge that the next day cannot use is worth nothing', () => {
  expect(leftoverValue(sunday({ dischargeMw: 0 }))).toBe(0)
})

test('on a market, the worth follows the last price of the day', () => {
  const worth = (last) => leftoverValue({ ...sunday(), prices: { dayAhead: hourly(100, { 23: last }) } })
  // The night is taken at 0.8 of the last price: here the same as the whole day, but for its one dearer hour.
  expect(worth(125)).toBeCloseTo(0.9 * 100, 1)
  expect(worth(50)).toBeCloseTo(0.9 * 40, 1)
  expect(worth(-20)).toBeLessThan(1e-3)
})

test("the site's own end value holds, even one of zero", () => {
  const day = sunday({ endValuePerMwh: 0 })
  expect(leftoverValue(day)).toBeUndefined()
  expect(batteryWorth({ ...day, worth: { battery: { perUnit: 162 } } })).toEqual({ perUnit: 0 })
})

test('auto fills the battery for a dear next day, and the controller keeps it full', async () => {
  const day = sunday()
  const closing = async (strategy, carriesOver) => {
    const decision = await decide(day, { strategy, effort: 'quick', carriesOver }, inline)
    // With no sun at all, the battery could spare a purchase.
    return simulateDay({ day, decision, controller: 'auto', pvMwh: hourly(0) }).closing.socMwh
  }
  expect(await closing('auto', true)).toBeCloseTo(8, 6)
  expect(await closing('auto', false)).toBeCloseTo(0, 6)
  expect(await closing('ev', true)).toBeCloseTo(0, 6)
})

test('the plan shows that worth apart from its cost, and its saving counts it', async () => {
  const day = { ...sunday(), site: { ...sunday().site, tariff: { ...sunday().site.tariff, dayAheadFactor: 0.2 } } }
  const plan = await makePlan({ day, strategy: 'auto', effort: 'quick', carriesOver: true }, inline, () => {})
  // A MWh is worth 40 at midnight. It costs 10 ahead and 50 intraday, so with nothing ahead the battery stays empty.
  expect(plan.leftoverValuePerMwh).toBeCloseTo(40, 1)
  expect(plan.endValue).toBeCloseTo(8 * 40, 0)
  expect(Math.abs(plan.expectedCost - 32 * 10)).toBeLessThan(1)
  expect(Math.abs(plan.saving.mean - (24 * 50 - (32 * 10 - 8 * 40)))).toBeLessThan(3)
  expect(plan.boundOn).toBe('expected objective')
})

test.each(['quick', 'normal'])(
  'a stored surplus counts as saved, so %s auto leaves less to intraday',
  async (effort) => {
    const site = { demand: [], baseLoadMw: hourly(0, { 12: 9, 13: 4 }), battery: lossless(8, 8) }
    const prices = { dayAhead: hourly(100, { 23: 125 }) }
    const day = tinyDay(site, { outcomes: hourly(NO_SUN, { 12: range(0, 9) }), prices })
    const ordered = async (carriesOver) => {
      const { steps, policy } = await decide(day, { strategy: 'auto', effort, carriesOver }, inline)
      // A quick plan trains no cuts.
      if (effort === 'normal') expect(fits(policy, { problem: problemOf(day), orderMwh: orderOf(steps) })).toBe(true)
      return sum(orderOf(steps))
    }
    // 5 to 13 MWh are needed. One too few costs 10. One too many costs 100, or about 10 if it keeps its worth.
    expect(await ordered(false)).toBeLessThan(6)
    expect(await ordered(true)).toBeGreaterThan(7.5)
  },
)
