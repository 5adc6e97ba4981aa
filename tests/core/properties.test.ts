import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { replan } from '../../src/core/controllers/replan'
import { simulateDays } from '../../src/core/simulation/simulate'
import { explainShortfalls } from '../../src/core/explain/shortfalls'
import { CONTROLLERS, STRATEGIES } from '../../src/core/methods'
import type { DayInput } from '../../src/core/model/input'
import { problemOf } from '../../src/core/model/problem'
import { replay } from '../../src/core/model/replay/replay'
import { orderOf } from '../../src/core/model/schedule'
import { range, sum } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import { EFFORTS } from '../../src/core/search/solve-day'
import type { Site } from '../../src/core/site/schema'
import { loadSolver } from '../../src/core/solver/highs'
import { decide } from '../../src/core/strategies/decide'
import { planned } from './support/days'
import { bestPolicyCost, everyPath } from './support/exhaustive'
import { dayOf, lattices } from './support/lattice-days'
import { forkedSuns, randomDays, randomEvents } from './support/random-days'

beforeAll(loadSolver)

/** Shrinking would solve hundreds of days, so a failure is shown as it was found. */
const runs = (seed: number, numRuns: number) => ({ seed, numRuns, unbiased: true, endOnFailure: true })

test.each(STRATEGIES)('every plan of %s replays clean', async (strategy) => {
  const days = randomDays({ stepMinutes: [60, 60, 30], cloudyHours: 2 })
  await fc.assert(
    fc.asyncProperty(days, fc.constantFrom(0, 0.5), async (day, caution) => {
      const { steps } = await decide(day, { strategy, caution, effort: 'quick' }, inline)
      expect(replay(problemOf(day), steps).cost).not.toBeNaN()
    }),
    runs(10 + STRATEGIES.indexOf(strategy), 3),
  )
})

test.each(CONTROLLERS)('%s keeps the rules and the order, and cannot see ahead', (controller) => {
  const quick = controller === 'fixed' || controller === 'mpc'
  const days = randomDays({ stepMinutes: quick ? [60, 30, 15] : [60], history: controller !== 'sdp', cloudyHours: 4 })
  fc.assert(
    fc.property(days, (day) => {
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
    runs(20 + CONTROLLERS.indexOf(controller), quick ? 4 : 2),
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
    runs(29, 10),
  )
})

const TIGHTER: Record<string, (site: Site) => void> = {
  'import limit': (site) => (site.grid = { ...site.grid, importLimitMw: 0.8 * (site.grid?.importLimitMw ?? 2) }),
  'export limit': (site) => (site.grid = { ...site.grid, exportLimitMw: (site.grid?.exportLimitMw ?? 0) / 4 }),
  battery: ({ battery }) => battery && (battery.dischargeMw /= 4),
  silo: ({ products }) => products.forEach((product) => (product.maxStock = Math.min(product.maxStock ?? 30, 30))),
  starts: ({ machines }) => machines.forEach((own) => (own.maxStarts = Math.min(own.maxStarts ?? 1, 1))),
  rest: ({ machines }) => machines.forEach((own) => (own.minRestHours = (own.minRestHours ?? 0) + 3)),
  rates: ({ machines }) => machines.forEach(({ modes }) => modes.forEach((mode) => (mode.minRate = mode.maxRate))),
}

test.each(Object.keys(TIGHTER))('a tighter limit never lowers the optimal objective: %s', (limit) => {
  fc.assert(
    fc.property(randomDays(), (loose) => {
      const tight: DayInput = structuredClone(loose)
      TIGHTER[limit](tight.site)
      const [before, after] = [loose, tight].map((day) => planned(day, { ...EFFORTS.thorough, gap: 1e-4 }))
      // Giving up an owed run is the one way out that only a tighter day is allowed.
      fc.pre(!after.steps.some((step) => step.cutShort))
      expect(after.objective).toBeGreaterThanOrEqual(before.objective - 1e-3 * Math.abs(before.cost) - 0.01)
    }),
    runs(30 + Object.keys(TIGHTER).indexOf(limit), 2),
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
