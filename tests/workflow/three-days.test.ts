import { readFileSync } from 'node:fs'
import { beforeAll, expect, test } from 'vitest'
import { dayRecordSchema } from '../../src/contract/day-record'
import { loadSolver } from '../../src/core/solver/highs'
import { apply, type Command } from '../../src/workflow/apply'
import { changedDates, dayOf, type Days } from '../../src/workflow/days'
import { staleReasons, statusOf } from '../../src/workflow/record'
import { settleDay } from '../../src/workflow/settlement'
import { perform, type DayTask } from '../../src/workflow/tasks'
import { SUN_MW, WORKS } from '../window/works-site'
import { forecastDay, planned, solve } from './works'

beforeAll(loadSolver)

const DATES = ['2026-04-28', '2026-04-29', '2026-04-30']
const [first, second, third] = DATES
const EMPTY: Days = { site: WORKS, choices: forecastDay(first).choices, records: {} }
const series = { forecast: forecastDay(first).forecast }

test('a site goes through three days', async () => {
  let days = apply(
    EMPTY,
    DATES.map((date): Command => ({ kind: 'import', date, series })),
  )
  const statuses = () => DATES.map((date) => statusOf(days.records[date]))
  const state = (date: string) => days.records[date].run!.state
  const run = async (date: string, task: DayTask) => (days = await perform(days, { ...task, date }, { replan: solve }))
  async function planAndOrder(date: string) {
    const plan = (await planned(dayOf(days, date))).plan!
    days = apply(days, [
      { kind: 'plan', date, plan },
      { kind: 'order', date, plan, sentAs: 'order.xlsx', at: '2026-04-27T10:00:00Z' },
    ])
  }

  await planAndOrder(first)
  expect(days.records[second].openingFrom).toBe('planned-close')
  await planAndOrder(second)
  expect(statuses()).toEqual(['ordered', 'ordered', 'empty'])

  const { mwh } = days.records[first].order!
  days = apply(days, { kind: 'clear', date: first, cleared: { mwh, prices: mwh.map(() => 10) } })
  days = apply(days, { kind: 'import', date: first, series: { sun: { name: 'meter.csv', note: '', values: SUN_MW } } })
  await run(first, { kind: 'step', to: 12 })
  expect(state(first).result.breakdown.dayAhead).toBeCloseTo(10 * mwh.reduce((a, b) => a + b))

  const noon = days.records[first]
  const breakdown: DayTask = { kind: 'event', events: [{ kind: 'breakdown', machine: 'press', from: 12, to: 24 }] }
  await run(first, breakdown)
  expect(state(first).result.shortfalls).toHaveLength(1)
  days = apply(days, { kind: 'undo', date: first })
  expect(days.records[first]).toEqual(noon)

  await run(first, breakdown)
  await run(first, { kind: 'close' })
  expect(statuses()).toEqual(['closed', 'stale', 'empty'])
  expect(staleReasons(days.records[second])).toEqual(['the opening state'])
  expect(days.records[second].opening.machines.press).toMatchObject({ product: null })
  expect(settleDay({}, days.records[first], state(first))).toMatchObject({
    actualMwh: SUN_MW,
    settlement: { cost: state(first).result.cost },
  })

  await run(second, { kind: 'close' })
  expect(settleDay({}, days.records[second], state(second)).actualMwh).toBeUndefined()
  expect(days.records[third]).toMatchObject({
    openingFrom: 'close',
    opening: { ...state(second).result.closing, peakSoFarMw: 0 },
  })
  await planAndOrder(third)
  await run(third, { kind: 'close' })
  expect(statuses()).toEqual(['closed', 'closed', 'closed'])
  expect(state(third).result.shortfalls).toEqual([])
  expect(() => apply(days, { kind: 'import', date: third, series })).toThrow('2026-04-30 has started')
})

test('days that version 1.0 stored open whole, and their plans hold', () => {
  const read = (name: string) => JSON.parse(readFileSync(`e2e/fixtures/format-1/${name}.json`, 'utf8')).value
  const stored = ['2026-04-15', '2026-04-16'].map((date) => dayRecordSchema.parse(read(`day/8cb2eb1b_${date}`)))
  const days = { site: read('site/8cb2eb1b'), records: Object.fromEntries(stored.map((day) => [day.date, day])) }
  expect(stored.map(({ date }) => staleReasons(dayOf(days, date)))).toEqual([[], []])
  const touch = stored.map(({ date }): Command => ({ kind: 'edit', date, changes: {} }))
  expect(changedDates(days, apply(days, touch))).toEqual([])
})
