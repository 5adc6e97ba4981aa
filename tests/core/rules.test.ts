import { dayInput } from '../../src/core/model/input'
import { beforeAll, describe, expect, test } from 'vitest'
import { simulateDay } from '../../src/core/simulation/simulate'
import { certainSun } from '../../src/core/forecast/forecast'
import { parseSite } from '../../src/core/site/parse'
import { loadSolver } from '../../src/core/solver/highs'
import cases from './fixtures/rules.json'
import { due, hourly, lossless, mill, mode, planned, runningAt, shortOf, tinyDay } from './support/days'

beforeAll(loadSolver)

test.each(cases)(
  '$name: the plan reaches the known optimum, and mpc keeps it',
  ({ site, date, prices, pv, cost, short }) => {
    const day = dayInput(parseSite(site, 'a case'), {
      date,
      outcomes: certainSun(pv),
      persistence: 0,
      prices: { dayAhead: prices },
    })
    const plan = planned(day)
    for (const result of [plan, simulateDay({ day, decision: plan, controller: 'mpc', pvMwh: pv })]) {
      expect(Math.abs(result.cost - cost)).toBeLessThanOrEqual(0.003 * Math.abs(cost) + 0.02)
      expect(shortOf(result)).toBeCloseTo(short)
    }
  },
)

describe('worked by hand', () => {
  const prices = (dayAhead: number[]) => ({ prices: { dayAhead } })

  test('base load is paid for in every hour', () => {
    expect(planned(tinyDay({ baseLoadMw: hourly(0.5, { 3: 2 }) })).cost).toBeCloseTo(100 * (2 + 23 * 0.5 + 2))
  })

  test('base load over the import limit is reported, and production gives way', () => {
    const plan = planned(
      tinyDay({ baseLoadMw: hourly(0, { 3: 2 }), grid: { importLimitMw: 1.5 } }, prices(hourly(100, { 3: 1 }))),
    )
    expect(plan.steps[3]).toMatchObject({ overrunMwh: 0.5, runs: [] })
    expect(plan.warnings).toHaveLength(1)
  })

  test('the least stock is not delivered', () => {
    expect(planned(tinyDay({ products: [{ id: 'a', initialStock: 20, minStock: 10 }] })).cost).toBeCloseTo(100)
  })

  test('an end target is bought in the cheapest hour', () => {
    const plan = planned(
      tinyDay({ battery: { ...lossless(2), endTargetMwh: 1 }, demand: [] }, prices(hourly(100, { 5: 30 }))),
    )
    expect([plan.cost, plan.closing.socMwh]).toEqual([30, 1])
  })

  test('the market export price is the day-ahead price less the markup', () => {
    const site = { demand: [], grid: { exportLimitMw: 5, exportPrice: 'market' as const } }
    expect(planned(tinyDay(site, { outcomes: certainSun(hourly(0, { 12: 2 })) })).cost).toBeCloseTo(-180)
  })

  test('a shortest run or rest of one step is owed too, where half of it lies before midnight', () => {
    const running = mill({ minRunHours: 1, initial: { product: 'a', hours: 0.5 } })
    const falling = prices(hourly(0).map((_, t) => 50 - t))
    expect(runningAt(planned(tinyDay({ machines: [running] }, falling)).steps)).toEqual([0, 23])
    const resting = mill({ minRestHours: 1, initial: { product: null, hours: 0.5 } })
    const rising = prices(hourly(0).map((_, t) => 10 + t))
    expect(runningAt(planned(tinyDay({ machines: [resting] }, rising)).steps)).toEqual([1, 2])
  })

  test('a few grams that rounding takes are no shortfall, but a kilogram is one', () => {
    const missed = (extra: number) => planned(tinyDay({ demand: [due(240 + extra)] })).shortfalls
    expect(missed(4e-6)).toEqual([])
    expect(missed(1e-3)[0].quantity).toBeCloseTo(1e-3, 6)
  })

  test('a changeover is owed to the product made at midnight', () => {
    const changeovers = [{ from: 'b', to: 'a', hours: 2, cost: 7 }]
    const machine = mill({ modes: [mode('a'), mode('b')], changeovers, initial: { product: 'b', hours: 5 } })
    const day = tinyDay(
      { products: [{ id: 'a' }, { id: 'b' }], machines: [machine] },
      prices(hourly(0).map((_, t) => 10 + t)),
    )
    expect(runningAt(planned(day).steps)).toEqual([2, 3])
    expect(planned(day).cost).toBeCloseTo(12 + 13 + 7)
  })

  test('a duration rounds up to whole steps', () => {
    const site = { stepMinutes: 30 as const, machines: [mill({ minRunHours: 1.2 })], demand: [due(5, '12:00')] }
    const halves = <Value>(value: Value) => Array<Value>(48).fill(value)
    expect(planned(tinyDay(site, { outcomes: certainSun(halves(0)), ...prices(halves(100)) })).cost).toBeCloseTo(150)
  })

  test.each([
    ['2026-03-29', 23],
    ['2026-10-25', 25],
  ])('%s has %i hours to work in', (date, hours) => {
    const day = tinyDay(
      { demand: [due(300)] },
      { date, outcomes: certainSun(Array(hours).fill(0)), ...prices(Array(hours).fill(1)) },
    )
    expect(shortOf(planned(day))).toBeCloseTo(300 - 10 * hours)
  })
})
