import { beforeAll, expect, test } from 'vitest'
import { trainPolicy } from '../../src/core/controllers/cuts'
import { treeStep } from '../../src/core/controllers/look-ahead'
import { simulateDay } from '../../src/core/simulation/simulate'
import { problemOf } from '../../src/core/model/problem'
import { advance } from '../../src/core/model/replay/advance'
import { replay } from '../../src/core/model/replay/replay'
import { openingSituation } from '../../src/core/model/situation'
import { loadSolver } from '../../src/core/solver/highs'
import { meanDay } from '../../src/core/strategies/mean-day'
import { due, hourly, mill, mode, runningAt, shortOf, tinyDay } from './support/days'

beforeAll(loadSolver)

// The paper's two-step warning, in the day's last two hours. A unit of a costs 3 and then 1, a unit of b 2 and then
// 2/3. The optimum is b, then a, for 3. A relaxation shares the last hour between the two.
const unit = (product: string, mwh: number) =>
  mode(product, { minRate: 0, maxRate: 2, baseMw: 0, kwhPerUnit: 1000 * mwh })
const prices = hourly(1, { 23: 1 / 3 })
const day = tinyDay(
  {
    products: [{ id: 'a' }, { id: 'b' }],
    machines: [mill({ modes: [unit('a', 3), unit('b', 2)], unavailable: [{ from: '00:00', to: '22:00' }] })],
    demand: [due(1), due(1, '24:00', 'b')],
  },
  { prices: { dayAhead: prices, intraday: prices } },
)
const [orderMwh, pvMwh] = [hourly(0), hourly(0)]

function unguarded(tau: number) {
  const problem = problemOf(day)
  let situation = openingSituation(problem)
  const kept = meanDay({ day, orderMwh })
  const setup = { controller: 'look-ahead' as const, tau, problem, orderMwh, planned: kept, situation }
  const policy = trainPolicy(problem, orderMwh, 5)
  const steps = kept.map(() => {
    const step = treeStep(setup, policy, { situation, pvMwh, kept })!
    situation = advance(problem, situation, step).next
    return step
  })
  return replay(problem, steps)
}

test('one step on relaxed cuts makes nothing at first, and then cannot meet the demand', () => {
  const result = unguarded(1)
  expect(result.stocks[22]).toEqual([0, 0])
  expect(shortOf(result)).toBeCloseTo(1)
})

test('two steps find the optimum', () => {
  const { steps, cost } = unguarded(2)
  expect(runningAt(steps).map((t) => steps[t].runs[0].product)).toEqual(['b', 'a'])
  expect(cost).toBeCloseTo(3)
})

test.each([1, 2, 3])('the controller, looking %i ahead, never walks into the dead end', (tau) => {
  const result = simulateDay({
    day,
    decision: { steps: meanDay({ day, orderMwh }) },
    controller: 'look-ahead',
    tau,
    pvMwh,
  })
  expect(result.shortfalls).toEqual([])
  expect(result.cost).toBeCloseTo(3)
})
