import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import type { DayRecord, RunState } from '../../src/contract/day-record'
import { certainSun } from '../../src/core/forecast/forecast'
import type { DayEvent } from '../../src/core/model/input'
import { loadSolver } from '../../src/core/solver/highs'
import { deliveryDay } from '../../src/core/time/day'
import { endEvent, isUnderWay, withoutReport } from '../../src/workflow/events'
import { instructionOf } from '../../src/renderer/src/day/instruction'
import { changeRecord } from '../../src/workflow/revise'
import * as run from '../../src/workflow/run'
import { forecastDay, ordered, planned, runTo, solve } from './works'
import { SUN_MW, WORKS } from '../window/works-site'

let sent: DayRecord
let day: DayRecord
let noon: RunState
const delivery = deliveryDay('2026-04-29', WORKS)

beforeAll(async () => {
  await loadSolver()
  sent = ordered(await planned(forecastDay(delivery.date)))
  day = await runTo(sent, 12)
  noon = day.run!.state
})

test('the night needs no reading, and a sunny step that had none is marked', () => {
  const start = run.runOf(sent)!.state
  expect([run.knownSun(sent, start), run.endOfNight(sent, start)]).toEqual([0, 7])
  expect(run.knownSun(day, noon)).toBeUndefined()
  expect(noon.assumed).toEqual([7, 8, 9, 10, 11])
  expect(run.knownSun({ ...day, sun: { name: '', note: '', values: SUN_MW } }, noon)).toBe(1.5)
})

test('a reading gives the instruction for that sun', async () => {
  const decided = (await run.replanRest(day, run.withReading(day, noon, 0.1), solve))!
  expect([run.hasInstruction(noon), run.hasInstruction(decided)]).toEqual([false, true])
  expect(decided.result.steps[12].pvMwh).toBe(0.1)
  expect(decided.result.cost).toBeGreaterThan(noon.result.cost)
})

test('a skip that is stopped keeps the steps that it made', async () => {
  let left = 2
  const state = await run.skipSteps(day, noon, 20, async (request) => (left-- ? solve(request) : undefined))
  expect([state.now, state.assumed.at(-1)]).toEqual([14, 13])
})

test('a rush delivery costs its energy, and taking it back gives that back', async () => {
  const state = (await run.reportEvent(
    day,
    noon,
    { kind: 'rush-order', product: 'tiles', quantity: 20, due: '24:00' },
    solve,
  ))!
  // Two more hours of the press at 2 MW, at 120: 480 at most. Sun that went through the battery makes it a little less.
  expect(state.reports[0].extraCost).toBeGreaterThan(440)
  expect(state.reports[0].extraCost).toBeLessThanOrEqual(480)
  expect(state.reports[0].extraShort).toEqual([])
  expect((await run.replanRest(day, withoutReport(state, 0), solve))!.result.cost).toBeCloseTo(noon.result.cost, -1)
})

test('an outage that keeps the battery from filling for the next day is no saving', async () => {
  const valued = { ...day, plan: { ...day.plan!, result: { ...day.plan!.result, leftoverValuePerMwh: 200 } } }
  const evening = (await runTo(changeRecord(valued, { run: { state: { ...noon, outdated: true }, undo: [] } }), 22))
    .run!.state
  const state = (await run.reportEvent(valued, evening, { kind: 'battery-outage', from: 22, to: 24 }, solve))!
  // Two hours at 1 MW would have stored 1.8 MWh, worth 200 each. What was ordered for the end target is paid anyway.
  expect(state.reports[0].extraCost).toBeCloseTo(1.8 * 200 - (2 - 0.5 / 0.9) * 60, 1)
})

test('a rush delivery that was taken back is no longer made', async () => {
  const rushed = (await run.reportEvent(
    day,
    noon,
    { kind: 'rush-order', product: 'tiles', quantity: 10, due: '24:00' },
    solve,
  ))!
  const state = (await run.replanRest(day, withoutReport(rushed, 0), solve))!
  expect([rushed, state].map(({ result }) => result.made[0].quantity)).toEqual([
    expect.closeTo(170),
    expect.closeTo(160),
  ])
})

test('a breakdown reports what it leaves short, and can be ended early', async () => {
  const event: DayEvent = { kind: 'breakdown', machine: 'press', from: 12, to: 24 }
  const down = (await run.reportEvent(day, noon, event, solve))!
  expect(down.reports[0].extraShort[0].quantity).toBeCloseTo(160 - noon.result.stocks[11][0])
  expect(instructionOf(day, down.result.steps, 12)[0]).toMatchObject({ subject: 'Press', text: 'Stand still' })
  expect([12, 13].map((now) => isUnderWay(event, now))).toEqual([false, true])
  const repaired = await run.replanRest(day, endEvent(await run.skipSteps(day, down, 13, solve), 0), solve)
  expect(repaired!.result.shortfalls).toEqual([])
})

test('no event moves the past or the order, and Undo restores the state before it', async () => {
  const span = fc
    .tuple(fc.integer({ min: 12, max: 20 }), fc.integer({ min: 1, max: 4 }))
    .map(([from, hours]) => ({ from, to: from + hours }))
  const events = fc.oneof(
    span.map((hours): DayEvent => ({ kind: 'breakdown', machine: 'press', ...hours })),
    span.map((hours): DayEvent => ({ kind: 'battery-outage', ...hours })),
    span.map((hours): DayEvent => ({ kind: 'pin', machine: 'press', product: 'tiles', ...hours })),
    fc
      .integer({ min: -50, max: 200 })
      .map((quantity): DayEvent => ({ kind: 'rush-order', product: 'tiles', quantity, due: '18:00' })),
    fc.nat(200).map((quantity): DayEvent => ({ kind: 'stock-reading', product: 'tiles', quantity, at: 12 })),
    fc.nat(3).map((socMwh): DayEvent => ({ kind: 'battery-reading', socMwh, at: 12 })),
  )
  const property = fc.asyncProperty(events, async (event) => {
    const state = (await run.reportEvent(day, noon, event, solve))!
    expect(state.result.steps.slice(0, 12)).toEqual(noon.result.steps.slice(0, 12))
    state.result.steps.forEach((step, t) => expect(step.dayAheadMwh).toBeCloseTo(day.order!.mwh[t], 6))
    expect(run.undoRun(run.advanceRun(day.run!, state, 'the report'))).toEqual(day.run)
  })
  await fc.assert(property, { seed: 1, numRuns: 18 })
})

test('a newer forecast changes the outlook from now on only', () => {
  const dark = certainSun(SUN_MW.map(() => 0))
  const { outcomes } = run.runInput(day, run.withUpdate(day, noon, { ...day.forecast!, outcomes: dark }))
  expect(outcomes).toEqual([...day.forecast!.outcomes.slice(0, 12), ...dark.slice(12)])
})

test('what cleared outdates the instruction, and the day then runs on it', async () => {
  const start = (await run.replanRest(sent, run.runOf(sent)!.state, solve))!
  const cleared = { mwh: sent.order!.mwh.map((mwh) => mwh / 2), prices: SUN_MW.map(() => 10) }
  const half = changeRecord({ ...sent, run: { state: start, undo: [] } }, { order: { ...sent.order!, cleared } })
  expect([run.hasInstruction(start), run.hasInstruction(half.run!.state)]).toEqual([true, false])
  const { result } = (await run.replanRest(half, half.run!.state, solve))!
  expect(result.breakdown.dayAhead).toBeCloseTo(10 * cleared.mwh.reduce((a, b) => a + b))
})
