import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { meanCurve, outcomesOf } from '../../src/core/forecast/forecast'
import { learnSun } from '../../src/core/forecast/learning/learn'
import { inSteps } from '../../src/core/forecast/learning/sun-day'
import { score, trustOf } from '../../src/core/forecast/learning/trust'
import { sum } from '../../src/core/numbers'
import { addDays } from '../../src/core/time/day'
import { BELL, madeUpHistory } from '../made-up-history'

const site = { timeZone: 'Asia/Seoul', stepMinutes: 60 as const, pv: { peakMw: 2 } }
const FIRST = '2025-01-01'
const judge = (history, forecastOf = (day) => day.forecast) =>
  score(history.slice(60).map((day) => ({ ...day, ...learnSun(site, history, day.date, forecastOf(day)) })))

describe('with past forecasts', () => {
  const history = madeUpHistory(FIRST, 160, { bias: 0.8 })

  test("a provider's narrow, rosy range is widened and lowered", () => {
    const raw = score(
      history.map((day) => ({ ...day, deciles: outcomesOf(day.forecast), outcomes: outcomesOf(day.forecast) })),
    )
    const learnt = judge(history)
    expect(raw.coverage).toBeLessThan(0.3)
    expect(learnt.coverage).toBeGreaterThan(0.6)
    expect(Math.abs(learnt.bias)).toBeLessThan(raw.bias / 2)
    expect(learnt.pinball).toBeLessThan(0.75 * raw.pinball)
    expect(learnSun(site, history, '2025-06-01', history[0].forecast).sentence).toMatch(/less sun.*wider/)
  })

  test('a point forecast gets its spread from past misses', () => {
    const learnt = judge(history, (day) => ({ value: day.forecast.value }))
    expect(learnt.coverage).toBeGreaterThan(0.72)
    expect(learnt.coverage).toBeLessThan(0.92)
  })

  test('persistence tells misses that last all day from those that do not', () => {
    const of = (lasting) =>
      learnSun(site, madeUpHistory(FIRST, 60, { lasting }), '2025-03-02', history[0].forecast).persistence
    expect(of(0)).toBeLessThan(0.2)
    expect(of(0.9)).toBeGreaterThan(0.8)
  })

  test('with no history the forecast is taken as it is', () => {
    const { forecast } = history[0]
    expect(learnSun(site, [], FIRST, forecast)).toMatchObject({
      outcomes: outcomesOf(forecast),
      persistence: 0.75,
      days: 0,
    })
  })

  test('the trust chart judges the last 30 days before the date', () => {
    const trust = trustOf(site, history, '2025-05-01', true)
    expect(trust?.days.map((day) => day.date)).toEqual(history.slice(90, 120).map((day) => day.date))
    expect(trustOf(site, history, FIRST, true)).toBeNull()
  })
})

describe('from measurements alone', () => {
  test('P10 to P90 covers about four hours in five, without bias', () => {
    const learnt = judge(madeUpHistory(FIRST, 160), () => undefined)
    expect(learnt.coverage).toBeGreaterThan(0.7)
    expect(learnt.coverage).toBeLessThan(0.9)
    expect(Math.abs(learnt.bias)).toBeLessThan(0.05)
  })

  test('one day is enough, and none is refused', () => {
    const { deciles } = learnSun(site, [{ date: FIRST, actualMwh: BELL }], '2025-01-02')
    expect(deciles[0]).toEqual(Array(9).fill(0))
    expect(deciles[12][0]).toBeLessThan(0.5)
    expect(deciles[12][8]).toBeGreaterThan(0.95)
    expect(() => learnSun(site, [{ date: FIRST, actualMwh: BELL }], '2025-06-01')).toThrow(/no forecast for 2025-06-01/)
  })

  test('the sun keeps its place when the clock changes, and when the step does', () => {
    const brussels = { timeZone: 'Europe/Brussels', stepMinutes: 60 as const }
    const history = madeUpHistory('2024-03-20', 11)
    const firstLight = (date) => meanCurve(learnSun(brussels, history, date).outcomes).findIndex((mwh) => mwh > 0)
    expect(firstLight('2024-04-01')).toBe(firstLight('2024-03-30') + 1)
    expect(learnSun(brussels, history, '2024-03-31').outcomes).toHaveLength(23)
    const energy = (stepMinutes) =>
      sum(meanCurve(learnSun({ ...brussels, stepMinutes }, history, '2024-04-01').outcomes))
    expect(energy(15)).toBeCloseTo(energy(60), 2)
    expect(inSteps([1, 2, 3, 4], 2)).toEqual([3, 7])
  })
})

test('any history gives ordered outcomes that later days do not change', () => {
  const curve = fc.array(
    fc.oneof(
      fc.constant(0),
      fc.integer({ min: -10, max: 3000 }).map((kwh) => kwh / 1000),
    ),
    { minLength: 24, maxLength: 24 },
  )
  const forecast = fc.option(
    fc.oneof(fc.record({ value: curve }), fc.record({ value: curve, p10: curve, p90: curve })),
    { nil: undefined },
  )
  const days = fc.array(fc.record({ actualMwh: curve, forecast }), { minLength: 12, maxLength: 12 })
  fc.assert(
    fc.property(days, fc.integer({ min: 1, max: 11 }), (drawn, k) => {
      const history = drawn.map((day, n) => ({ ...day, date: addDays(FIRST, n) }))
      const learnt = learnSun(site, history, history[k].date, history[k].forecast)
      expect(learnSun(site, history.slice(0, k), history[k].date, history[k].forecast)).toEqual(learnt)
      for (const step of learnt.outcomes)
        expect(step.every((mwh, n) => mwh >= (step[n - 1] ?? 0) && mwh < Infinity)).toBe(true)
      expect(learnt.persistence).toBeGreaterThanOrEqual(0)
      expect(learnt.persistence).toBeLessThan(1)
    }),
    { seed: 1, numRuns: 60 },
  )
})
