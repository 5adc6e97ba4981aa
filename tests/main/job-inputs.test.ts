import { dayInput } from '../../src/core/model/input'
import { expect, test } from 'vitest'
import { jobInputSchemas } from '../../src/contract/job-inputs'
import first from '../../e2e/fixtures/format-1/day/8cb2eb1b_2026-04-16.json'
import policy from '../../e2e/fixtures/format-1/policy/8cb2eb1b_2026-04-16.json'
import { madeUpHistory } from '../made-up-history'

// The requests are built of what the released app stored, which must stay good for every job.
const { plan, run, site, date, order } = first.value
const day = dayInput(plan.input.site, { ...plan.input, events: run.state.reports.map(({ event }) => event) })
const { steps } = run.state.result
const history = madeUpHistory('2026-04-01', 2)
const file = { name: 'a.csv', bytes: new Uint8Array(3) }
const assumptions = { strategy: 'SDDP', seed: 1, version: '1.0.0', files: plan.files }
const exported = { day, steps, limitPrices: plan.result.limitPrices, assumptions, locale: 'de-BE' }
const methods = { strategy: 'ev', controller: 'auto' }
const past = { site, history, prices: { [date]: order.prices } }
const requests = {
  plan: { day, strategy: 'auto', caution: 0.5, carriesOver: true, previous: steps },
  assess: { day, orderMwh: order.mwh, previous: steps, seed: undefined },
  move: { day, before: day, previous: steps, strategy: 'auto', orderDays: 1 },
  assessBids: { day, bids: [{ start: steps[0].start, points: [{ price: 40, mw: 1 }] }], previous: steps },
  replan: { day, controller: 'auto', orderMwh: order.mwh, past: [], pvMwh: 0, previous: steps, policy: policy.value },
  explain: { day, steps, now: 3 },
  settle: { day, steps },
  compare: { day, methods: [methods], days: 4, tau: 2, errors: 'persistent' },
  outlook: { site, date, days: 3, sun: { [date]: day.outcomes }, history, prices: past.prices, shorten: true },
  priceTrack: { site, history: past.prices, before: date, leads: 3 },
  trust: { site: { timeZone: 'Asia/Seoul', stepMinutes: 60 }, history, date, withForecasts: true },
  backtest: { ...past, from: date, to: date, strategies: ['ev'], controller: 'auto' },
  size: { ...past, ...methods, current: day, solarMw: [1], batteryMwh: [], selling: [true], days: 2 },
  readSite: file,
  readDay: { file, site, kind: 'forecast', options: { unit: 'kW' }, fromStep: 2 },
  readDays: { file, site, kind: 'prices', firstDay: date, fromSteps: { [date]: 2 } },
  readHistory: { file, site },
  readPriceHistory: { file, site },
  readPriceForecast: { file, site },
  readImbalancePrices: { file, site },
  readBaseLoad: { file, site },
  readMetering: { file, site },
  readDeliveries: { file, site, firstDay: date, options: { products: { 'CEM I': 'portland', Sand: null } } },
  exportOrder: { ...exported, format: 'csv' },
  orderText: exported,
  shiftSheet: { day, steps },
  exportTables: {
    name: 'a',
    sheets: [{ name: 'a', columns: [{ title: 'a' }], rows: [['a', 1, null, NaN, Infinity]] }],
  },
}

test.each(Object.entries(jobInputSchemas))('%s takes a valid request, and none with a wrong field', (name, schema) => {
  const request = requests[name]
  expect(schema.safeParse(request).error).toBeUndefined()
  expect(schema.safeParse({}).success).toBe(false)
  const taken = (field: string) => schema.safeParse({ ...request, [field]: [[{}]] }).success
  expect(Object.keys(request).filter(taken)).toEqual([])
})

test.each(['plan', 'assess', 'replan', 'explain', 'settle'])(
  "%s lets through the worth of midnight's charge, and fields that it does not know",
  (name) => {
    const valued = { ...day, worth: { battery: { perUnit: 61.2 } } }
    const request = { ...requests[name], day: valued, leftoverValuePerMwh: 61.2 }
    expect(jobInputSchemas[name].parse(request)).toMatchObject({
      day: { worth: { battery: { perUnit: 61.2 } } },
      leftoverValuePerMwh: 61.2,
    })
  },
)
