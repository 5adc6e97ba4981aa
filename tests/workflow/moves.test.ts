import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { dayRecordSchema, type Choices, type Lock } from '../../src/contract/day-record'
import { jobInputSchemas } from '../../src/contract/job-inputs'
import { outcomesOf } from '../../src/core/forecast/forecast'
import { STRATEGIES } from '../../src/core/methods'
import type { DayEvent } from '../../src/core/model/input'
import { problemOf } from '../../src/core/model/problem'
import { orderOf, productAt, type Step } from '../../src/core/model/schedule'
import { range } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import { lockFault } from '../../src/core/planning/moves/lock-fault'
import { planMove } from '../../src/core/planning/moves/plan-move'
import { planSteadily } from '../../src/core/planning/moves/steady'
import { lookAhead } from '../../src/core/planning/outlook'
import { horizonTask } from '../../src/core/planning/week/schedule'
import type { Machine, Site } from '../../src/core/site/schema'
import { loadSolver } from '../../src/core/solver/highs'
import { apply } from '../../src/workflow/apply'
import { dayOf, type Days } from '../../src/workflow/days'
import { boardOf, proposeMove, storedAround, type Board } from '../../src/workflow/moves/board'
import { handedOutFrom } from '../../src/workflow/moves/handed-out'
import { eventsWith } from '../../src/workflow/moves/locks'
import { splitRun, type Move } from '../../src/workflow/moves/move'
import { inputOf, staleReasons } from '../../src/workflow/record'
import { runOf } from '../../src/workflow/run'
import { knownOf } from '../../src/workflow/week/known'
import { planCommands, prepareSearch, weekOf } from '../../src/workflow/week/plan'
import { KILN, kilnWith } from '../window/kiln-site'
import { SUN_MW, WORKS } from '../window/works-site'

beforeAll(loadSolver)

const [DATE, NEXT] = ['2026-04-20', '2026-04-21']
const AT = '2026-04-19T02:00:00.000Z'
const choices: Choices = { strategy: 'ev', caution: 0, controller: 'auto' }
const run = (from: number, to: number, product = 'a', machine = 'kiln') => ({ machine, from, to, product })
const RUN = run(2, 6)
const to = (...by: ReturnType<typeof run>[]): Move => ({ kind: 'replace', run: RUN, by })
const lane = (steps: Step[], machine = 'kiln') => steps.map((step) => productAt(step, machine)?.[0] ?? '.').join('')
const shown = (days: Days) => dayOf(days, DATE).plan!.result
const locked = (days: Days, locks: Lock[]) => apply(days, { kind: 'lock', date: DATE, locks })
const ordered = (days: Days) =>
  apply(days, { kind: 'order', date: DATE, plan: dayOf(days, DATE).plan!, sentAs: 'a.xlsx', at: AT })
const fresh = (site: Site): Days => ({ site, choices, records: {} })

async function plan(days: Days) {
  const outlook = days.site.planning && lookAhead(knownOf(days, DATE, { sun: [], prices: {} }))
  const search = prepareSearch(days, DATE, outlook)
  const request = { ...search.request, handedOut: handedOutFrom(days, DATE), effort: 'quick' as const }
  expect(jobInputSchemas.plan.safeParse(request).error).toBeUndefined()
  const result = await planSteadily(request, inline, () => {})
  return { days: apply(days, planCommands(search, result, AT)), week: weekOf(search, result, AT) }
}

const boardFor = async (site: Site): Promise<Board> => {
  const { days, week } = await plan(fresh(site))
  return boardOf(days, DATE, week) as Board
}

async function make(board: Board, move: Move) {
  const proposal = proposeMove(board, move)
  expect(jobInputSchemas.move.safeParse(proposal.request).error).toBeUndefined()
  const { plan, effect } = await planMove({ ...proposal.request, effort: 'quick' }, inline, () => {})
  const [before, after] = storedAround(board, proposal, plan, '2026-04-19T03:00:00.000Z')
  const days = apply(board.days, after.commands)
  return { days, effect, before, next: boardOf(days, DATE, after.week) as Board }
}

function reported(days: Days, event: DayEvent): Days {
  const state = { ...runOf(dayOf(days, DATE))!.state, reports: [{ event, at: 0, extraCost: 0, extraShort: [] }] }
  return apply(days, { kind: 'run', date: DATE, state })
}

describe('a move', () => {
  let board: Board
  beforeAll(async () => void (board = await boardFor(KILN)))

  test.each<[string, Move, string, number]>([
    ['drag', to(run(10, 14)), '..........aaaa..........', 4 * 60],
    ['stretch', to(run(2, 8)), '..aaaaaa................', 2 * 100],
    ['split', splitRun(RUN, 4, 8, 24), '..aa....aa..............', 2 * 60],
    ['change of product', to(run(2, 6, 'b')), '..bbbb..............aaaa', 4 * 70],
    ['delete', to(), '....................aaaa', 4 * 30],
    ['block', { kind: 'block', stretch: run(0, 7) }, '....................aaaa', 4 * 30],
  ])('%s is locked, planned around and priced', async (_, move, expected, cost) => {
    expect(lane(board.steps)).toBe('..aaaa..................')
    const { days, effect } = await make(board, move)
    expect(lane(shown(days).steps)).toBe(expected)
    expect(orderOf(shown(days).steps).map(Math.round)).toEqual([...expected].map((made) => Number(made !== '.')))
    expect(effect.extraCost).toBeCloseTo(cost, 2)
    expect(staleReasons(dayOf(days, DATE))).toEqual([])
    expect(dayRecordSchema.parse(days.records[DATE]).locks).toEqual(days.records[DATE].locks)
  })

  test('can be undone, and unlocked', async () => {
    const { days, before, next } = await make(board, to(run(10, 14)))
    expect(apply(days, before.commands).records).toEqual(board.days.records)
    const freed = await make(next, { kind: 'unlock', stretches: [run(10, 14)] })
    expect(freed.next.locks).toEqual([{ machine: 'kiln', product: null, from: 2, to: 6 }])
    expect(freed.effect.extraCost).toBeCloseTo(-4 * 30, 2)
  })

  test('names the delivery that it leaves short', async () => {
    const { effect } = await make(board, { kind: 'block', stretch: run(0, 21) })
    expect(effect.extraShort).toMatchObject([{ product: 'a', due: '24:00', quantity: expect.closeTo(10) }])
  })

  test('leaves an order that is out as it is', async () => {
    const { days } = await make(boardOf(ordered(board.days), DATE) as Board, to(run(10, 14)))
    expect(lane(shown(days).steps)).toBe('..........aaaa..........')
    expect(orderOf(shown(days).steps)).toEqual(orderOf(board.steps))
  })

  test('leaves room for the warm-up, in the hours that the run left too', async () => {
    const warming = await boardFor(kilnWith({ warmUp: { hours: 2, mw: 0.1 } }))
    const { steps } = shown((await make(warming, to(run(5, 9)))).days)
    expect(lane(steps)).toBe('.....aaaa...............')
    expect(range(0, 24).filter((t) => steps[t].warming)).toEqual([3, 4])
  })

  test('across midnight is stored with both days', async () => {
    const week = await boardFor({ ...KILN, planning: { days: 2 } })
    const { days, next } = await make(week, to(run(22, 26)))
    expect(lane(next.steps).slice(21, 27)).toBe('.aaaa.')
    expect(days.records[DATE].locks).toContainEqual(run(22, 24))
    expect(days.records[NEXT].locks).toContainEqual(run(0, 2))
    expect(lane((await plan(days)).week!.days[1].steps).slice(0, 3)).toBe('aa.')
  })

  test('that overfills a silo is refused by the solver', async () => {
    const small = await boardFor({ ...KILN, products: [{ id: 'a', maxStock: 50 }, { id: 'b' }] })
    await expect(make(small, to(run(2, 12)))).rejects.toThrow('a full silo')
  })

  test.each<[Partial<Machine>, Move, string]>([
    [{ minRunHours: 3 }, to(run(2, 4)), 'Kiln has a shortest run of 3 h, and the run at 02:00 would be shorter.'],
    [
      { minRestHours: 3 },
      splitRun(RUN, 4, 6, 24),
      'Kiln has a shortest rest of 3 h, and would rest less before 06:00.',
    ],
    [{ warmUp: { hours: 2, mw: 0.1 } }, to(run(1, 5)), 'warm-up of 2 h, and there is no room for it before 01:00'],
    [
      { warmUp: { hours: 2, mw: 0.1 } },
      splitRun(RUN, 4, 5, 24),
      'warm-up of 2 h, and there is no room for it before 05:00',
    ],
    [{ maxStarts: 1 }, splitRun(RUN, 4, 8, 24), '1 start a day, and the one at 08:00 would be one too many'],
    [{ shifts: [{ from: '00:00', to: '12:00' }] }, to(run(10, 14)), 'Kiln does not work at 12:00'],
    [
      { changeovers: [{ from: 'a', to: 'b', hours: 2 }] },
      to(RUN, run(7, 9, 'b')),
      'changeover of 2 h from Alite to Belite',
    ],
    [{}, to(run(2, 6, 'c')), 'Kiln cannot make c.'],
    [{}, to(run(22, 26)), 'within the plan'],
  ])('against %j is refused before any solving', async (rules, move, message) => {
    const ruled = await boardFor(kilnWith(rules))
    expect(() => proposeMove(ruled, move)).toThrow(message)
  })

  test('is refused on a block, and against a lock that holds a shared resource', async () => {
    const machines = [...KILN.machines, { ...KILN.machines[0], id: 'twin', name: 'Twin' }]
    const shared = await boardFor({ ...KILN, machines, incompatible: [['a', 'b']] })
    const locks: Lock[] = [run(12, 14, 'b', 'twin'), { ...run(20, 22), product: null, role: 'block' }]
    const from = { steps: shared.steps, locks }
    expect(() => proposeMove(shared, to(run(10, 14)), from)).toThrow(/Alite on Kiln and Belite on Twin share .* 12:00/)
    expect(() => proposeMove(shared, to(run(18, 22)), from)).toThrow('You have blocked Kiln at 20:00')
  })
})

test('the rules refuse exactly the pins that the solver cannot keep', () => {
  const hours = fc.integer({ min: 0, max: 3 })
  const pin = fc.tuple(fc.constantFrom('a', 'b', null), fc.integer({ min: 0, max: 12 }), fc.integer({ min: 1, max: 3 }))
  fc.assert(
    fc.property(
      hours,
      hours,
      hours,
      hours,
      fc.array(pin, { minLength: 2, maxLength: 3 }),
      (least, rest, warm, change, pins) => {
        const site = kilnWith({
          minRunHours: least,
          minRestHours: rest,
          maxStarts: 2,
          warmUp: warm ? { hours: warm, mw: 0.1 } : undefined,
          changeovers: [{ from: 'a', to: 'b', hours: change }],
        })
        const locks = pins.map(([product, from, length]) => ({ machine: 'kiln', product, from, to: from + length }))
        const days = inputOf(dayOf(locked(fresh({ ...site, demand: [] }), locks), DATE))!
        const solve = () => horizonTask.run({ days, effort: 'rough' }, () => {})
        if (lockFault(problemOf(days), ['kiln'])) expect(solve).toThrow('A pinned machine cannot run as asked')
        else expect(solve()).toHaveLength(24)
      },
    ),
    { seed: 7, numRuns: 30 },
  )
})

describe('planning again', () => {
  const outcomes = outcomesOf({ value: SUN_MW })
  const forecast = { name: 'sun.csv', note: '', spread: '', outcomes, deciles: outcomes, persistence: 0.75 }
  let sunny: Days
  beforeAll(async () => {
    sunny = (await plan(apply(fresh(WORKS), { kind: 'import', date: DATE, series: { forecast } }))).days
  })

  test.each(STRATEGIES)('with %s keeps a lock and a reported breakdown', async (strategy) => {
    const down = reported(sunny, { kind: 'breakdown', machine: 'press', from: 0, to: 3 })
    const changed = locked(down, [run(19, 21, 'tiles', 'press'), { ...run(11, 13, '', 'press'), product: null }])
    expect(staleReasons(dayOf(changed, DATE))).toEqual(['the locks or events'])
    const { days } = await plan(
      apply(changed, { kind: 'edit', date: DATE, changes: { choices: { ...choices, strategy } } }),
    )
    expect(lane(shown(sunny).steps, 'press')).toMatch(/^ttt.{8}tt/)
    expect(lane(shown(days).steps, 'press')).toMatch(/^\.{3}.{8}\.\..{6}tt/)
    expect(staleReasons(dayOf(days, DATE))).toEqual([])
  })

  test('after a move still hedges the order against clouds', async () => {
    const stored = dayOf(sunny, DATE).plan!
    const hedging = { ...choices, strategy: 'auto' as const }
    const changes = { choices: hedging, plan: { ...stored, asked: hedging } }
    const board = boardOf(apply(sunny, { kind: 'edit', date: DATE, changes }), DATE) as Board
    const { days, effect } = await make(board, { kind: 'block', stretch: run(0, 2, '', 'press') })
    expect(lane(shown(days).steps, 'press')).toBe(lane(effect.steps, 'press'))
    expect(orderOf(shown(days).steps)).not.toEqual(orderOf(effect.steps))
  })

  // The evening becomes cheaper than the night by 5 a MWh, which saves 20.
  const values = range(0, 24).map((t) => (t >= 20 ? 35 : t >= 2 && t < 6 ? 40 : 100))
  const again = async (days: Days, steadyThreshold: number) => {
    const changes = { choices: { ...choices, steadyThreshold }, prices: { name: '', note: '', values } }
    return shown((await plan(apply(days, { kind: 'edit', date: DATE, changes }))).days)
  }

  test('stays with a schedule that was handed out, unless leaving saves more than the threshold', async () => {
    const { days } = await plan(fresh(KILN))
    const [night, evening] = ['..aaaa..................', '....................aaaa']
    expect(lane((await again(days, 21)).steps)).toBe(evening)
    for (const out of [ordered(days), apply(days, { kind: 'edit', date: DATE, changes: { sheetSaved: true } })]) {
      const [kept, left] = [await again(out, 21), await again(out, 19)]
      expect([lane(kept.steps), lane(left.steps)]).toEqual([night, evening])
      expect(kept.why).toContain('keep the schedule that was handed out')
      expect(left.why).toContain('saves more than the steady threshold')
    }
    const down = await again(reported(ordered(days), { kind: 'breakdown', machine: 'kiln', from: 3, to: 8 }), 1e9)
    expect([lane(down.steps), down.shortfalls]).toEqual([evening, []])
    expect(down.why).toContain('no longer keeps the rules')
  })
})

test('a breakdown in the course of the day frees its machine from later locks, but not from blocks', () => {
  const event: DayEvent = { kind: 'breakdown', machine: 'kiln', from: 4, to: 5 }
  const locks: Lock[] = [RUN, run(8, 9), { ...run(20, 22), product: null, role: 'block' }]
  const events = eventsWith(locks, [{ event, at: 4, extraCost: 0, extraShort: [] }])
  expect(events).toMatchObject([run(2, 4), { from: 20, product: null }, event])
})
