import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { controllerFor } from '../../src/core/controllers/registry'
import { simulateDays } from '../../src/core/simulation/simulate'
import { problemOf } from '../../src/core/model/problem'
import { mean, range, sum } from '../../src/core/numbers'
import type { Site } from '../../src/core/site/schema'
import { loadSolver } from '../../src/core/solver/highs'
import { meanDay } from '../../src/core/strategies/mean-day'
import { exampleSite } from '../../src/examples'
import { hourly, mill, mode, tinyDay } from './support/days'
import { bestPolicyCost, everyPath } from './support/exhaustive'
import { dayOf, lattices } from './support/lattice-days'

beforeAll(loadSolver)

test('over every day that can happen, it costs what an exhaustive search finds', () => {
  fc.assert(
    fc.property(lattices, fc.constantFrom(0, 1), (plant, ordered) => {
      const day = dayOf(plant)
      const orderMwh = hourly(0, { 12: ordered })
      const decision = { steps: meanDay({ day, orderMwh }) }
      const days = simulateDays({ day, decision, controller: 'sdp', suns: everyPath(plant.suns) })
      const paid = sum(orderMwh.map((mwh, t) => mwh * 0.8 * plant.intraday[t]))
      expect(days.flatMap((result) => result.shortfalls)).toEqual([])
      expect(mean(days.map((result) => result.cost))).toBeCloseTo(paid + bestPolicyCost(plant, orderMwh), 4)
    }),
    { seed: 1, numRuns: 3 },
  )
})

describe('refusals', () => {
  const take = (site: Partial<Site>) => () => controllerFor(problemOf(tinyDay(site)), { controller: 'sdp' })
  const flexible = (id: string) => mode(id, { minRate: 5 })

  test('four products: the size of the grid, and a method that can', () => {
    const ids = ['a', 'b', 'c', 'd']
    const demand = ids.map((product) => ({ product, quantity: 20, due: '24:00' }))
    expect(
      take({ products: ids.map((id) => ({ id })), machines: [mill({ modes: ids.map(flexible) })], demand }),
    ).toThrow(/With 4, its grid would have [\d,]+ states a step\. Use the controller "auto"/)
  })

  test('too many machines', () => {
    const machines = range(0, 20).map((k) => mill({ id: `m${k}`, name: `M${k}`, modes: [flexible('a')] }))
    expect(take({ machines })).toThrow(/states a step, each with 3,486,784,401 ways.*"auto"/)
  })

  test('rules that need a memory', () => {
    expect(take({ machines: [mill({ minRunHours: 2 })] })).toThrow(/runs, rests or changeovers of Mill/)
    expect(take({ grid: { peakChargePerMw: 10 } })).toThrow(/a peak charge/)
  })

  test('the cement example is taken', () => {
    expect(take(exampleSite('cement'))).not.toThrow()
  })
})
