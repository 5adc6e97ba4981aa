import { dayInput } from '../../src/core/model/input'
import { describe, expect, it } from 'vitest'
import { simulateDay } from '../../src/core/simulation/simulate'
import { outcomesOf } from '../../src/core/forecast/forecast'
import { sum } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import { loadSolver } from '../../src/core/solver/highs'
import { decide } from '../../src/core/strategies/decide'
import { EXAMPLE_DATE, EXAMPLE_NAMES, examplePrices, exampleSite, exampleSun } from '../../src/examples'

describe.each(EXAMPLE_NAMES)('the sun of the %s example', (name) => {
  const site = exampleSite(name)

  it('is the same for one date, and differs on the next', () => {
    expect(exampleSun(name, '2026-06-01')).toEqual(exampleSun(name, '2026-06-01'))
    expect(exampleSun(name, '2026-06-02').actualMwh).not.toEqual(exampleSun(name, '2026-06-01').actualMwh)
  })

  it('is stronger in June than in December, and stays under the peak', () => {
    const [june, december] = ['2026-06-21', '2026-12-21'].map((date) => exampleSun(name, date).forecast)
    expect(sum(june.value)).toBeGreaterThan(1.5 * sum(december.value))
    expect(Math.max(...june.p90!)).toBeLessThan((site.pv!.peakMw * site.stepMinutes) / 60)
  })

  it('stands highest around noon, also when the site moves to another zone', () => {
    const { value } = exampleSun(name, EXAMPLE_DATE, { ...site, stepMinutes: 60, timeZone: 'America/Chicago' }).forecast
    expect([12, 13]).toContain(value.indexOf(Math.max(...value)))
    expect(value[0]).toBe(0)
  })
})

it('has a step for each quarter of a day of 25 hours', () => {
  expect(exampleSun('food', '2026-10-25').actualMwh).toHaveLength(100)
})

it('plans the food line without a shortfall, also from the empty stores that a day leaves', async () => {
  await loadSolver()
  const site = exampleSite('food')
  for (const product of site.products) product.initialStock = product.minStock
  const { forecast, actualMwh } = exampleSun('food', EXAMPLE_DATE)
  const day = dayInput(site, { date: EXAMPLE_DATE, outcomes: outcomesOf(forecast), persistence: 0 })
  const decision = await decide(day, { strategy: 'ev', effort: 'quick' }, inline)
  const result = simulateDay({ day, decision, pvMwh: actualMwh, controller: 'fixed' })
  expect(result.shortfalls).toEqual([])
  expect(new Set(result.steps.flatMap((step) => step.runs.map((run) => run.machine))).size).toBe(3)
})

it('makes up prices that keep to their date, are cheaper on Sundays, and dearest in the evening', () => {
  expect(examplePrices('flour', '2026-10-25')).toEqual(examplePrices('flour', '2026-10-25'))
  expect(examplePrices('flour', '2026-10-25')).toHaveLength(25)
  const total = (days) => sum(days.flatMap((day) => examplePrices('flour', `2026-06-${day}`)))
  expect(total(['07', '14', '21', '28'])).toBeLessThan(0.75 * total(['02', '09', '16', '23']))
  const prices = examplePrices('flour', EXAMPLE_DATE)
  expect([18, 19, 20]).toContain(prices.indexOf(Math.max(...prices)))
})
