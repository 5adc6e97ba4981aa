import { beforeAll, describe, expect, test } from 'vitest'
import { certainSun } from '../../src/core/forecast/forecast'
import { CONTROLLERS } from '../../src/core/methods'
import { dayInput } from '../../src/core/model/input'
import { problemOf } from '../../src/core/model/problem'
import { replay } from '../../src/core/model/replay/replay'
import { range, sum } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import { lookAhead } from '../../src/core/planning/outlook'
import { planDays } from '../../src/core/planning/plan-days'
import { firstDayOf } from '../../src/core/planning/week/midnight'
import { simulateDay } from '../../src/core/simulation/simulate'
import { carryOver } from '../../src/core/site/opening'
import { parseSite, siteFaults } from '../../src/core/site/parse'
import { loadSolver } from '../../src/core/solver/highs'
import { addDays } from '../../src/core/time/day'
import cases from './fixtures/week.json'
import { due, either, hourly, lossless, mill, mode, planned, runningAt, shortOf, tinyDay } from './support/days'
import { FRIDAY, madeOn, planWeek, tinyWeek } from './support/weeks'

beforeAll(loadSolver)

test.each(cases)('$name: the plan of all days reaches the known optimum', async ({ site, date, prices, pv, cost }) => {
  const [first, ...later] = range(0, prices.length / 24).map((k) => ({
    date: addDays(date, k),
    outcomes: certainSun(pv.slice(24 * k, 24 * k + 24)),
    prices: { dayAhead: prices.slice(24 * k, 24 * k + 24) },
  }))
  const day = dayInput(parseSite(site, 'a case'), { ...first, persistence: 0, later })
  const { days } = await planWeek(day, { strategy: 'auto', orderDays: later.length + 1 })
  expect(Math.abs(sum(days.map((each) => each.cost)) - cost)).toBeLessThanOrEqual(0.005 * Math.abs(cost) + 0.02)
  expect(days.flatMap((each) => each.shortfalls)).toEqual([])
})

describe("Monday's truck", () => {
  const weekdays = [{ from: '06:00', to: '22:00', weekdays: [1, 2, 3, 4, 5] }]
  const truck = (quantity: number) => ({ ...due(quantity, '08:00'), date: '2026-06-15' })
  const cloudy = { outcomes: hourly(either(0), { 11: either(0, 0.5, 1), 12: either(0, 0.5, 1) }) }
  const week = (quantity: number, more = {}) =>
    tinyWeek(
      { machines: [mill({ shifts: weekdays, ...more })], demand: [truck(quantity)] },
      [100, 1, 1, 50].map((price) => hourly(price)),
      cloudy,
    )

  test('is already provided for in the first plan on offer, which leaves the final one as it is', async () => {
    const offers = []
    const plan = await planDays({ day: week(60), strategy: 'ev' }, inline, ({ best }) => best && offers.push(best))
    expect(offers.map(({ days }) => days.map(madeOn))).toEqual([[40, 0, 0, 20]])
    expect(plan).toEqual(await planWeek(week(60)))
  })

  test.each([2, 8])('is in every plan on offer where three days are ordered, on %i cores', async (cores) => {
    const offers = []
    const asked = { strategy: 'auto', effort: 'quick', orderDays: 3 } as const
    const hear = ({ best }) => best && offers.push(best)
    const plan = await planDays({ day: week(60), ...asked }, { ...inline, cores }, hear)
    expect(offers).toHaveLength(2)
    for (const { days } of offers) {
      expect(days.map(madeOn)).toEqual([40, 0, 0, 20])
      expect(days.map((day) => day.ordered)).toEqual([true, true, true, false])
    }
    expect(plan).toEqual(await planWeek(week(60), asked))
  })

  test.each(['auto', 'sddp', 'two-stage', 'ev', 'none'] as const)(
    'is made on Friday by %s, under clouds',
    async (strategy) => {
      const plan = await planWeek(week(60), { strategy, effort: 'quick' })
      expect(plan.days.map(madeOn)).toEqual([40, 0, 0, 20])
      expect(plan.days.map((day) => day.ordered)).toEqual([true, false, false, false])
      expect(plan.week.reasons[0].text).toBe(
        "Stocks 40 t of a on Friday, for Monday's deliveries: its machines are closed in between.",
      )
    },
  )

  test.each(CONTROLLERS.filter((name) => name !== 'sdp'))('is kept by %s on a dull day', async (controller) => {
    const days = week(60, { startCost: 5, minRunHours: 2 })
    const plan = await planWeek(days, { strategy: 'auto', effort: 'quick' })
    const ran = simulateDay({ day: firstDayOf(days), decision: plan, controller, pvMwh: hourly(0) })
    expect(ran.closing.stocks.a).toBeGreaterThanOrEqual(40)
  })

  test('is short by what the shifts cannot make, and the shifts are named', async () => {
    const { days } = await planWeek(week(200))
    expect(days[3].shortfalls).toMatchObject([{ product: 'a', due: '08:00', quantity: 20 }])
    expect(days[3].shortfalls[0].reason).toContain('Mill being unavailable')
  })
})

test("the paper's warning holds for a week: what only fractions of a machine could make tomorrow is made today", async () => {
  const machines = [
    mill({
      modes: [mode('a', { minRate: 1 }), mode('b', { minRate: 1 })],
      unavailable: [{ from: '01:00', firstDate: '2026-06-13' }],
    }),
  ]
  const demand = ['a', 'b'].map((product) => ({ ...due(5, '24:00', product), date: '2026-06-13' }))
  const cloudy = { outcomes: hourly(either(0), { 12: either(0, 0.1) }) }
  const days = tinyWeek({ products: [{ id: 'a' }, { id: 'b' }], machines, demand }, [hourly(100), hourly(1)], cloudy)
  const plan = await planWeek(days, { strategy: 'sddp', effort: 'quick' })
  expect(plan.days.flatMap((day) => day.shortfalls)).toEqual([])
  expect(madeOn(plan)).toBeGreaterThanOrEqual(5)
})

test('a warm-up runs across midnight, and the day hands it on', async () => {
  const machines = [mill({ warmUp: { hours: 2, mw: 0.1 }, maxStarts: 1 })]
  const days = tinyWeek({ machines, demand: [{ ...due(10), date: '2026-06-13' }] }, [
    hourly(100),
    hourly(100, { 0: 1 }),
  ])
  const plan = await planWeek(days, { orderDays: 2 })
  expect(plan.week.cost).toBeCloseTo(21)
  expect(plan.days[1].opening.machines.mill.warmedHours).toBe(2)
  const ran = simulateDay({ day: firstDayOf(days), decision: plan, controller: 'mpc', pvMwh: hourly(0, { 12: 0.1 }) })
  expect(ran.closing.machines.mill.warmedHours).toBe(2)
})

test('the peak starts afresh with the month, unless it is billed by the year', async () => {
  const costOf = async (peakPeriod) =>
    (
      await planWeek(
        tinyWeek(
          { baseLoadMw: 1, grid: { peakChargePerMw: 1000, peakPeriod } },
          [hourly(0), hourly(0)],
          {},
          '2026-06-30',
        ),
      )
    ).week.cost
  expect([await costOf('month'), await costOf('year')]).toEqual([2000, 1000])
})

test('an order that is out stays as it is, and the machines follow it', async () => {
  const plan = await planWeek(
    tinyWeek({ demand: [due(10)] }, [hourly(100), hourly(100)], { placedMwh: hourly(0, { 5: 1 }) }),
  )
  expect(plan.steps.map((step) => step.dayAheadMwh)).toEqual(hourly(0, { 5: 1 }))
  expect(runningAt(plan.steps)).toContain(5)
})

describe('worked by hand', () => {
  test('idle power is drawn whenever a machine neither makes nor warms up', () => {
    const plan = planned(tinyDay({ machines: [mill({ idleMw: 0.1, warmUp: { hours: 1, mw: 0.5 } })] }))
    expect(plan.cost).toBeCloseTo(100 * (2 + 0.5 + 21 * 0.1))
  })

  test('a stop is paid for, so the run lasts until midnight where that is cheaper', () => {
    const costOf = (stopCost) =>
      planned(tinyDay({ machines: [mill({ stopCost })] }, { prices: { dayAhead: hourly(100, { 3: 50, 4: 50 }) } })).cost
    expect([costOf(30), costOf(150)]).toEqual([130, 200])
  })

  test('a battery under its reserve is brought back, and then stays there', () => {
    const battery = { ...lossless(2), minMwh: 1, initialMwh: 0.2 }
    const { steps } = planned(
      tinyDay({ battery, baseLoadMw: 1 }, { prices: { dayAhead: hourly(100, { 2: 10, 9: 900 }) } }),
    )
    const back = steps.findIndex((step) => step.socMwh >= 1)
    expect(back).toBeGreaterThanOrEqual(0)
    expect(Math.min(...steps.slice(back).map((step) => step.socMwh))).toBeCloseTo(1)
  })

  test('a safety stock that was rebuilt is not delivered again', () => {
    const plan = planned(
      tinyDay({ products: [{ id: 'a', minStock: 50, initialStock: 10 }], demand: [due(100, '12:00')] }),
    )
    expect(shortOf(plan)).toBeCloseTo(20)
    expect(plan.closing.stocks.a).toBeGreaterThanOrEqual(50)
  })

  test('goods that nobody ordered are named', () => {
    const plan = planned(tinyDay({}, { prices: { dayAhead: hourly(100, { 1: -5, 2: -5, 3: -5 }) } }))
    expect(plan.warnings).toEqual(['The plan makes 10 t of a that no delivery asks for: it goes into stock.'])
  })

  test('the replay refuses a run that the calendar cuts after midnight, unless it has happened', () => {
    const { steps } = planned(
      tinyDay({ machines: [mill({ minRunHours: 6 })] }, { prices: { dayAhead: hourly(100, { 22: 1, 23: 1 }) } }),
    )
    const problem = problemOf(tinyDay({ machines: [mill({ minRunHours: 6, unavailable: [{ to: '06:00' }] })] }))
    expect(() => replay(problem, steps)).toThrow('its calendar cuts short')
    expect(replay(problem, steps, 24).shortfalls).toEqual([])
  })

  test('over a skipped day the machines rest', () => {
    const closing = { stocks: {}, socMwh: 0, peakSoFarMw: 3, machines: { mill: { product: 'a', hours: 2 } } }
    expect(carryOver({}, closing, '2026-06-29', '2026-07-01')).toMatchObject({
      peakSoFarMw: 0,
      machines: { mill: { product: null, hours: 24, lastProduct: 'a' } },
    })
  })
})

describe('days that no file covers', () => {
  const { site } = tinyDay()
  const sun = { [FRIDAY]: hourly(either(0), { 12: either(1, 2, 3) }) }
  const pricesBefore = (count: number) =>
    Object.fromEntries(range(0, count).map((k) => [addDays(FRIDAY, -k), hourly(80, { 18: 160 })]))

  test('take the last forecast with a wider spread, and prices from the earlier ones', () => {
    const { facts } = lookAhead({ site, date: FRIDAY, days: 3, sun, prices: pricesBefore(14) })
    expect(facts.map((day) => day.estimated)).toEqual([
      undefined,
      { prices: true, sun: true },
      { prices: true, sun: true },
    ])
    expect(facts[1].outcomes[12]).toEqual(either(0.5, 2, 3.5))
    expect(facts[2].prices.dayAhead[18]).toBeGreaterThan(1.3 * facts[2].prices.dayAhead[3])
  })

  test('are refused with too few prices, or left out where the caller allows it', () => {
    const known = { site, date: FRIDAY, days: 3, sun, prices: pricesBefore(2) }
    expect(() => lookAhead(known)).toThrow(/2026-06-13.*too few.*Import more past prices/)
    expect(lookAhead({ ...known, shorten: true }).facts).toHaveLength(1)
  })
})

test.each([
  [{ holidays: ['2026-02-30'] }, 'a date that exists'],
  [{ machines: [mill({ modes: [mode('a', { minRate: 5 }), mode('a', { maxRate: 20 })] })] }, 'overlap'],
  [{ machines: [mill({ unavailable: [{ firstDate: '2026-06-12', lastDate: '2026-06-10' }] })] }, 'Swap the two'],
  [{ baseLoadMw: [{ weekday: [1], mw: 1 }] }, 'The nearest known one is "weekdays"'],
])('a site with %j is refused', (more, words) => {
  expect(siteFaults({ ...tinyDay().site, ...more })[0].message).toContain(words)
})

test('a silo that is still under its least stock at midnight falls no further on the next day', async () => {
  const site = {
    products: [{ id: 'a', unit: 't', initialStock: 0, minStock: 100 }],
    machines: [mill({ shifts: [{ from: '10:00', to: '13:00', weekdays: [5] }] })],
    demand: [{ ...due(20, '08:00'), date: addDays(FRIDAY, 1) }],
  }
  const { days } = await planWeek(tinyWeek(site, [hourly(100), hourly(100), hourly(100)]))
  expect(days.map((day) => day.closing.stocks.a)).toEqual([30, 30, 30])
  expect(days.map(shortOf)).toEqual([0, 20, 0])
})
