import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { timeLeftText } from '../../src/contract/time-left'
import { randomOf } from '../../src/core/forecast/scenarios'
import { range } from '../../src/core/numbers'
import { Sddp } from '../../src/core/sddp/sddp'
import type { Stage } from '../../src/core/sddp/stage'
import { train } from '../../src/core/sddp/train'
import { loadSolver, SolverError } from '../../src/core/solver/highs'
import { column, total, ZERO } from '../../src/core/solver/linear'
import { withLp } from '../../src/core/solver/living-lp'
import { Program } from '../../src/core/solver/program'
import { runs } from './support/runs'
import { hydroThermal, stagesOf } from './support/sddp-problems'

beforeAll(loadSolver)

test('a living LP without its settled columns has the same optimum, also after a column has moved', () => {
  const small = (max: number) => fc.integer({ min: -max, max })
  const columns = fc.array(fc.record({ cost: small(5), lower: small(1), width: fc.constantFrom(0, 0, 1, 3) }), {
    minLength: 6,
    maxLength: 6,
  })
  const entry = fc.tuple(fc.nat(5), small(3))
  const rows = fc.array(fc.record({ entries: fc.array(entry, { maxLength: 3 }), least: small(2), width: fc.nat(8) }), {
    maxLength: 5,
  })
  let solved = 0
  fc.assert(
    fc.property(columns, rows, small(2), (columns, rows, moved) => {
      const program = new Program()
      for (const { cost, lower, width } of columns)
        program.minimise(column(program.addColumn(lower, lower + width), cost))
      for (const { entries, least, width } of rows)
        program.between(least - 3, total(entries.map(([index, weight]) => column(index, weight))), least - 3 + width)
      const [whole, reduced] = [undefined, [0]].map((movable) =>
        withLp(program, (lp) => [lp.solve(), (lp.fix(0, moved), lp.solve())], movable),
      )
      for (const k of [0, 1]) expect(reduced[k]).toBeCloseTo(whole[k], 6)
      solved += Number(whole[1] < Infinity)
    }),
    runs(1, 300),
  )
  expect(solved).toBeGreaterThan(50)
})

test('a cut leaves out slopes that are rounding beside its steepest', () => {
  const stageOf = (costs: number[], first: boolean): Stage => {
    const program = new Program()
    const state = costs.map(() => program.addColumn(1, 1))
    if (!first) costs.forEach((cost, k) => program.minimise(column(state[k], cost)))
    const ends = { incoming: first ? [] : state, outgoing: first ? state.map((index) => column(index)) : [] }
    return { program, ...ends, outcomes: [{ bounds: [], markov: 0 }], chances: [[1]], floor: ZERO }
  }
  const sddp = new Sddp(
    [true, false].map((first) => stageOf([2e7, 100, 1e-6], first)),
    randomOf(1, 'train'),
  )
  expect(train(sddp, { iterations: 1 }).bound).toBeCloseTo(2e7 + 100, 2)
  expect(sddp.cuts()[0][0][0].slice(1)).toEqual([2e7, 100, 0])
  sddp.dispose()
})

test.each([
  [[3], 'iterations', 40],
  [range(31, 99), 'failure', 30],
])('a training that loses passes %j goes on with what it has', (lost, stop, iterations) => {
  const sddp = new Sddp(stagesOf(hydroThermal), randomOf(1, 'train'), hydroThermal.initial)
  const iterate = sddp.iterate.bind(sddp)
  let pass = 0
  sddp.iterate = (steer) => {
    if (lost.includes(++pass)) throw new SolverError('Lost.')
    iterate(steer)
  }
  const trained = train(sddp, { iterations: 40 })
  expect(trained).toMatchObject({ stop, iterations })
  expect(trained.bound).toBeCloseTo(8333.33, 1)
  sddp.dispose()
})

test.each([
  [1, 0.5, undefined],
  [10, 0.01, undefined],
  [4, 0.5, 'a few seconds left'],
  [7, 0.25, 'about 25 seconds left'],
  [20, 0.25, 'about a minute left'],
  [60, 0.2, 'about 4 minutes left'],
])('after %d s and %d of the work: %s', (seconds, done, text) => {
  expect(timeLeftText(seconds, done)).toBe(text)
})
