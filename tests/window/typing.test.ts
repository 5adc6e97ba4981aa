import fc from 'fast-check'
import { afterEach, expect, test } from 'vitest'
import { deliveryDay } from '../../src/core/time/day'
import { parseDemand } from '../../src/renderer/src/day/demand'
import { edgeLabels, periodLabels, stepAt } from '../../src/workflow/times'
import {
  formatDate,
  formatEditable,
  formatMoney,
  formatNumber,
  locale,
  parseNumber,
  withLocalDates,
} from '../../src/renderer/src/lib/format'
import { weekdayNames, weeksOf } from '../../src/renderer/src/screens/history/calendar'
import { WORKS } from './works-site'

afterEach(() => void (locale.value = 'en-GB'))

test.each([
  ['en-GB', '1,250', 1250],
  ['en-GB', '1,25', 1.25],
  ['en-GB', '0,250', 0.25],
  ['de-DE', '1.250', 1250],
  ['de-DE', '1,250', 1.25],
  ['de-DE', '2.5', 2.5],
  ['fr-FR', '1 250,5', 1250.5],
  ['en-GB', '12 t', undefined],
  ['en-GB', '1.2.3', undefined],
  ['en-GB', '', undefined],
])('in %s, "%s" is %s', (name, text, value) => {
  locale.value = name
  expect(parseNumber(text)).toBe(value)
})

test('a number reads back as it is shown, in any locale', () => {
  const locales = fc.constantFrom('en-US', 'de-DE', 'de-CH', 'fr-FR', 'sv-SE', 'ko-KR', 'es-ES', 'ar-EG')
  const property = fc.property(locales, fc.integer({ min: -1e9, max: 1e9 }), (name, thousandths) => {
    locale.value = name
    const value = thousandths / 1000
    expect([parseNumber(formatEditable(value)), parseNumber(formatNumber(value, 3))]).toEqual([value, value])
  })
  fc.assert(property, { seed: 1 })
})

test('money and dates follow the locale', () => {
  locale.value = 'de-DE'
  expect([formatMoney(1234.5, 'EUR'), formatMoney(2, 'Taler')]).toEqual(['1.235\u00a0€', '2,00\u00a0Taler'])
  expect(formatDate('2024-10-27', 'long')).toBe('Sonntag, 27. Oktober 2024')
  expect(withLocalDates('From 2024-03-01 to 2024-10-27.')).toBe('From 1. März 2024 to 27. Okt. 2024.')
})

test.each([
  ['en-GB', 'Mon', ['2025-06-01']],
  ['de-DE', 'Mo', ['2025-06-01']],
  ['en-US', 'Sun', ['2025-06-01', '2025-06-02', '2025-06-03', '2025-06-04', '2025-06-05', '2025-06-06', '2025-06-07']],
])('in %s, the calendar’s weeks start on %s', (name, weekday, firstWeek) => {
  locale.value = name
  expect(weekdayNames()[0]).toBe(weekday)
  expect(weeksOf('2025-06')[0].filter(Boolean)).toEqual(firstWeek)
  expect(weeksOf('2025-06').flat().filter(Boolean)).toHaveLength(30)
})

test('pasted demand may have a header, ids or names, and no due time', () => {
  expect(
    parseDemand('Product\tQuantity\tDue\r\nTILES\t1,250\t6:30\r\n\r\ntiles\t40.5\r\nTiles\t1\t00:00', WORKS),
  ).toEqual([
    { product: 'tiles', quantity: 1250, due: '06:30' },
    { product: 'tiles', quantity: 40.5, due: '24:00' },
    { product: 'tiles', quantity: 1, due: '24:00' },
  ])
})

test('a quoted cell of pasted demand may hold the separator', () => {
  const site = { ...WORKS, products: [{ id: 'tiles', name: 'Tiles, glazed' }] }
  expect(parseDemand('"Tiles, glazed","1,250",14:00', site)).toEqual([
    { product: 'tiles', quantity: 1250, due: '14:00' },
  ])
})

test.each([
  ['Tiles;1\nBricks;2', 'Line 2: "Bricks" is not a product. Use one of: Tiles.'],
  ['Tiles;many', 'Line 1: "many" is not a quantity'],
  ['Tiles;5;25:00', 'only a due time'],
  ['Tiles,1,250', 'only a due time'],
  ['Tiles,12,5', 'only a due time'],
  ['Product;Quantity', 'no demand'],
])('pasted demand %j is refused', (text, message) => {
  expect(() => parseDemand(text, WORKS)).toThrow(message)
})

test('the hour that comes twice is told apart', () => {
  const day = deliveryDay('2024-10-27', { timeZone: 'Europe/Brussels', stepMinutes: 60 })
  expect(periodLabels(day).slice(1, 5)).toEqual([
    '01:00–02:00',
    '02:00–03:00 (+02:00)',
    '02:00–03:00 (+01:00)',
    '03:00–04:00',
  ])
  expect(new Set(edgeLabels(day)).size).toBe(26)
  expect(['2024-10-27T01:30Z', '2024-10-27T23:00Z'].map((time) => stepAt(day, Date.parse(time)))).toEqual([
    3,
    undefined,
  ])
})
