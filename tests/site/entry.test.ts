import { expect, it } from 'vitest'
import { entryOfValue, valueOfEntry, type EntryKind } from '../../src/renderer/src/screens/site/entry'

it.each<[string, EntryKind, string | number]>([
  ['6', 'clock', '06:00'],
  ['6.30', 'clock', '06:30'],
  ['630', 'clock', '06:30'],
  ['2400', 'clock', '24:00'],
  ['noon', 'clock', 'noon'],
  ['92.3 %', 'percent', 0.923],
  ['1,250', 'number', 1250],
  ['12 t', 'number', '12 t'],
  [' ', 'number', ''],
])('reads %j typed as a %s', (typed, kind, value) => {
  expect(valueOfEntry(typed, kind)).toBe(value)
})

it('shows a share as a percentage without rounding noise', () => {
  expect(entryOfValue(0.57, 'percent')).toBe('57')
})
