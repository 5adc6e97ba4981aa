import { beforeAll, describe, expect, test } from 'vitest'
import { replan } from '../../src/core/controllers/replan'
import { simulateDay } from '../../src/core/simulation/simulate'
import { explainShortfalls } from '../../src/core/explain/shortfalls'
import type { DayEvent, DayInput } from '../../src/core/model/input'
import { orderOf } from '../../src/core/model/schedule'
import { inline } from '../../src/core/parallel'
import type { Site } from '../../src/core/site/schema'
import { loadSolver } from '../../src/core/solver/highs'
import { makePlan } from '../../src/core/planning/make-plan'
import { due, either, hourly, lossless, mill, mode, NO_SUN, planned, shortOf, tinyDay } from './support/days'

beforeAll(loadSolver)

const explain = (day: DayInput) => explainShortfalls({ day, steps: planned(day).steps, now: 0 }).shortfalls
const texts = (shortfall: { remedies?: { text: string }[] }) => shortfall.remedies?.map((remedy) => remedy.text)
const two = [{ id: 'a' }, { id: 'b' }]
const slowable = [mode('a', { minRate: 0, baseMw: 0, kwhPerUnit: 100 })]

describe('one limit', () => {
  const cases: [string, Partial<Site>, number, string, string][] = [
    ['hours', { demand: [due(260)] }, 20, 'what Mill can make by 24:00', '2 more hours of Mill (past midnight)'],
    ['due time', { demand: [due(80, '06:00')] }, 20, 'the due time of 06:00', 'Delivering the missing 20 t at 08:00'],
    ['rate', { demand: [due(75, '06:00')] }, 15, 'what Mill can make by 06:00', 'Running Mill 25% faster'],
    [
      'maintenance',
      { machines: [mill({ unavailable: [{ from: '06:00', to: '12:00' }] })], demand: [due(200)] },
      20,
      'Mill being unavailable from 06:00 to 12:00',
      '2 more hours of Mill (10:00 to 12:00)',
    ],
    [
      'import limit',
      { machines: [mill({ modes: slowable })], grid: { importLimitMw: 0.5 }, demand: [due(216)] },
      96,
      'the import limit of 0.5 MW',
      'An import limit 0.4 MW higher',
    ],
    [
      'silo',
      { products: [{ id: 'a', unit: 't', maxStock: 30 }], demand: [due(60)] },
      20,
      'the room for a (30 t)',
      'Room for 20 more t of a',
    ],
    [
      'least stock',
      { products: [{ id: 'a', unit: 't', initialStock: 9, minStock: 9 }], demand: [due(245)] },
      5,
      'the least stock of a (9 t)',
      'Letting a fall 5 t under its least stock',
    ],
    [
      'starts',
      { machines: [mill({ maxStarts: 1, unavailable: [{ from: '12:00', to: '13:00' }] })], demand: [due(200)] },
      80,
      "Mill's limit of 1 start a day",
      'One more start of Mill',
    ],
    [
      'warm-up',
      { machines: [mill({ warmUp: { hours: 3, mw: 1 } })], demand: [due(220)] },
      10,
      "Mill's warm-up of 3 hours",
      'A warm-up of 2 hours for Mill',
    ],
    [
      'rest',
      { machines: [mill({ minRestHours: 4, initial: { product: null, hours: 1 } })], demand: [due(220)] },
      10,
      "Mill's shortest rest of 4 hours",
      'A shortest rest of 3 hours for Mill',
    ],
    [
      'shortest run',
      { products: [{ id: 'a', maxStock: 0 }], machines: [mill({ minRunHours: 2 })], demand: [due(10, '12:00')] },
      10,
      "Mill's shortest run of 2 hours",
      'A shortest run of 1 hour for Mill',
    ],
    [
      'lowest rate',
      { products: [{ id: 'a', maxStock: 0 }], demand: [due(8)] },
      8,
      "Mill's lowest rate",
      'Letting Mill run 20% under its lowest rate',
    ],
    [
      'input',
      {
        products: [
          { id: 'a', inputs: { b: 2 } },
          { id: 'b', initialStock: 20 },
        ],
      },
      10,
      'the supply of its input b',
      '20 more units of b in stock at the start of the day',
    ],
    [
      'changeover',
      {
        products: two,
        machines: [mill({ modes: [mode('a'), mode('b')], changeovers: [{ from: 'a', to: 'b', hours: 3 }] })],
        demand: [due(120, '12:00'), due(100, '24:00', 'b')],
      },
      10,
      "Mill's changeover time of 3 hours",
      'A changeover time of 2 hours for Mill',
    ],
    [
      'shared resource',
      {
        products: two,
        machines: [mill(), { id: 'other', modes: [mode('b')] }],
        incompatible: [['a', 'b']],
        demand: [due(120, '12:00'), due(140, '24:00', 'b')],
      },
      20,
      'the resource that a and b share',
      'Making a and b at the same time',
    ],
  ]
  test.each(cases)('%s', (_, site, quantity, limit, remedy) => {
    const [shortfall, ...others] = explain(tinyDay(site))
    expect(others).toEqual([])
    expect(shortfall.quantity).toBeCloseTo(quantity)
    expect(shortfall.limits).toContain(limit)
    expect(shortfall.reason).toContain(limit)
    expect(shortfall.remedies).toContainEqual({ text: remedy, cures: shortfall.quantity })
  })
})

test('a limit that does not bind is not blamed', () => {
  const [shortfall] = explain(
    tinyDay({
      machines: [mill({ maxStarts: 1, minRunHours: 3 })],
      grid: { importLimitMw: 1.5 },
      battery: lossless(2),
      demand: [due(260)],
    }),
  )
  expect(shortfall.limits).toEqual(['what Mill can make by 24:00'])
})

test('plant and energy limits that only give way together are both named', () => {
  const site = (importLimitMw: number, maxStarts: number) =>
    tinyDay({ machines: [mill({ maxStarts })], grid: { importLimitMw } })
  const [shortfall] = explain(site(0.6, 0))
  expect(shortfall.limits).toEqual(['the import limit of 0.6 MW', "Mill's limit of 0 starts a day"])
  expect(texts(shortfall)).toEqual(['An import limit 0.4 MW higher, together with one more start of Mill'])
  expect([site(1, 1), site(0.99, 1), site(1, 0)].map((day) => shortOf(planned(day)))).toEqual([0, 20, 20])
})

test('where nothing cures it all, the limits that hold back a part are named', () => {
  const products = [
    { id: 'a', inputs: { b: 1 } },
    { id: 'b', maxStock: 30 },
  ]
  const [shortfall] = explain(tinyDay({ products, machines: [mill({ maxStarts: 0 })], demand: [due(50)] }))
  expect(shortfall.remedies).toEqual([
    {
      text: '30 more units of b in stock at the start of the day, together with one more start of Mill',
      cures: expect.closeTo(30),
    },
    { text: 'Taking 50 units off the delivery', cures: 50 },
  ])
})

test('a remedy for one order takes nothing from another', () => {
  const shortfalls = explain(tinyDay({ demand: [due(70, '06:00'), due(200)] }))
  expect(shortfalls.map(({ due, quantity }) => [due, quantity])).toEqual([
    ['06:00', 10],
    ['24:00', 20],
  ])
  expect(texts(shortfalls[0])).toEqual(['Running Mill 17% faster'])
})

test('a product that no machine makes says so', () => {
  const [shortfall] = explain(tinyDay({ products: two, demand: [due(5, '24:00', 'b')] }))
  expect(shortfall.reason).toBe('No machine makes b, and the stock does not cover what is due.')
  expect(texts(shortfall)).toEqual(['Taking 5 units off the delivery'])
})

describe('during the day', () => {
  const day = tinyDay({ demand: [due(120)] }, { prices: { dayAhead: hourly(0).map((_, t) => 100 - t) } })
  function after(now: number, events: DayEvent[]) {
    const { steps } = planned(day)
    const changed = { ...day, events }
    const request = { day: changed, orderMwh: orderOf(steps), past: steps.slice(0, now), pvMwh: 0, previous: steps }
    return explainShortfalls({ day: changed, steps: replan({ ...request, controller: 'mpc' }).steps, now })
      .shortfalls[0]
  }

  test('the idle morning cannot be had back after a breakdown', () => {
    const shortfall = after(12, [{ kind: 'breakdown', machine: 'mill', from: 12, to: 15 }])
    expect(shortfall.quantity).toBe(30)
    expect(shortfall.limits).toContain('the breakdown of Mill until 15:00')
    expect(texts(shortfall)).toEqual(['3 more hours of Mill (12:00 to 15:00)', '3 more hours of Mill (past midnight)'])
  })

  test('a rush delivery is named', () => {
    const shortfall = after(12, [{ kind: 'rush-order', product: 'a', quantity: 10, due: '24:00' }])
    expect(shortfall.reason).toContain('a rush delivery of 10 t for 24:00')
  })

  test('a pin is named', () => {
    const shortfall = after(12, [{ kind: 'pin', machine: 'mill', product: null, from: 13, to: 14 }])
    expect(shortfall.limits).toContain('Mill being pinned idle from 13:00 to 14:00')
  })
})

test('a finished day is explained with the sun that came', () => {
  const day = tinyDay(
    { grid: { importLimitMw: 0.5 }, demand: [due(10)] },
    { outcomes: hourly(NO_SUN, { 12: either(0.2, 1, 1) }) },
  )
  const { steps } = simulateDay({ day, decision: planned(day), controller: 'mpc', pvMwh: hourly(0, { 12: 0.2 }) })
  const [shortfall] = explainShortfalls({ day, steps, now: 24 }).shortfalls
  expect(shortfall.reason).toBe('It was held back by the import limit of 0.5 MW.')
  expect(texts(shortfall)).toEqual(['An import limit 0.3 MW higher'])
})

test('a plan comes with its shortfalls explained', async () => {
  const plan = await makePlan({ day: tinyDay({ demand: [due(250)] }), strategy: 'ev' }, inline, () => {})
  expect(texts(plan.shortfalls[0])).toEqual(['1 more hour of Mill (past midnight)'])
})
