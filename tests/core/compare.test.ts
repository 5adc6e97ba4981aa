import { beforeAll, expect, test } from 'vitest'
import { InputError } from '../../src/core/errors'
import { compare } from '../../src/core/studies/compare/compare'
import type { CompareProgress, Method } from '../../src/core/studies/compare/comparison'
import { sampleDays, weatherOf } from '../../src/core/forecast/scenarios'
import { mean } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import { loadSolver } from '../../src/core/solver/highs'
import { due, either, hourly, mill, NO_SUN, tinyDay } from './support/days'

beforeAll(loadSolver)

// The mill must run at 12:00 and at 13:00, on 2 MWh, of which the sun gives nothing or half in each hour.
const sun = either(0, 0, 0.5)
const noon = { unavailable: [{ from: '14:00', to: '12:00' }] }
const day = tinyDay({ machines: [mill(noon)] }, { outcomes: hourly(NO_SUN, { 12: sun, 13: sun }), persistence: 0.9 })
const method = (strategy: Method['strategy'], controller: Method['controller'] = 'fixed') => ({ strategy, controller })
const sunOn = (persistence: number) =>
  sampleDays(weatherOf({ ...day, persistence }), 12, 1, 'judge').map((pv) => [pv[12], pv[13]])

test('every figure of a small day', async () => {
  const progress: CompareProgress[] = []
  const methods = [method('none'), method('sddp'), method('sddp', 'mpc')]
  const { rows, foresight, lowerBound, verdict } = await compare({ day, methods, days: 12 }, inline, (p) =>
    progress.push(p),
  )
  const lacking = sunOn(0.9).map(([first, second]) => 2 - first - second)
  const [none, hedged, twin] = rows

  expect(foresight?.cost.mean).toBeCloseTo(100 * mean(lacking))
  expect(none.figures?.cost.mean).toBeCloseTo(110 * mean(lacking))
  expect(none.regret?.days).toEqual(lacking.map(() => expect.closeTo(0.1)))
  // Half a MWh is needed for sure in each hour. The rest is needed too seldom to pay for ahead.
  expect(hedged.figures?.paidAhead).toBeCloseTo(100)
  expect(hedged.figures?.profile.machinesRunning).toEqual(hourly(0, { 12: 1, 13: 1 }))
  expect(hedged.figures?.profile.made[0].slice(11, 15)).toEqual([0, 10, 20, 20])
  expect(lowerBound).toBeCloseTo(100 + (110 * 2) / 3, 1)
  expect(rows.map((row) => row.best)).toEqual([false, true, false])
  expect(none.extra).toMatchObject({ mean: expect.closeTo(10), withinNoise: false })
  expect(twin.extra?.withinNoise).toBe(true)
  expect(verdict).toBe('sddp + fixed is cheapest on these 12 days, but its lead over sddp + mpc is within the noise.')

  const daysIn = progress.map(({ comparison }) => comparison.rows[0].figures?.cost.days ?? 0)
  expect(new Set(daysIn).size).toBeGreaterThan(3)
  expect(progress.at(-1)?.done).toBe(1)
})

test('the switch draws other days for the same orders', async () => {
  const { rows, persistence } = await compare(
    { day, methods: [method('none')], days: 12, errors: 'independent' },
    inline,
  )
  const costs = sunOn(0).map(([first, second]) => 110 * (2 - first - second))
  expect(persistence).toBe(0)
  expect(sunOn(0)).not.toEqual(sunOn(0.9))
  expect(rows[0].figures?.cost.mean).toBeCloseTo(mean(costs))
  expect(rows[0].figures?.cost.worstTenth).toBeCloseTo(220)
})

test('a controller that refuses the site leaves the others to run', async () => {
  const short = { ...day, site: { ...day.site, machines: [mill({ ...noon, startCost: 1 })] }, demand: [due(30)] }
  const { rows, steered } = await compare({ day: short, methods: [method('ev', 'sdp'), method('ev')], days: 2 }, inline)
  expect(rows[0].refusal).toContain('"sdp"')
  expect([rows[1].figures?.daysShort, steered]).toEqual([2, true])
  await expect(compare({ day: short, methods: [method('ev', 'sdp')] }, inline)).rejects.toThrow(InputError)
})

test('a day that costs nothing has no regret to show', async () => {
  const { rows, days } = await compare({ day: tinyDay({ demand: [] }), methods: [method('ev')] }, inline)
  expect([days, rows[0].figures?.cost.mean, rows[0].regret]).toEqual([1, 0, undefined])
})
