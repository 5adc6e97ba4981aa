import { beforeAll, expect, test } from 'vitest'
import { linesPlant } from '../../bench/plants/lines'
import { InputError } from '../../src/core/errors'
import { problemOf } from '../../src/core/model/problem'
import { replay } from '../../src/core/model/replay/replay'
import { range } from '../../src/core/numbers'
import { inline, type Runner } from '../../src/core/parallel'
import { makePlan } from '../../src/core/planning/make-plan'
import { loadSolver } from '../../src/core/solver/highs'
import { due, hourly, lossless, mill, NO_SUN, tinyDay } from './support/days'

beforeAll(loadSolver)

/** A cloudy noon, a battery, and more due at 02:00 than can be made. */
const dayWith = (machine) =>
  tinyDay(
    { machines: [mill(machine)], demand: [due(30, '02:00'), due(20)], baseLoadMw: 1, battery: lossless(1) },
    { outcomes: hourly(NO_SUN, { 12: range(0, 9).map((k) => k / 4) }) },
  )
const DAYS = { free: dayWith({}), tied: dayWith({ startCost: 20, minRunHours: 2 }) }

const done = new Map()

/** Fails the named tasks as a solver might, and does each of the others only once for all tests. */
const failing = (names: string[], seen = new Set<string>()): Runner => ({
  run(task, input, report) {
    seen.add(task.name)
    if (names.includes(task.name)) return Promise.reject(new Error('HiGHS: status 4'))
    const key = JSON.stringify([task.name, input])
    if (!done.has(key)) done.set(key, inline.run(task, input, report))
    return done.get(key)!
  },
})

const REVIEW = ['explain', 'kept-schedule', 'limit-prices', 'nothing-ahead', 'schedule']

test.each([
  ['auto', 'free', 0, ['fit', 'leftover-value', 'search-nothing-ahead', 'training']],
  ['auto', 'tied', 0, ['held-scenarios', 'held-training', 'leftover-value', 'relaxed-bound']],
  ['sddp', 'tied', 0, ['held-training', 'relaxed-bound']],
  ['two-stage', 'free', 1, ['dull-day', 'mean-day', 'search-nothing-ahead', 'two-stage']],
] as const)('%s on a %s plant gives a plan and a note whichever task fails', async (strategy, kind, caution, own) => {
  const day = DAYS[kind]
  const plan = (runner: Runner) =>
    makePlan({ day, strategy, caution, carriesOver: true }, runner, () => {}, { interimPlans: false })
  const seen = new Set<string>()
  const whole = await plan(failing([], seen))
  expect(whole.notes).toBeUndefined()
  expect([...seen].sort()).toEqual([...REVIEW, ...own].sort())
  for (const names of [...[...seen].map((name) => [name]), [...seen]]) {
    const { steps, cost, notes = [], shortfalls, expectedCost } = await plan(failing(names))
    expect(replay(problemOf(day), steps).cost).toBe(cost)
    expect(notes.length, names.join()).toBeGreaterThan(0)
    expect(notes.join()).not.toMatch(/status|HiGHS/)
    expect(shortfalls.map(({ quantity }) => Math.round(quantity))).toEqual([10])
    expect(Math.abs(expectedCost / whole.expectedCost - 1)).toBeLessThan(0.1)
  }
})

test('a search for the saving that finds no schedule does not refuse the plan', async () => {
  const runner: Runner = {
    run: (task, input, report) =>
      task.name === 'search-nothing-ahead'
        ? Promise.reject(new InputError('Undo the pin.'))
        : inline.run(task, input, report),
  }
  const { saving, notes } = await makePlan({ day: tinyDay(), strategy: 'ev' }, runner, () => {})
  expect(saving.mean).toBeCloseTo(20)
  expect(notes).toEqual([expect.stringContaining('may be too high')])
})

test('with no way left to a schedule, the message is a planner’s', async () => {
  const planning = makePlan({ day: DAYS.tied, strategy: 'ev' }, failing(['schedule', 'plain-day']), () => {})
  await expect(planning).rejects.toThrow(/^No schedule could be found for this day/)
})

test('a battery that opens under its least charge does not cost a plan its expected cost', async () => {
  const day = linesPlant(138)
  expect(day.opening.socMwh).toBeLessThan(day.site.battery.minMwh)
  const plan = await makePlan({ day, strategy: 'auto', effort: 'quick', carriesOver: true }, inline, () => {})
  expect(plan.notes).toBeUndefined()
  expect(plan.expected.days).toBe(9)
})

test('a refusal is not taken for a failure', async () => {
  const refusing: Runner = { run: () => Promise.reject(new InputError('Undo the pin.')) }
  await expect(makePlan({ day: DAYS.free, strategy: 'auto' }, refusing, () => {})).rejects.toThrow('Undo the pin.')
})

test.each(['auto', 'sddp', 'two-stage', 'ev', 'none'] as const)(
  'the progress of %s rises in steps to the end',
  async (strategy) => {
    const shares = [0]
    // In quarter-hours, since a day of 24 choices is solved at one go.
    const outcomes = range(0, 96).map((t) => DAYS.tied.outcomes[t >> 2])
    const day = tinyDay(
      { stepMinutes: 15, machines: [mill({ minRunHours: 1 })] },
      { outcomes, prices: { dayAhead: range(50, 146) } },
    )
    await makePlan({ day, strategy, effort: 'quick' }, inline, ({ done }) => shares.push(done))
    const rises = shares.slice(1).map((share, k) => share - shares[k])
    expect(Math.min(...rises)).toBeGreaterThanOrEqual(0)
    expect(Math.max(...rises)).toBeLessThanOrEqual(0.25)
    expect(shares.at(-1)).toBeCloseTo(1, 6)
  },
)
