import { figure } from '../../src/cli/terminal'
import { simulateAll } from '../../src/core/simulation/simulate'
import { interval } from '../../src/core/statistics'
import { randomOf, sampleDays, weatherOf } from '../../src/core/forecast/scenarios'
import { DEFAULT_SEED } from '../../src/core/methods'
import { buildDay } from '../../src/core/model/day-model'
import { problemOf, type Problem } from '../../src/core/model/problem'
import { openingSituation } from '../../src/core/model/situation'
import { stagedDay } from '../../src/core/model/stages'
import { mean } from '../../src/core/numbers'
import type { Runner } from '../../src/core/parallel'
import { withFuture } from '../../src/core/sddp/node'
import { Sddp } from '../../src/core/sddp/sddp'
import { train } from '../../src/core/sddp/train'
import { onColumns } from '../../src/core/search/follow'
import { searchOf } from '../../src/core/search/improve'
import { searchWhole } from '../../src/core/search/whole'
import { withLp } from '../../src/core/solver/living-lp'
import { solveMilp } from '../../src/core/solver/milp'
import { decide } from '../../src/core/strategies/decide'
import { boundInMoney } from '../../src/core/strategies/bound'
import { openCase } from './cases'

/** SDDP's bound, and the same with whole machines in the first stage. */
function trainedBounds(problem: Problem, loose: boolean, iterations: number): number[] {
  const { stages, head } = stagedDay({ problem, loose })
  const sddp = new Sddp(stages, randomOf(DEFAULT_SEED, 'train'))
  const { bound } = train(sddp, { iterations })
  const program = withFuture(stages[0], sddp.cuts()[0][0]).program
  sddp.dispose()
  program.integers = onColumns({ chain: head })
  program.exclusions = []
  return [bound, solveMilp(program, { nodes: 200, gap: 0 }).bound].map((value) => boundInMoney(problem, value))
}

/** A day's cost with its sun known: the relaxation's, and what the MILP's root node proves. */
function foresightBounds(problem: Problem, pvMwh: number[], prove: boolean): { relaxed: number; proved: number } {
  const model = buildDay({ problem, situation: openingSituation(problem), pvMwh })
  const relaxed = withLp(model.program, (lp) => (lp.solve(), lp.solution()))
  const proved = prove ? searchWhole(searchOf(model, relaxed, 0, true), 1).bound : NaN
  return { relaxed: boundInMoney(problem, relaxed.objective), proved: boundInMoney(problem, proved) }
}

/** How far the expected cost of `auto` stands above each design of lower bound. */
export async function bounds(runner: Runner): Promise<string[][]> {
  const { day } = await openCase('cement')
  const problem = problemOf(day)
  const sample = (count: number): number[][] => sampleDays(weatherOf(day), count, DEFAULT_SEED, 'prove')
  const relaxedOn = (suns: number[][]): number[] => suns.map((sun) => foresightBounds(problem, sun, false).relaxed)
  const decision = await decide(day, { strategy: 'auto' }, runner)
  const suns = sample(100)
  const running = simulateAll({ day, decision, controller: 'auto' }, suns, runner)
  // The relaxed foresight cost is cheap and moves with the real one, so it takes most of the noise out of a mean.
  const control = mean(relaxedOn(sample(1000)))
  const controls = relaxedOn(suns)
  const cost = interval((await running).map((result, k) => result.cost - controls[k] + control))
  const proofs = sample(8).map((sun) => foresightBounds(problem, sun, true))
  const [loose, looseWhole] = trainedBounds(problem, true, 400)
  const designs: [string, number][] = [
    ["The paper's relaxation, 400 iterations", loose],
    ['The same, whole machines in the first stage', looseWhole],
    [
      'Dual bounds of per-scenario MILPs (statistical)',
      control + mean(proofs.map(({ proved, relaxed }) => proved - relaxed)),
    ],
    ['Rounding rows, as in a plan', decision.lowerBound ?? NaN],
    ['Rounding rows, 600 iterations', trainedBounds(problem, false, 600)[0]],
  ]
  const above = (bound: number): string =>
    `${figure(100 * (cost.mean / bound - 1), 2)}% ± ${figure((100 * (cost.high - cost.mean)) / bound, 2)}`
  return [
    ['Bound', 'KRW', `Expected cost (${figure(cost.mean)}) above it`],
    ...designs.map(([name, bound]) => [name, figure(bound), above(bound)]),
  ]
}
