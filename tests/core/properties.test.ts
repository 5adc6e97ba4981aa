import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { replan } from '../../src/core/controllers/replan'
import { simulateDays } from '../../src/core/simulation/simulate'
import { explainShortfalls } from '../../src/core/explain/shortfalls'
import { CONTROLLERS, STRATEGIES } from '../../src/core/methods'
import type { DayInput } from '../../src/core/model/input'
import { problemOf } from '../../src/core/model/problem'
import { replay } from '../../src/core/model/replay/replay'
import { meanCurve } from '../../src/core/forecast/forecast'
import { NUDGE } from '../../src/core/model/bus'
import { buildDay } from '../../src/core/model/day-model'
import { checkOrder } from '../../src/core/model/grid/order'
import { orderOf, type DayResult, type Step } from '../../src/core/model/schedule'
import { openingSituation } from '../../src/core/model/situation'
import { nudgeOf } from '../../src/core/model/step'
import { assess } from '../../src/core/planning/assess'
import { planDays } from '../../src/core/planning/plan-days'
import { choicesIn, follow, onColumns, stepsOf } from '../../src/core/search/follow'
import { withLp } from '../../src/core/solver/living-lp'
import { range, sum } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import { EFFORTS } from '../../src/core/search/solve-day'
import type { Plant } from '../../src/core/site/schema'
import { loadSolver } from '../../src/core/solver/highs'
import { decide } from '../../src/core/strategies/decide'
import { planned } from './support/days'
import { bestPolicyCost, everyPath } from './support/exhaustive'
import { dayOf, lattices } from './support/lattice-days'
import { forkedSuns, randomDays, randomEvents, randomHorizons } from './support/random-days'
import { runs } from './support/runs'

beforeAll(loadSolver)

test.each(STRATEGIES)(
  'every plan of %s replays clean, with no part left out and no bound above it',
  async (strategy) => {
    const days = randomDays({ stepMinutes: [60, 60, 30], cloudyHours: 2 })
    await fc.assert(
      fc.asyncProperty(days, fc.constantFrom(0, 0, 0, 0.5), async (day, caution) => {
        const request = { day, strategy, caution, effort: 'quick', carriesOver: true } as const
        const { steps, notes, lowerBound = -Infinity, worth } = await decide(day, request, inline)
        const problem = problemOf({ ...day, worth })
        const { objective, cost } = replay(problem, steps)
        expect(notes).toBeUndefined()
        checkOrder(problem, orderOf(steps))
        const { expected } = await assess(problem.input, steps, 1, inline, { effort: 'quick' })
        // SDDP's bound lies between the mean day and the expectation, which is only sampled here.
        if (strategy === 'auto') expect(lowerBound).toBeLessThanOrEqual(objective + 1e-6 * Math.abs(cost) + 1e-4)
        expect(expected.objective).not.toBeNaN()
      }),
      runs(10 + STRATEGIES.indexOf(strategy), strategy === 'auto' ? 30 : 8),
    )
  },
)

test('a plan of several days replays clean as a whole', async () => {
  await fc.assert(
    fc.asyncProperty(randomHorizons(), fc.constantFrom(1, 2), async (day, orderDays) => {
      const { days, week } = await planDays({ day, orderDays, strategy: 'auto', effort: 'quick' }, inline, () => {})
      const { cost } = replay(
        problemOf(day),
        days.flatMap(({ steps }) => steps),
      )
      expect(week?.cost).toBe(cost)
      expect(sum(days.map((one) => one.cost))).toBeCloseTo(cost, 2)
      expect(days.flatMap(({ notes }) => notes ?? [])).toEqual([])
    }),
    runs(16, 6),
  )
})

test.each(CONTROLLERS)('%s keeps the rules and the order, and cannot see ahead', (controller) => {
  const quick = controller === 'fixed' || controller === 'mpc'
  const days = randomDays({ stepMinutes: quick ? [60, 30, 15] : [60], history: controller !== 'sdp', cloudyHours: 4 })
  fc.assert(
    fc.property(days, (day) => {
      // sdp refuses what is valued at midnight.
      fc.pre(
        controller !== 'sdp' || !day.site.products.some((p) => p.targetStock || p.holdingCostPerDay || p.madeToOrder),
      )
      const decision = planned(day, EFFORTS.rough)
      const { until, suns } = forkedSuns(day)
      const results = simulateDays({ day, decision, controller, suns })
      expect(results[0].steps.slice(0, until)).toEqual(results[1].steps.slice(0, until))
      results.forEach(({ steps, cost }, k) => {
        expect(replay(problemOf(day), steps).cost).toBe(cost)
        expect(steps.map((step) => step.pvMwh)).toEqual(suns[k])
        expect(orderOf(steps)).toEqual(orderOf(decision.steps))
      })
    }),
    runs(20 + CONTROLLERS.indexOf(controller), quick ? 10 : 4),
  )
})

test('after any event the day is planned again, with the past kept and each shortfall explained', () => {
  const cases = randomDays().chain((day) => fc.tuple(fc.constant(day), randomEvents(day)))
  fc.assert(
    fc.property(cases, fc.constantFrom('auto', 'fixed'), ([before, { now, event }], controller) => {
      // A pin to a product may rightly be refused.
      fc.pre(event.kind !== 'pin' || event.product === null)
      const previous = planned(before, EFFORTS.rough).steps
      const [day, past] = [{ ...before, events: [event] }, previous.slice(0, now)]
      const { steps } = replan({
        day,
        controller,
        orderMwh: orderOf(previous),
        past,
        pvMwh: day.outcomes[now][0],
        previous,
      })
      expect(steps.slice(0, now)).toEqual(past)
      for (const { quantity, remedies } of explainShortfalls({ day, steps, now }).shortfalls)
        expect(remedies?.map((remedy) => remedy.cures)).toContain(quantity)
    }),
    runs(29, 25),
  )
})

const TIGHTER: Record<string, (site: Plant) => void> = {
  'import limit': (site) => (site.grid = { ...site.grid, importLimitMw: 0.8 * (site.grid?.importLimitMw ?? 2) }),
  'export limit': (site) => (site.grid = { ...site.grid, exportLimitMw: (site.grid?.exportLimitMw ?? 0) / 4 }),
  battery: ({ battery }) => battery && (battery.dischargeMw /= 4),
  // Above every opening stock, since a silo that opens overfull is fined, and may also stay so.
  silo: ({ products }) => products.forEach((product) => (product.maxStock = Math.min(product.maxStock ?? 46, 46))),
  starts: ({ machines }) => machines.forEach((own) => (own.maxStarts = Math.min(own.maxStarts ?? 1, 1))),
  rest: ({ machines }) => machines.forEach((own) => (own.minRestHours = (own.minRestHours ?? 0) + 3)),
  rates: ({ machines }) => machines.forEach(({ modes }) => modes.forEach((mode) => (mode.minRate = mode.maxRate))),
}

/** The least objective that the rows allow for this schedule, without the tie-breaks. */
function objectiveByRows(day: DayInput, steps: Step[]): number | undefined {
  const problem = problemOf(day)
  const question = { problem, situation: openingSituation(problem), pvMwh: meanCurve(day.outcomes) }
  const model = buildDay({ ...question, orderMwh: orderOf(steps) }, { elastic: true })
  model.program.minimise(nudgeOf(model.chain), -1)
  model.program.offset -= NUDGE * sum(orderOf(steps))
  const found = withLp(model.program, (lp) => follow(lp, onColumns(model), choicesIn(model, steps)))
  if (!found) return undefined
  // What the rows say of their own solution, the replay must say too.
  const replayed = replay(problem, stepsOf(model, found, question.pvMwh))
  if (!replayed.steps.some((step) => step.cutShort))
    expect(Math.abs(found.objective / problem.scale - replayed.objective)).toBeLessThan(toleranceOf(replayed))
  return replayed.objective
}

const toleranceOf = ({ cost, objective }: DayResult) => 1e-4 * Math.abs(cost) + 1e-6 * Math.abs(objective) + 0.01

test.each(Object.keys(TIGHTER))('a tighter limit never lowers the optimal objective: %s', (limit) => {
  fc.assert(
    fc.property(randomDays(), (loose) => {
      const tight: DayInput = structuredClone(loose)
      TIGHTER[limit](tight.site)
      const after = planned(tight, EFFORTS.rough)
      // Giving up an owed run is the one way out that only a tighter day is allowed.
      fc.pre(!after.steps.some((step) => step.cutShort))
      // No search is trusted to find the optimum: whatever the tight day can do, the loose one must do no worse.
      expect(objectiveByRows(loose, after.steps)).toBeLessThanOrEqual(after.objective + toleranceOf(after))
    }),
    runs(30 + Object.keys(TIGHTER).indexOf(limit), 15),
  )
})

test('the lower bound never exceeds the best that any order and policy can do', async () => {
  await fc.assert(
    fc.asyncProperty(lattices, async (plant) => {
      // Orders in whole MWh are only some of all orders, so the true optimum is no higher than the best of these.
      const orders = everyPath(range(0, 24).map((t) => (plant.open.includes(t) ? [0, 1, 2] : [0])))
      const costOf = (order: number[]) =>
        sum(order.map((mwh, t) => 0.8 * plant.intraday[t] * mwh)) + bestPolicyCost(plant, order)
      const optimum = Math.min(...orders.map(costOf))
      const { lowerBound } = await decide(dayOf(plant), { strategy: 'sddp' }, inline)
      expect(lowerBound).toBeLessThanOrEqual(optimum + 1e-6)
      expect(lowerBound).toBeGreaterThan(0.7 * optimum)
    }),
    runs(40, 6),
  )
})
