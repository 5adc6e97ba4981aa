import { dayInput } from '../../src/core/model/input'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { loadDay } from '../../src/cli/day-inputs'
import { fits } from '../../src/core/controllers/cuts'
import { replan } from '../../src/core/controllers/replan'
import { meanCurve, outcomesOf } from '../../src/core/forecast/forecast'
import { buildDay } from '../../src/core/model/day-model'
import { problemOf } from '../../src/core/model/problem'
import { orderOf } from '../../src/core/model/schedule'
import { openingSituation } from '../../src/core/model/situation'
import { range } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import { withOrder } from '../../src/core/simulation/held-day'
import { loadSolver } from '../../src/core/solver/highs'
import { withLp } from '../../src/core/solver/living-lp'
import { solveMilp } from '../../src/core/solver/milp'
import { decide } from '../../src/core/strategies/decide'
import { makePlan } from '../../src/core/planning/make-plan'
import { SUN_MW, WORKS } from '../window/works-site'
import { due, either, hourly, lossless, mill, mode, NO_SUN, planned, runningAt, tinyDay } from './support/days'

beforeAll(loadSolver)

/** 9 MWh of load at noon, and 0 to 8 of sun. Ahead costs 100, and intraday 200. */
const newsvendor = () =>
  tinyDay(
    { demand: [], baseLoadMw: hourly(0, { 12: 9 }), market: { intradayMarkup: 1 } },
    { outcomes: hourly(NO_SUN, { 12: range(0, 9) }) },
  )
const CEMENT = 'bench/cases/cement'
const dearHours = (day) => planned({ ...day, prices: { dayAhead: hourly(100, { 20: 1 }) } }).steps
const plan = (day, options, report = () => {}) => makePlan({ day, ...options }, inline, report)

test.each(['sddp', 'auto', 'two-stage'])("%s buys the newsvendor's quantity", async (strategy) => {
  const { steps, lowerBound } = await decide(newsvendor(), { strategy }, inline)
  expect(steps[12].dayAheadMwh).toBeCloseTo(5, 1)
  // 500 ahead, and 1, 2, 3 or 4 MWh at 200 on four days in nine.
  if (strategy !== 'two-stage') expect(lowerBound).toBeCloseTo(500 + 2000 / 9, 0)
})

test.each(['sddp', 'auto', 'two-stage'])(
  'caution makes %s pay more on average and less on a bad day',
  async (strategy) => {
    const { steps, cautionEffect, boundOn } = await plan(newsvendor(), { strategy, caution: 1 })
    expect(steps[12].dayAheadMwh).toBeCloseTo(9, 0)
    expect(cautionEffect.extraOnAverage.low).toBeGreaterThan(0)
    expect(cautionEffect.savedOnWorstTenth).toBeGreaterThan(350)
    expect(boundOn).toBe(strategy === 'two-stage' ? undefined : 'cautious objective')
  },
)

test.each(['sddp', 'two-stage'])('caution does not make the bad days of %s dearer', async (strategy) => {
  // The press can move to the sun, and intraday costs little more, so a larger order is mostly wasted.
  const day = dayInput(WORKS, { date: '2026-04-15', outcomes: outcomesOf({ value: SUN_MW }), persistence: 0.75 })
  const { cautionEffect, why } = await plan(day, { strategy, caution: 1 })
  expect(cautionEffect.savedOnWorstTenth).toBe(0)
  expect(cautionEffect.extraOnAverage.mean).toBe(0)
  expect(why).toContain('caution changes nothing')
})

test('a plan says what it saves, and up to which price each purchase pays', async () => {
  const { saving, limitPrices, expected } = await plan(tinyDay(), { strategy: 'ev' })
  expect(saving.mean).toBeCloseTo(20)
  expect(limitPrices.filter((price) => price !== null).map(Math.round)).toEqual([110, 110])
  expect(expected).toMatchObject({ days: 1, controller: 'kept schedule' })
})

test.each([
  ['a cheaper schedule is found', (steps) => steps, 2],
  ['the search is unlucky', (_, day) => withOrder(day, dearHours(day), hourly(0)), 12],
])('the saving is measured against the best day with no order that is known when %s', async (_, found, saved) => {
  // Ahead, 03:00 is the cheapest hour. On the day it is 05:00, and then 03:00.
  const prices = { dayAhead: hourly(100, { 3: 50, 5: 51 }), intraday: hourly(110, { 3: 62, 5: 52 }) }
  const day = tinyDay({ demand: [due(10)] }, { prices })
  const runner = {
    run: async (task, input, report) => {
      const result = await inline.run(task, input, report)
      return task.name === 'search-nothing-ahead' ? found(result, day) : result
    },
  }
  const { saving } = await makePlan({ day, strategy: 'ev' }, runner, () => {})
  expect(saving.mean).toBeCloseTo(saved)
})

test('on the cement plant, an order that leads the hedged one only within the noise is not taken', async () => {
  const { day } = await loadDay({ site: `${CEMENT}/site.json`, forecast: `${CEMENT}/forecast.csv`, persistence: 0 })
  const { candidates } = await decide(day, { strategy: 'auto' }, inline)
  expect(candidates[1].extraCost.mean).toBeLessThan(0)
  expect(candidates.map(({ chosen }) => chosen)).toEqual([true, false, false])
}, 120_000)

test('a usable plan is offered before the last one', async () => {
  const offered = []
  await plan(newsvendor(), { strategy: 'auto' }, ({ best }) => best && offered.push(best.strategy))
  expect(offered).toEqual(['ev', 'sddp'])
})

test('of equally cheap schedules, the one that switches least is shown', async () => {
  const day = tinyDay({ demand: [due(60)] })
  const { steps } = await decide(day, { strategy: 'ev' }, inline)
  const scattered = steps.map((step, t) => ({
    ...step,
    runs: t % 4 ? [] : [{ machine: 'mill', product: 'a', quantity: 10 }],
  }))
  const hours = runningAt((await decide(day, { strategy: 'ev', previous: scattered }, inline)).steps)
  expect(hours).toEqual(range(hours[0], hours[0] + 6))
})

test('the order stays at the trained one where the cuts are flat around it', async () => {
  const cloudy = either(0, 0, 0.5)
  const day = tinyDay(
    { demand: [], baseLoadMw: hourly(0, { 12: 1, 13: 1 }) },
    { outcomes: hourly(NO_SUN, { 12: cloudy, 13: cloudy }) },
  )
  const order = orderOf((await decide(day, { strategy: 'sddp' }, inline)).steps)
  expect(order[12]).toBeCloseTo(0.5, 1)
  expect(order[13]).toBeCloseTo(0.5, 1)
})

test("a plan's cuts fit its day after saving and loading, and no other order", async () => {
  const day = newsvendor()
  const { steps, policy } = await decide(day, { strategy: 'sddp' }, inline)
  const reloaded = { ...day, site: Object.fromEntries(Object.entries(day.site).reverse()) }
  expect(fits(policy, { problem: problemOf(reloaded), orderMwh: orderOf(steps) })).toBe(true)
  expect(fits(policy, { problem: problemOf(day), orderMwh: hourly(1) })).toBe(false)
})

test('the steady threshold holds the machines until a change saves more', async () => {
  const day = tinyDay({ demand: [due(10)] }, { prices: { dayAhead: hourly(100, { 20: 50 }) } })
  const { steps } = await decide(day, { strategy: 'none' }, inline)
  const request = { day, controller: 'auto', orderMwh: hourly(0), past: steps.slice(0, 12), pvMwh: 1, previous: steps }
  expect(runningAt(replan({ ...request, steadyThreshold: 54 }).steps)).toEqual([12])
  expect(runningAt(replan({ ...request, steadyThreshold: 56 }).steps)).toEqual([20])
})

test('the rounding rows lift the relaxation and cut off no schedule of whole machines', () => {
  let lifted = 0
  const machine = fc.record({
    minRate: fc.integer({ min: 2, max: 8 }),
    maxRate: fc.integer({ min: 8, max: 14 }),
    baseMw: fc.integer({ min: 2, max: 12 }).map((n) => n / 10),
    kwhPerUnit: fc.integer({ min: 0, max: 60 }),
  })
  const sun = fc.array(
    fc.integer({ min: 0, max: 30 }).map((n) => n / 10),
    { minLength: 4, maxLength: 4 },
  )
  fc.assert(
    fc.property(
      machine,
      machine,
      sun,
      fc.integer({ min: 5, max: 130 }),
      fc.boolean(),
      (one, two, pv, demand, ordered) => {
        const machines = [one, two].map((rates, k) =>
          mill({ id: `m${k}`, modes: [mode('a', rates)], unavailable: [{ from: '04:00', to: '24:00' }] }),
        )
        const site = {
          machines,
          demand: [due(demand)],
          baseLoadMw: 0.1,
          battery: { ...lossless(1), chargeEfficiency: 0.8 },
        }
        const problem = problemOf(
          tinyDay(site, { outcomes: hourly(NO_SUN).map((none, t) => (t < 4 ? either(pv[t]) : none)) }),
        )
        const question = {
          problem,
          situation: openingSituation(problem),
          pvMwh: meanCurve(problem.input.outcomes),
          orderMwh: ordered ? hourly(0.3) : undefined,
        }
        const programs = [true, false].map((loose) => buildDay(question, { loose }).program)
        const [without, withRows] = programs.map((program) => solveMilp(program, { nodes: 1e5, gap: 0 }).best.objective)
        expect(withRows).toBeCloseTo(without, 2)
        const [loose, tight] = programs.map((program) => withLp(program, (lp) => lp.solve()))
        lifted += Number(tight > loose + 0.01)
      },
    ),
    { seed: 1, numRuns: 40 },
  )
  expect(lifted).toBeGreaterThan(5)
})

test('a site that is too large is refused before any work', async () => {
  const machines = range(0, 400).map((k) => mill({ id: `m${k}`, name: `M${k}` }))
  const never = { run: () => expect.unreachable() }
  await expect(
    decide({ ...tinyDay(), site: { ...tinyDay().site, machines } }, { strategy: 'auto' }, never),
  ).rejects.toThrow(/too large to plan: it has 9600 choices/)
})
