import { beforeAll, expect, test } from 'vitest'
import { randomOf } from '../../src/core/forecast/scenarios'
import { Sddp } from '../../src/core/sddp/sddp'
import type { Stage } from '../../src/core/sddp/stage'
import { train } from '../../src/core/sddp/train'
import { loadSolver } from '../../src/core/solver/highs'
import { column, constant, type Linear } from '../../src/core/solver/linear'
import { withLp } from '../../src/core/solver/living-lp'
import { Program } from '../../src/core/solver/program'
import { hydroThermal, KNOWN, stagesOf } from './support/sddp-problems'

beforeAll(loadSolver)

/** The bound after each iteration. */
function boundsOf(stages: Stage[], initial: number[]): number[] {
  const sddp = new Sddp(stages, randomOf(1, 'train'), initial)
  const bounds: number[] = []
  train(sddp, { iterations: 100 }, (_, bound) => bounds.push(bound))
  sddp.dispose()
  return bounds
}

test.each(KNOWN)('$name: the bound rises to the known optimum, and never past it', ({ problem, optimum, within }) => {
  const bounds = boundsOf(stagesOf(problem), problem.initial)
  const noise = 1e-7 * Math.abs(optimum)
  expect(bounds.at(-1)).toBeGreaterThanOrEqual(optimum - within)
  expect(Math.max(...bounds)).toBeLessThanOrEqual(optimum + noise)
  expect(bounds.filter((bound, k) => bound < bounds[k - 1] - noise)).toEqual([])
})

test('with inflows that persist, the bound is the optimum of the whole tree', () => {
  const problem = { ...hydroThermal, stages: 4 }
  const after = [
    [0.7, 0.2, 0.1],
    [0.25, 0.5, 0.25],
    [0.05, 0.15, 0.8],
  ]
  const first = [0.5, 0.3, 0.2]
  const stages = stagesOf(problem).map((stage, s) => ({
    ...stage,
    outcomes: stage.outcomes.map((outcome, markov) => ({ ...outcome, markov })),
    chances: s ? after : [first],
  }))

  const program = new Program()
  const free = (upper = Infinity) => column(program.addColumn(0, upper))
  function grow(t: number, state: Linear[], chances: number[], reached: number) {
    problem.noise(t).forEach((noise, k) => {
      const { cost, next } = problem.build({ t, state, noise: noise.map(constant), free, program })
      program.minimise(cost, reached * chances[k])
      if (t < problem.stages) grow(t + 1, next, after[k], reached * chances[k])
    })
  }
  grow(1, problem.initial.map(constant), first, 1)

  const optimum = withLp(program, (lp) => lp.solve())
  expect(boundsOf(stages, problem.initial).at(-1)).toBeCloseTo(optimum, 4)
  expect(Math.abs(boundsOf(stagesOf(problem), problem.initial).at(-1)! - optimum)).toBeGreaterThan(100)
})
