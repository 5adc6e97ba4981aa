import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { dayRecordSchema } from '../../src/contract/day-record'
import type { DayEvent } from '../../src/core/model/input'
import { sum } from '../../src/core/numbers'
import type { Site } from '../../src/core/site/schema'
import { loadSolver } from '../../src/core/solver/highs'
import { apply, type Command } from '../../src/workflow/apply'
import { attentionOf } from '../../src/workflow/attention'
import { dueCommand } from '../../src/workflow/clock'
import { dayOf, type Days } from '../../src/workflow/days'
import { staleReasons, statusOf } from '../../src/workflow/record'
import { correctState, expectedSun } from '../../src/workflow/run'
import { settleDay } from '../../src/workflow/settlement'
import { perform } from '../../src/workflow/tasks'
import { SUN_MW, WORKS } from '../window/works-site'
import { forecastDay, ordered, planned, solve } from './works'

const DATES = ['2026-05-08', '2026-05-09', '2026-05-10']
const [friday, saturday, sunday] = DATES
let orders: Days

async function orderDays(site: Site, dates: string[]): Promise<Days> {
  let days: Days = { site, records: {} }
  for (const date of dates) {
    const { forecast, choices } = forecastDay(date)
    days = {
      site,
      records: { ...days.records, [date]: ordered(await planned(dayOf(days, date, { forecast, choices }))) },
    }
  }
  return days
}

beforeAll(async () => {
  await loadSolver()
  orders = await orderDays(WORKS, DATES)
})

const at = (from: Days, today: string, time: string, since = '2026-05-07'): Days =>
  DATES.reduce(
    (days, date) =>
      apply(days, dueCommand(days, date, { today, since, nowMs: Date.parse(`${today}T${time}+09:00`) }) ?? []),
    from,
  )
const stateOf = (days: Days, date: string) => days.records[date].run!.state
const measure = (date: string, values: number[], from = 0): Command => ({
  kind: 'measure',
  date,
  from,
  sun: { name: 'meter.csv', note: '', values },
})
const noSolver = { replan: () => Promise.reject(new Error('A closed day needs no solver.')) }
const DULL = SUN_MW.map((mw) => mw / 4)

test('today opens at now, and the steps before follow the plan as assumed', () => {
  const days = at(orders, friday, '11:20')
  expect(stateOf(days, friday)).toMatchObject({ now: 11, assumed: [7, 8, 9, 10] })
  expect(stateOf(days, friday).result.steps).toEqual(orders.records[friday].plan!.result.steps)
  expect(at(days, friday, '11:59')).toBe(days)
  expect(dayRecordSchema.parse(JSON.parse(JSON.stringify(days.records[friday])))).toEqual(days.records[friday])
})

test('the clock leaves alone a rehearsal, a day by hand, and a draft that was made today', () => {
  const { choices } = orders.records[friday]
  const edit = (changes: object) => apply(orders, { kind: 'edit', date: friday, changes })
  expect(at(orders, '2026-05-11', '08:00', '2026-05-11')).toBe(orders)
  expect(at(edit({ choices: { ...choices, byHand: true } }), friday, '08:00').records[friday].run).toBeUndefined()
  expect(at(edit({ order: undefined }), friday, '08:00', friday).records[friday].run).toBeUndefined()
  expect(stateOf(at(edit({ order: undefined }), friday, '08:00'), friday).now).toBe(8)
})

test('a weekend closes by itself, as estimates', () => {
  const days = at(orders, '2026-05-11', '07:00')
  expect(DATES.map((date) => statusOf(days.records[date]))).toEqual(['closed', 'closed', 'closed'])
  const { settlement, actualMwh } = settleDay({}, days.records[sunday], stateOf(days, sunday))
  expect([settlement!.estimated, actualMwh]).toEqual([true, undefined])
  expect(settlement!.cost).toBeCloseTo(orders.records[sunday].plan!.result.cost, 3)
})

test('a late measurement corrects the battery, the cost and what is learnt, and can be taken back', () => {
  const before = at(orders, '2026-05-11', '07:00')
  const days = apply(before, measure(friday, DULL))
  const [was, is] = [stateOf(before, friday).result, stateOf(days, friday).result]
  const supply = (steps: typeof is.steps) =>
    sum(steps.map((s) => s.intradayMwh + s.dischargeMwh - s.chargeMwh - s.unusedMwh - s.curtailedMwh))
  expect(supply(is.steps) - supply(was.steps)).toBeCloseTo(sum(was.steps.map((s) => s.pvMwh)) - sum(DULL), 3)
  expect(is.cost).toBeGreaterThan(was.cost + 500)
  expect(is.steps[12].socMwh).toBeLessThan(was.steps[12].socMwh)
  expect(days.records[saturday].opening.socMwh).toBe(is.closing.socMwh)
  expect(settleDay({}, days.records[friday], stateOf(days, friday))).toMatchObject({
    actualMwh: DULL,
    settlement: { estimated: undefined, cost: is.cost },
  })
  const undone = apply(days, { kind: 'edit', date: friday, changes: { sun: undefined } })
  expect(DATES.map((date) => stateOf(undone, date).result.steps)).toEqual(
    DATES.map((date) => stateOf(before, date).result.steps),
  )
  expect(stateOf(undone, friday).assumed).toEqual(stateOf(before, friday).assumed)
})

test('a backdated event on a closed day flows into the days after it', async () => {
  const events: DayEvent[] = [{ kind: 'stock-reading', product: 'tiles', quantity: 500, at: 23 }]
  const days = await perform(at(orders, sunday, '07:00'), { kind: 'event', date: friday, events }, noSolver)
  const left = 500 + stateOf(days, friday).result.steps[23].runs[0].quantity - 160
  expect([saturday, sunday].map((date) => days.records[date].opening.stocks.tiles)).toEqual([
    expect.closeTo(left),
    expect.closeTo(left),
  ])
  expect(stateOf(days, sunday).outdated).toBe(true)
})

test('no later day opens with what a pinned machine never made', async () => {
  const site = { ...WORKS, demand: [], products: [{ id: 'tiles', targetStock: 100 }] }
  const before = await orderDays(site, DATES)
  expect(before.records[sunday].opening.stocks.tiles).toBeCloseTo(100)
  const events: DayEvent[] = [{ kind: 'pin', machine: 'press', product: null, from: 0, to: 24 }]
  const days = await perform(before, { kind: 'event', date: friday, events }, { replan: solve })
  expect([saturday, sunday].map((date) => days.records[date].opening.stocks.tiles)).toEqual([0, 0])
  expect(staleReasons(days.records[sunday])).toEqual(['the opening state'])
})

test('the coming step is decided on the latest reading, and only a lost delivery or a moved machine is news', async () => {
  const news = (days: Days) => {
    const { handedOut, result, now } = stateOf(days, friday)
    return attentionOf(WORKS, handedOut!, result, now)
  }
  const instruct = (days: Days) => perform(days, { kind: 'instruct', date: friday }, { replan: solve })
  let days = await instruct(at(orders, friday, '12:05'))
  expect(news(days)).toBeUndefined()
  days = apply(days, [
    measure(friday, DULL.slice(0, 10)),
    measure(friday, [...SUN_MW.slice(0, 10), ...DULL.slice(10, 12)], 10),
  ])
  expect(days.records[friday].sun!.values).toEqual(DULL.slice(0, 12))
  const expected = expectedSun(days.records[friday], stateOf(days, friday))
  expect(expected).toBeLessThan(0.9 * SUN_MW[12])
  days = await instruct(days)
  expect(stateOf(days, friday).result.steps[12].pvMwh).toBeCloseTo(expected)
  expect(statusOf(days.records[saturday])).toBe('ordered')

  const demand = [{ product: 'tiles', quantity: 400, due: '24:00' }]
  days = await instruct(apply(days, { kind: 'edit', date: friday, changes: { demand } }))
  expect(news(days)).toMatchObject({ moved: [{ machine: 'press' }], atRisk: [{ product: 'tiles', due: '24:00' }] })
  expect(news(apply(days, { kind: 'acknowledge', date: friday }))).toBeUndefined()
})

test('any sun, opening and backdated events leave a day that replays clean, and correcting twice changes nothing', async () => {
  const press = { ...WORKS.machines[0], minRunHours: 3, minRestHours: 2, warmUp: { hours: 1, mw: 0.3 } }
  const site = { ...WORKS, machines: [press], products: [{ id: 'tiles', maxStock: 170 }], grid: { importLimitMw: 2.6 } }
  const day = at(await orderDays(site, [friday]), saturday, '01:00').records[friday]
  const span = fc.tuple(fc.nat(20), fc.integer({ min: 1, max: 4 })).map(([from, hours]) => ({ from, to: from + hours }))
  const event = fc.oneof(
    span.map((hours): DayEvent => ({ kind: 'breakdown', machine: 'press', ...hours })),
    span.map((hours): DayEvent => ({ kind: 'battery-outage', ...hours })),
    span.map((hours): DayEvent => ({ kind: 'pin', machine: 'press', product: 'tiles', ...hours })),
    span.map(({ from }): DayEvent => ({ kind: 'stock-reading', product: 'tiles', quantity: 10 * from, at: from })),
    span.map(({ from }): DayEvent => ({ kind: 'battery-reading', socMwh: from % 4, at: from })),
    fc.nat(99).map((quantity): DayEvent => ({ kind: 'rush-order', product: 'tiles', quantity, due: '09:00' })),
  )
  const sun = fc.array(
    fc.nat(20).map((tenths) => tenths / 10),
    { minLength: 24, maxLength: 24 },
  )
  const property = fc.property(fc.array(event, { maxLength: 4 }), sun, fc.nat(170), (events, values, tiles) => {
    const record = { ...day, sun: { name: '', note: '', values }, opening: { ...day.opening, stocks: { tiles } } }
    const reports = events.map((event) => ({ event, at: 0, extraCost: 0, extraShort: [] }))
    const state = correctState(record, { ...day.run!.state, reports })
    expect(state.result.steps.map((step) => step.pvMwh)).toEqual(values)
    for (const down of events.filter((event) => event.kind === 'breakdown'))
      expect(state.result.steps.slice(down.from, down.to).flatMap((step) => step.runs)).toEqual([])
    expect(correctState(record, state)).toEqual(state)
  })
  fc.assert(property, { seed: 1, numRuns: 150 })
})
