import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { dayRecordSchema } from '../../src/contract/day-record'
import { jobInputSchemas } from '../../src/contract/job-inputs'
import { weekSchema } from '../../src/contract/week-documents'
import { range } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import { lookAhead } from '../../src/core/planning/outlook'
import { planDays } from '../../src/core/planning/plan-days'
import { loadSolver } from '../../src/core/solver/highs'
import { addDays } from '../../src/core/time/day'
import { apply, type Command } from '../../src/workflow/apply'
import { dayOf, type Days } from '../../src/workflow/days'
import { inputOf, staleReasons, statusOf } from '../../src/workflow/record'
import { perform } from '../../src/workflow/tasks'
import { dateFault, firstOpenDay, owedOn, revertBook, withImported } from '../../src/workflow/week/book'
import { boughtTrack } from '../../src/workflow/week/bought-track'
import { daysToFill } from '../../src/workflow/week/fill'
import { knownOf } from '../../src/workflow/week/known'
import { deliveryMarks } from '../../src/workflow/week/marks'
import { daysUntilStaffed, orderedWith } from '../../src/workflow/week/ordering'
import { dueOn } from '../../src/workflow/week/papers'
import { planCommands, prepareSearch, weekOf } from '../../src/workflow/week/plan'
import { weekChanges, withEdits } from '../../src/workflow/week/standing'
import { pricesOn, SILO } from '../window/silo-site'
import { WORKS } from '../window/works-site'
import { forecastDay, solve } from './works'

beforeAll(loadSolver)

const [SAT, SUN, MON, TUE] = range(0, 4).map((k) => addDays('2026-04-18', k))
const AT = '2026-04-17T02:00:00.000Z'
const choices = { strategy: 'ev', caution: 0, controller: 'auto' } as const
const PAST = {
  sun: [],
  prices: Object.fromEntries(range(-21, 0).map((k) => [addDays(SAT, k), pricesOn(addDays(SAT, k))])),
}
const truck = (date: string, quantity = 120, due = '08:00') => ({ date, product: 'lime', quantity, due })
const series = (date: string) => ({ name: 'prices.csv', note: '', values: pricesOn(date) })
const priced = (date: string): Command => ({ kind: 'import', date, series: { prices: series(date) } })
const FRIDAY: Days = apply(
  { site: { ...SILO, planning: { days: 4 } }, choices, records: {}, deliveries: [truck(MON)] },
  [priced(SAT), { kind: 'edit', date: SAT, changes: { orderDays: 3 } }],
)
const stale = (days: Days, date: string) => staleReasons(dayOf(days, date))
const ordered = (days: Days) =>
  apply(
    days,
    orderedWith(days, SAT).map(({ date, plan }): Command => ({ kind: 'order', date, plan, sentAs: 'a.xlsx', at: AT })),
  )

async function plan(days: Days, date: string, options = {}, past = PAST) {
  const known = knownOf(days, date, past, options)
  expect(jobInputSchemas.outlook.safeParse(known).error).toBeUndefined()
  const search = prepareSearch(days, date, lookAhead(known))
  expect(jobInputSchemas.plan.safeParse(search.request).error).toBeUndefined()
  const result = await planDays({ ...search.request, effort: 'quick' }, inline, () => {})
  const commands = planCommands(search, result, AT)
  return { commands, days: apply(days, commands), week: weekOf(search, result, AT)! }
}

describe('three days ordered on a Friday', () => {
  let made: Awaited<ReturnType<typeof plan>>
  beforeAll(async () => void (made = await plan(FRIDAY, SAT)))

  test("each is stored as its own plan, and Monday's truck is milled on Saturday", () => {
    const { days, week } = made
    expect([SAT, SUN, MON, TUE].map((date) => statusOf(dayOf(days, date)))).toEqual([
      'draft',
      'draft',
      'draft',
      'empty',
    ])
    expect(days.records[MON].opening.stocks.lime).toBeGreaterThanOrEqual(100 - 1e-6)
    expect(deliveryMarks(weekSchema.parse(week))).toEqual([
      { share: 56 / 96, date: MON, due: '08:00', loads: [{ product: 'lime', quantity: 120, short: 0 }] },
    ])
    expect(week.days.map(({ estimate }) => estimate?.source)).toEqual([undefined, 'learnt', 'learnt', 'learnt'])
    expect(inputOf(days.records[MON])!.estimated?.prices).toBe(true)
    expect(orderedWith(days, SUN).map(({ date }) => date)).toEqual([SAT, SUN, MON])
  })

  test('none is stale once it has been saved and loaded', () => {
    const loaded = Object.values(made.days.records).map((day) => dayRecordSchema.parse(JSON.parse(JSON.stringify(day))))
    const days = { ...made.days, records: Object.fromEntries(loaded.map((day) => [day.date, day])) }
    expect([SAT, SUN, MON].flatMap((date) => stale(days, date))).toEqual([])
  })

  test('a delivery makes stale the plans that looked at its day', () => {
    const withTruck = (date: string) => ({ ...ordered(made.days), deliveries: [truck(MON), truck(date)] })
    expect(stale(withTruck(TUE), SAT)).toEqual(["a later day's deliveries"])
    expect(stale(withTruck(MON), MON)).toEqual(['the deliveries'])
    expect(stale(withTruck(addDays(TUE, 1)), SAT)).toEqual([])
  })

  test("a later day's prices make a draft stale, and leave an order alone", () => {
    expect(stale(apply(made.days, priced(TUE)), SAT)).toEqual(["a later day's sun, prices or events"])
    expect(stale(apply(ordered(made.days), priced(TUE)), SAT)).toEqual([])
    expect(stale(apply(ordered(made.days), priced(MON)), MON)).toEqual(['the prices'])
  })

  test('prices that come during the search stay, and make its plan stale', () => {
    const days = apply(apply(FRIDAY, priced(SUN)), made.commands)
    expect(inputOf(days.records[SUN])!.prices?.dayAhead).toEqual(pricesOn(SUN))
    expect(stale(days, SUN)).toEqual(['the prices'])
  })

  test("planning Sunday again keeps Monday's order as it went out", async () => {
    const days = ordered(made.days)
    const { week } = await plan(days, SUN)
    const monday = week.days[1].steps.map((step) => step.dayAheadMwh)
    expect(monday).toEqual(days.records[MON].order!.mwh.map((mwh) => expect.closeTo(mwh, 6)))
  })

  test('the week shows an order that was changed by hand, and goes stale after its first day has started', async () => {
    const edited = { ...made.days.records[SAT].plan!.result, cost: 1 }
    expect(withEdits(made.week, apply(made.days, { kind: 'edit-plan', date: SAT, edited })).days[0].cost).toBe(1)
    const days = await perform(ordered(made.days), { kind: 'step', date: SAT }, { replan: solve })
    expect(weekChanges(made.week, days).reasons).toEqual([])
    expect(weekChanges(made.week, { ...days, deliveries: [] })).toEqual({
      reasons: ["a later day's deliveries"],
      from: SUN,
    })
  })

  test('a day that has started keeps its deliveries, and still takes its real prices', async () => {
    const days = await perform(ordered(made.days), { kind: 'step', date: MON }, { replan: solve })
    expect(inputOf(dayOf({ ...days, deliveries: [] }, MON))!.demand).toMatchObject([{ quantity: 120 }])
    expect(firstOpenDay(days, MON)).toBe(TUE)
    expect(apply(days, priced(MON)).records[MON].prices?.values).toEqual(pricesOn(MON))
    const file = [SAT, SUN, MON, TUE, addDays(SUN, 14)].map((date) => ({ date }))
    expect(daysToFill(days, SUN, file)).toEqual([{ date: SUN }, { date: TUE }])
  })
})

test('days on a tariff without a solar forecast are ordered on an estimate, and say so', async () => {
  const start = apply({ site: { ...WORKS, planning: { days: 2 } }, choices, records: {} }, [
    { kind: 'import', date: SAT, series: { forecast: forecastDay(SAT).forecast } },
    { kind: 'edit', date: SAT, changes: { orderDays: 2 } },
  ])
  const { days, week } = await plan(start, SAT)
  expect(week.days[1].prices).toEqual(week.days[0].prices)
  expect(days.records[SUN].forecast?.estimated).toBe(true)
  expect([SAT, SUN].flatMap((date) => stale(days, date))).toEqual([])
})

test('too few prices refuse to order days that cannot be priced, with the remedy', async () => {
  await expect(plan(FRIDAY, SAT, {}, { sun: [], prices: {} })).rejects.toThrow(
    /3 days cannot be ordered. There are no prices for 2026-04-19.*Import more past prices/,
  )
})

test('a bought forecast takes the place of the estimate', () => {
  const days = apply(FRIDAY, { kind: 'import', date: SUN, series: { priceForecast: series(MON) } })
  expect(lookAhead(knownOf(days, SAT, PAST)).estimates[SUN]).toMatchObject({ source: 'bought', prices: pricesOn(MON) })
  const history = [{ prices: [10, 20], boughtPrices: [12, 14] }, { prices: [1] }, { boughtPrices: [1] }]
  expect(boughtTrack(history)).toEqual({ days: 1, meanError: 4 })
})

test('an estimate of prices makes way when the site changes its step', () => {
  const days = apply(FRIDAY, { kind: 'estimate', date: TUE, estimates: { priceEstimate: series(TUE) } })
  const day = dayOf({ ...days, site: { ...days.site, stepMinutes: 15 } }, TUE)
  expect([day.site.stepMinutes, day.priceEstimate]).toEqual([15, undefined])
})

test("a meter's file gives each day its base load", () => {
  const mw = (value: number) => range(0, 24).map(() => value)
  const meter = { name: 'meter.csv', note: '', days: { [addDays(SUN, -7)]: mw(0.2), [SAT]: mw(0.7) } }
  const days = { ...FRIDAY, meter }
  const { day } = prepareSearch(days, SAT, lookAhead(knownOf(days, SAT, PAST))).request
  expect([day.baseLoadMw, day.later![0].baseLoadMw]).toEqual([mw(0.7), mw(0.2)])
})

test('a shortfall is offered to the next day, once', async () => {
  const alone = apply(
    { site: { ...SILO, planning: undefined }, choices, records: {}, deliveries: [truck(MON)] },
    priced(MON),
  )
  const { days } = await plan(alone, MON)
  const owed = owedOn(days, TUE)
  expect(owed).toMatchObject([{ date: TUE, product: 'lime', quantity: 100, due: '08:00' }])
  expect(owedOn({ ...days, deliveries: [truck(MON), ...owed] }, TUE)).toEqual([])
})

test("a day's own deliveries replace the usual ones, and the book's come on top", () => {
  const site = { ...SILO, demand: [{ product: 'lime', quantity: 30, due: '24:00', weekdays: [1, 2] }] }
  const demand = [{ product: 'lime', quantity: 5, due: '12:00' }]
  const deliveries = [truck(MON), { ...truck(MON), product: 'gone' }]
  const days = apply({ site, records: {}, deliveries }, { kind: 'edit', date: MON, changes: { demand } })
  expect([SUN, MON, TUE].map((date) => dueOn(days, date).map(({ quantity }) => quantity))).toEqual([[], [5, 120], [30]])
})

test('weekends and holidays are ordered with the working day after them', () => {
  expect([SAT, SUN, MON].map((date) => daysUntilStaffed({}, date))).toEqual([3, 2, 1])
  expect(daysUntilStaffed({ holidays: [MON] }, SAT)).toBe(4)
})

test('a date in the past, or one that does not exist, is refused with the remedy', () => {
  expect(dateFault(SAT, MON)).toContain(`Choose ${MON} or later`)
  expect(dateFault('2026-04-31', MON)).toContain('does not exist')
  expect(dateFault(MON, MON)).toBeUndefined()
})

test('importing a list again changes nothing, and typed lines always stay', () => {
  const lines = fc.array(
    fc.tuple(fc.constantFrom(SAT, SUN, MON), fc.nat(99)).map(([date, tonnes]) => truck(date, tonnes)),
  )
  fc.assert(
    fc.property(lines, lines, (typed, file) => {
      const once = withImported(typed, file)
      expect(once).toHaveLength(typed.length + file.length)
      expect(withImported(once, file)).toEqual(once)
      expect(revertBook([...once, truck(TUE)], typed, once)).toHaveLength(typed.length + 1)
    }),
    { seed: 1, numRuns: 50 },
  )
})
