// The paper's best pipeline on the paper's relaxation: purchases from 100 SDDP iterations, then a fresh MILP at every
// step.
import { isCertain, meanCurve } from '../../src/core/forecast/forecast'
import { randomOf } from '../../src/core/forecast/scenarios'
import { DEFAULT_SEED } from '../../src/core/methods'
import { buildDay } from '../../src/core/model/day-model'
import { extractStep } from '../../src/core/model/extract'
import { roundOrder } from '../../src/core/model/grid/order'
import type { Problem } from '../../src/core/model/problem'
import { replay, situationAfter } from '../../src/core/model/replay/replay'
import type { Step } from '../../src/core/model/schedule'
import { leastCostFrom, stagedDay } from '../../src/core/model/stages'
import { Sddp } from '../../src/core/sddp/sddp'
import { constant, valueOf } from '../../src/core/solver/linear'
import { solveMilp } from '../../src/core/solver/milp'

interface PlainOrder {
  orderMwh: number[]
  bound: number
}

export function plainOrder(problem: Problem): PlainOrder {
  const { stages, ahead } = stagedDay({ problem, loose: true })
  const withoutTail = { ...stages[0], floor: constant(leastCostFrom(problem, 0)) }
  const sddp = new Sddp([withoutTail, ...stages.slice(1)], randomOf(DEFAULT_SEED, 'train'))
  for (let iteration = 0; iteration < 100; iteration++) sddp.iterate()
  const [{ values, objective }] = sddp.first()
  sddp.dispose()
  return {
    orderMwh: roundOrder(
      problem,
      ahead.map((quantity) => valueOf(quantity, values)),
    ),
    bound: objective,
  }
}

/** With `onlyOnNews`, a step whose sun was certain keeps the last MILP's decision, which saves half of the time. */
export function plainDay(
  problem: Problem,
  { orderMwh, bound }: PlainOrder,
  sun: number[],
  { onlyOnNews = false } = {},
): number {
  let steps: Step[] = []
  for (let t = 0; t < problem.steps; t++) {
    if (onlyOnNews && t && isCertain(problem.outcomes[t])) continue
    const past = steps.slice(0, t)
    const pvMwh = meanCurve(problem.outcomes).map((mean, k) => (k <= t ? sun[k] : mean))
    const { program, chain } = buildDay(
      { problem, situation: situationAfter(problem, past), pvMwh, orderMwh },
      { loose: true },
    )
    const { best } = solveMilp(program, { nodes: 1e9, gap: 0.0025 * Math.abs(bound), seconds: 5 })
    if (!best) throw new Error(`The plain pipeline found no plan at step ${t}.`)
    steps = [...past, ...chain.map((step) => extractStep(problem, step, best.values, pvMwh[step.t]))]
  }
  return replay(problem, steps).cost
}
