import { beforeAll, describe, expect, test } from 'vitest'
import { dayRecordSchema, type DayRecord } from '../../src/contract/day-record'
import { roundTyped } from '../../src/core/model/grid/order'
import { problemOf } from '../../src/core/model/problem'
import { loadSolver } from '../../src/core/solver/highs'
import { departsFromOrder, orderOnRecord } from '../../src/workflow/order'
import { boughtMwh, inputOf, newRecord, staleReasons, statusOf } from '../../src/workflow/record'
import { reviseRecord } from '../../src/workflow/revise'
import { forecastDay, ordered, planned, runTo } from './works'
import { SUN_MW, WORKS } from '../window/works-site'

let draft: DayRecord
let running: DayRecord
let closed: DayRecord

beforeAll(async () => {
  await loadSolver()
  draft = await planned(forecastDay('2026-04-29'))
  running = await runTo(ordered(draft), 3)
  closed = await runTo(running, 24)
})

const saved = (record: DayRecord) => dayRecordSchema.parse(JSON.parse(JSON.stringify(record)))

test('a day goes from empty to closed, and is the same after saving', () => {
  const days = [forecastDay('2026-04-29'), draft, ordered(draft), running, closed]
  const statuses = ['empty', 'draft', 'ordered', 'running', 'closed']
  expect(days.map(statusOf)).toEqual(statuses)
  expect(days.map((day) => statusOf(reviseRecord(saved(day), {}, WORKS)))).toEqual(statuses)
  expect(saved(closed)).toEqual(closed)
})

describe('a stale plan', () => {
  const changes = (): [string, Partial<DayRecord>][] => [
    ['the forecast', { forecast: { ...draft.forecast!, persistence: 0.2 } }],
    ['the forecast', { forecast: undefined }],
    ['the prices', { prices: { name: 'p.csv', note: '', values: SUN_MW } }],
    ['the deliveries', { demand: [] }],
    ['the opening state', { opening: { ...draft.opening, socMwh: 1 }, openingFrom: 'typed' }],
    ['the strategy', { choices: { ...draft.choices, strategy: 'sddp' } }],
  ]

  test('names what changed, and leaves the order as it was', () => {
    const sent = ordered(draft)
    for (const [reason, change] of changes()) {
      const day = reviseRecord(sent, change, WORKS)
      expect(staleReasons(day)).toEqual([reason])
      expect(day.order).toEqual(sent.order)
    }
    expect(staleReasons(reviseRecord(sent, {}, { ...WORKS, baseLoadMw: 1 }))).toEqual(['the site'])
  })

  test('holds again once the change is taken back', () => {
    expect(statusOf(reviseRecord(reviseRecord(draft, { demand: [] }, WORKS), { demand: undefined }, WORKS))).toBe(
      'draft',
    )
  })

  test('does not come from a new name, another controller, or caution that the strategy ignores', () => {
    const choices = { ...draft.choices, controller: 'mpc' as const, caution: 1 }
    expect(staleReasons(reviseRecord(draft, { choices }, { ...WORKS, name: 'Other' }))).toEqual([])
  })
})

describe('the site of a day', () => {
  test('stays once the day has started', () => {
    expect(reviseRecord(running, {}, { ...WORKS, baseLoadMw: 1 }).site).toEqual(WORKS)
  })

  test('stays when its series would not fit the changed one', () => {
    const quarters = { ...WORKS, stepMinutes: 15 as const }
    expect(reviseRecord(draft, {}, quarters).site.stepMinutes).toBe(60)
    expect(reviseRecord(newRecord(WORKS, draft.date), {}, quarters).site.stepMinutes).toBe(15)
  })

  test('takes nothing over of a product that is gone', () => {
    const modes = [{ ...WORKS.machines[0].modes[0], product: 'bricks' }]
    const site = {
      ...WORKS,
      products: [{ id: 'bricks', initialStock: 7 }],
      machines: [{ id: 'press', modes }],
      demand: [],
    }
    const day = reviseRecord({ ...forecastDay('2026-04-30'), demand: WORKS.demand }, {}, site, closed)
    expect(day.demand).toEqual([])
    expect(day.opening).toMatchObject({ stocks: { bricks: 7 } })
    expect(day.opening.machines).toEqual({})
  })
})

describe('the opening state', () => {
  const closingOf = (day: DayRecord, socMwh: number): DayRecord => {
    const { state } = day.run!
    const closing = { ...state.result.closing, socMwh, peakSoFarMw: 3 }
    return { ...day, run: { undo: [], state: { ...state, result: { ...state.result, closing } } } }
  }
  const next = forecastDay('2026-04-30')

  test("is the day before's planned close, and then its real one", () => {
    const early = reviseRecord(next, {}, WORKS, draft)
    expect(early).toMatchObject({
      openingFrom: 'planned-close',
      opening: { machines: { press: { product: 'tiles' } } },
    })
    expect(early.opening.socMwh).toBeCloseTo(0.5)
    expect(reviseRecord(early, {}, WORKS, closingOf(closed, 1.2))).toMatchObject({
      openingFrom: 'close',
      opening: { socMwh: 1.2 },
    })
  })

  test('of an ordered day waits for the real close', async () => {
    const sent = ordered(await planned(reviseRecord(next, {}, WORKS, draft)))
    expect(statusOf(reviseRecord(sent, {}, WORKS, closingOf(running, 1.2)))).toBe('ordered')
    expect(staleReasons(reviseRecord(sent, {}, WORKS, closingOf(closed, 1.2)))).toEqual(['the opening state'])
  })

  test('stays as typed', () => {
    const typed = { ...next, opening: { ...next.opening, socMwh: 2 }, openingFrom: 'typed' as const }
    expect(reviseRecord(typed, {}, WORKS, closed).opening.socMwh).toBe(2)
  })

  test('has rested machines after idle days, and no peak in a new month', () => {
    const site = { ...WORKS, grid: { peakChargePerMw: 10 } }
    expect(reviseRecord(next, {}, site, closingOf(closed, 1)).opening.peakSoFarMw).toBe(3)
    expect(reviseRecord(forecastDay('2026-05-02'), {}, site, closingOf(closed, 1)).opening).toMatchObject({
      peakSoFarMw: 0,
      socMwh: 1,
      machines: { press: { product: null, hours: 48, lastProduct: 'tiles' } },
    })
  })
})

describe('the order', () => {
  test('keeps what cleared when it is sent again, and not when another replaces it', async () => {
    const cleared = { mwh: SUN_MW, prices: SUN_MW }
    const day = { ...draft, order: { ...ordered(draft).order!, cleared } }
    expect(boughtMwh(day)).toEqual(SUN_MW)
    expect(ordered(day).order!.cleared).toEqual(cleared)

    const other = await planned({ ...day, demand: [] })
    expect([departsFromOrder(day), departsFromOrder(other)]).toEqual([false, true])
    expect(boughtMwh(other)).toEqual(SUN_MW)
    expect(orderOnRecord(other, other.plan!, 'b.xlsx', '').cleared).toBeUndefined()
  })

  test('is typed in whole lots within the import limit', () => {
    const site = { ...WORKS, market: { lotMw: 0.5 }, grid: { importLimitMw: 2.4 } }
    expect([0.2, 1.3, 2.4].map((mw) => roundTyped(problemOf(inputOf({ ...draft, site })!), 0, mw))).toEqual([0, 1.5, 2])
  })
})
