import { beforeAll, expect, test } from 'vitest'
import { certainSun } from '../../src/core/forecast/forecast'
import { dayInput } from '../../src/core/model/input'
import { problemOf } from '../../src/core/model/problem'
import { horizonTask } from '../../src/core/planning/week/schedule'
import { keepRoles } from '../../src/core/search/twins'
import { loadSolver } from '../../src/core/solver/highs'
import { KILN } from '../window/kiln-site'

beforeAll(loadSolver)

const site = { ...KILN, machines: ['one', 'two'].map((id) => ({ ...KILN.machines[0], id, minRunHours: 4 })) }
const dayWith = (events = []) =>
  dayInput(site, { date: '2026-04-20', outcomes: certainSun(Array(24).fill(0)), persistence: 0, events })
const without = (machine) => dayWith([{ kind: 'breakdown', machine, from: 0, to: 24 }])
const scheduled = (days) => horizonTask.run({ days, effort: 'quick' }, () => {})
const working = (steps) => [...new Set(steps.flatMap(({ runs }) => runs.map(({ machine }) => machine)))]

test('like machines keep their roles, unless an event tells them apart', () => {
  const [byOne, byTwo] = [scheduled(without('two')), scheduled(without('one'))]
  expect(working(keepRoles(problemOf(dayWith()), byOne, byTwo))).toEqual(['two'])
  expect(working(keepRoles(problemOf(without('two')), byOne, byTwo))).toEqual(['one'])
  const pinned = dayWith([{ kind: 'pin', machine: 'one', product: 'a', from: 2, to: 6 }])
  expect(working(keepRoles(problemOf(pinned), byOne, byTwo))).toEqual(['one'])
})

test('the search of all days tells how far it has come', () => {
  const heard = []
  horizonTask.run({ days: dayWith(), effort: 'normal' }, (done) => heard.push(done))
  expect(heard.filter((done) => done > 0 && done < 1).length).toBeGreaterThan(2)
  expect(heard.at(-1)).toBe(1)
})
