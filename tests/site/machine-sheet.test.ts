import fc from 'fast-check'
import { afterEach, expect, it } from 'vitest'
import { InputError } from '../../src/core/errors'
import { withLastingIds } from '../../src/core/site/editing'
import { addMachines } from '../../src/core/site/first-site'
import { siteFaults } from '../../src/core/site/parse'
import { exampleSite } from '../../src/examples'
import { locale } from '../../src/renderer/src/lib/format'
import { parseMachineSheet } from '../../src/renderer/src/screens/site/machine-sheet'

afterEach(() => void (locale.value = 'en-GB'))

it('reads a sheet by its headings, with their units and a merged cell', () => {
  locale.value = 'de-DE'
  const rows = [
    ['Our machines'],
    [],
    ['Product', 'Machine', 'Power (kW)', 'Output (pallets/h)', 'Min rate', 'Shortest run (min)', 'Stop cost', 'Hall'],
    ['Tiles', 'Press 1', '1.250', '7,5', '5', '90', '20', 'A'],
    ['Bricks', '', '900', '6', '', '', '', 'A'],
  ]
  const same = { machine: 'Press 1', unit: 'pallets', kwhPerUnit: 0 }
  expect(parseMachineSheet(rows.map((row) => row.join('\t')).join('\r\n'))).toEqual({
    lines: [
      { ...same, product: 'Tiles', baseMw: 1.25, minRate: 5, maxRate: 7.5, rules: { minRunHours: 1.5, stopCost: 20 } },
      { ...same, product: 'Bricks', baseMw: 0.9, minRate: 6, maxRate: 6, rules: {} },
    ],
    unused: ['Hall'],
  })
})

it.each([
  ['Machine;Product;Rate;Power\nA;B;1;1', /"Power" has no unit/],
  ['Machine;Product;Rate (t/day);MW\nA;B;1;1', /not a rate per hour/],
  ['Machine;Product;Rate (kg/h);kWh/t\nA;B;1;1', /count in kg and t/],
  ['Machine;Product;Rate;Speed;MW\nA;B;1;1;1', /"Rate" and "Speed" mean the same/],
  ['Machine;Product;MW\nA;B;1', /No column is headed "Rate"/],
  ['A;B;10;800', /Line 1: 800 MW looks like kW/],
  ['A;B;10;1\nA;C;ten;1', /Line 2: "ten" under "Rate" is not a number/],
  ['A,B,10,0,8', /Line 1: there are more than 4 cells/],
  ['A;B;10;1\na;b;10;2', /Line 2: .*overlap/],
  ['Machine;Product;Rate;MW;Start cost\nA;B;1;1;5\nA;C;1;1;6', /Line 3: Start cost differs/],
  ['Machine;Product;kg/h;MW\nA;Bread flour;1;1', /Line 2: Bread flour is counted in t, not in kg/],
])('refuses %j', (text, message) => {
  expect(() => parseMachineSheet(text, exampleSite('flour').products)).toThrow(message)
})

it('any text is refused in words, or adds machines that leave the site valid and its own machines alone', () => {
  const name = fc.constantFrom('Roller mill', 'bread flour', 'constructor', 'B', '')
  const figure = fc.constantFrom('1', '2.5', '7', '0', '-1')
  const sheets = fc.array(fc.tuple(name, name, figure, figure), { maxLength: 3 })
  let added = 0
  const property = fc.property(sheets, (rows) => {
    const site = exampleSite('flour')
    try {
      addMachines(site, parseMachineSheet(rows.map((row) => row.join(';')).join('\n')).lines)
      added++
    } catch (error) {
      expect(error).toBeInstanceOf(InputError)
    }
    expect(siteFaults(withLastingIds(site))).toEqual([])
    expect(site.machines.slice(0, 2)).toEqual(exampleSite('flour').machines)
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
  expect(added).toBeGreaterThan(10)
})
