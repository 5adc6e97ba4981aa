import { describe, expect, it } from 'vitest'
import { sum } from '../../src/core/numbers'
import { EXAMPLE_DATE, EXAMPLE_NAMES, exampleSite, exampleSun } from '../../src/examples'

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
