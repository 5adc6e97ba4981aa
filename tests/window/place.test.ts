import { expect, test } from 'vitest'
import { dayAfterMidnight, dayAtSite } from '../../src/renderer/src/day/place'

test('after a sleep from Friday to Monday, a day that has passed gives way to today', () => {
  const shown = (open: string) => dayAfterMidnight(open, '2026-04-10', '2026-04-13')
  expect(['2026-04-10', '2026-04-11'].map(shown)).toEqual(['2026-04-13', '2026-04-13'])
  expect(['2026-03-01', '2026-04-14'].map(shown)).toEqual(['2026-03-01', '2026-04-14'])
})

test("at a site across the date line, today and tomorrow are that site's", () => {
  const shown = ['2026-04-10', '2026-04-11', '2026-03-01'].map((open) => dayAtSite(open, '2026-04-10', '2026-04-09'))
  expect(shown).toEqual(['2026-04-09', '2026-04-10', '2026-03-01'])
})
