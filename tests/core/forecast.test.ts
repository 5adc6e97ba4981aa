import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decilesThrough, meanCurve, outcomesOf } from '../../src/core/forecast/forecast'
import { outlookAfter } from '../../src/core/forecast/outlook'
import { rankCorrelation, sampleDays, transitions } from '../../src/core/forecast/scenarios'
import { mean, range, sum } from '../../src/core/numbers'
import { deliveryDay, dueStep } from '../../src/core/time/day'

const RANKS = range(0, 9)
const weather = (persistence, steps = 6, stepHours = 1) => ({
  outcomes: range(0, steps).map(() => RANKS),
  persistence,
  stepHours,
})
const correlation = (days, a, b) =>
  mean(days.map((day) => (day[a] - 4) * (day[b] - 4))) / mean(RANKS.map((k) => (k - 4) ** 2))

test('the chain has the correlation asked for, and keeps every outcome equally likely', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 100 }), (percent) => {
      const matrix = transitions(percent / 100)
      expect(rankCorrelation(matrix)).toBeCloseTo(percent / 100, 3)
      for (const k of RANKS) {
        expect(sum(matrix[k])).toBeCloseTo(1, 9)
        expect(sum(matrix.map((row) => row[k]))).toBeCloseTo(1, 9)
      }
    }),
    { seed: 1, numRuns: 20 },
  )
})

test('persistence is per hour, whatever the step', () => {
  expect(correlation(sampleDays(weather(0.75), 3000, 1, 'judge'), 2, 3)).toBeCloseTo(0.75, 1)
  expect(correlation(sampleDays(weather(0.75, 6, 0.25), 3000, 1, 'judge'), 1, 5)).toBeCloseTo(0.75, 1)
  expect(correlation(sampleDays(weather(0), 3000, 1, 'judge'), 2, 3)).toBeCloseTo(0, 1)
})

test('a seed repeats its days, and each purpose has its own', () => {
  const days = (seed, stream) => sampleDays(weather(0.5), 5, seed, stream)
  expect(days(1, 'judge')).toEqual(days(1, 'judge'))
  expect(days(1, 'judge')).not.toEqual(days(1, 'choose'))
  expect(days(1, 'judge')).not.toEqual(days(2, 'judge'))
})

test('three quantiles become nine that pass through them, also when they cross', () => {
  const deciles = decilesThrough(1, 4, 5)
  expect([deciles[0], deciles[4], deciles[8]]).toEqual([1, 4, 5])
  expect(deciles).toEqual([...deciles].sort((a, b) => a - b))
  expect(decilesThrough(4, 1, 5)).toEqual(deciles)
})

test("a point forecast's default spread stays under the panels' peak", () => {
  const [low, high] = outcomesOf({ value: [2, 7] }, 8)
  expect([low[0], low[8], high[8]]).toEqual([1.2, 2.7, 8])
})

test('a dull hour lowers the outlook, ever less, and only as far as the update allows', () => {
  const full = outlookAfter(weather(0.75), [0], 1)
  expect(full[1]).toBeLessThan(full[2])
  expect(full[5]).toBeLessThan(4)
  expect(outlookAfter(weather(0.75), [0], 0.5)[1]).toBeCloseTo((full[1] + 4) / 2)
  expect(outlookAfter(weather(0), [0], 1)).toEqual([0, ...meanCurve(weather(0).outcomes).slice(1)])
})

test('days on which the clock changes have 23 and 25 hours, and demand falls due by the clock', () => {
  const day = (date, stepMinutes = 60) => deliveryDay(date, { timeZone: 'Europe/Brussels', stepMinutes })
  expect([day('2024-03-31'), day('2024-10-27'), day('2024-10-27', 15)].map(({ steps }) => steps.length)).toEqual([
    23, 25, 100,
  ])
  expect(
    day('2024-10-27')
      .steps.slice(2, 4)
      .map((step) => step.start.slice(11)),
  ).toEqual(['02:00:00+02:00', '02:00:00+01:00'])
  expect([
    dueStep(day('2024-03-31'), '12:00'),
    dueStep(day('2024-10-27'), '12:00'),
    dueStep(day('2024-06-01'), '12:30'),
  ]).toEqual([10, 12, 11])
})
