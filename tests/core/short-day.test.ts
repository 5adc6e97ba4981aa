import { beforeAll, expect, test } from 'vitest'
import { outcomesOf } from '../../src/core/forecast/forecast'
import { dayInput } from '../../src/core/model/input'
import { problemOf } from '../../src/core/model/problem'
import { replay } from '../../src/core/model/replay/replay'
import { importOf } from '../../src/core/model/schedule'
import { inline } from '../../src/core/parallel'
import { keepSchedule } from '../../src/core/simulation/kept-schedule'
import { EFFORTS } from '../../src/core/search/solve-day'
import { loadSolver } from '../../src/core/solver/highs'
import { EXAMPLE_DATE, exampleSite, exampleSun } from '../../src/examples'
import { planned, shortOf } from './support/days'

beforeAll(loadSolver)

test('a plant that its connection cannot feed gets a quick plan, and a cost for each dull day', async () => {
  const site = { ...exampleSite('cement'), grid: { importLimitMw: 2.5 } }
  const outcomes = outcomesOf(exampleSun('cement', EXAMPLE_DATE).forecast)
  const day = dayInput(site, { date: EXAMPLE_DATE, outcomes, persistence: 0 })
  const { steps } = planned(day, EFFORTS.quick)
  expect(Math.max(...steps.map(importOf))).toBeCloseTo(2.5, 4)
  expect(shortOf(replay(problemOf(day), steps))).toBeLessThan(400)
  const dull = outcomes.map(([least]) => least)
  const days = await keepSchedule({ day, steps, suns: Array(20).fill(dull) }, inline)
  expect(days.filter(({ cost }) => cost > 0)).toHaveLength(20)
})
