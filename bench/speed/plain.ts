// The paper's best pipeline on the paper's relaxation: purchases from 100 SDDP iterations, then a fresh MILP at every
// step. Run as a process of its own with a number of days; prints its costs and times as JSON.
import { meanCurve } from '../../src/core/forecast/forecast'
import { randomOf } from '../../src/core/forecast/scenarios'
import { DEFAULT_SEED } from '../../src/core/methods'
import { buildDay } from '../../src/core/model/day-model'
import { extractStep } from '../../src/core/model/extract'
import { roundOrder } from '../../src/core/model/grid/order'
import { problemOf, type Problem } from '../../src/core/model/problem'
import { replay, situationAfter } from '../../src/core/model/replay/replay'
import type { Step } from '../../src/core/model/schedule'
import { leastCostFrom, stagedDay } from '../../src/core/model/stages'
import { Sddp } from '../../src/core/sddp/sddp'
import { loadSolver } from '../../src/core/solver/highs'
import { constant, valueOf } from '../../src/core/solver/linear'
import { solveMilp } from '../../src/core/solver/milp'
import { openCase } from './cases'

export interface PlainRun {
  costs: number[]
  secondsPerDay: number
}

function plainOrder(problem: Problem): { orderMwh: number[]; bound: number } {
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

function plainDay(problem: Problem, orderMwh: number[], bound: number, sun: number[]): number {
  const past: Step[] = []
  for (let t = 0; t < problem.steps; t++) {
    const pvMwh = meanCurve(problem.input.outcomes).map((mean, k) => (k <= t ? sun[k] : mean))
    const { program, chain } = buildDay(
      { problem, situation: situationAfter(problem, past), pvMwh, orderMwh },
      { loose: true },
    )
    const { best } = solveMilp(program, { nodes: 1e9, gap: 0.0025 * bound, seconds: 5 })
    if (!best) throw new Error(`The plain pipeline found no plan at step ${t}.`)
    past.push(extractStep(problem, chain[0], best.values, sun[t]))
  }
  return replay(problem, past).cost
}

async function main(days: number): Promise<void> {
  await loadSolver()
  const { day, suns } = await openCase('cement')
  const problem = problemOf(day)
  const { orderMwh, bound } = plainOrder(problem)
  const began = performance.now()
  const costs = suns.slice(0, days).map((sun) => plainDay(problem, orderMwh, bound, sun))
  const run: PlainRun = { costs, secondsPerDay: (performance.now() - began) / 1000 / costs.length }
  process.stdout.write(JSON.stringify(run))
}

void main(Number(process.argv[2]))
