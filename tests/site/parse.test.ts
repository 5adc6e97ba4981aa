import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { InputError } from '../../src/core/errors'
import { parseSite, siteFaults } from '../../src/core/site/parse'
import { pathText, valueAt } from '../../src/core/site/fault'
import { exampleSite } from '../../src/examples'

function changed(path: string, value: unknown) {
  const site = exampleSite('food')
  const parts = path.split('.')
  const last = parts.pop()!
  Reflect.set(valueAt(site, parts) as object, last, value)
  return site
}

describe('a fault in a site', () => {
  it.each<[string, unknown, string, string]>([
    ['battery.capacityMWh', 2, 'battery', 'Unknown field "capacityMWh". The nearest known one is "capacityMwh"'],
    ['machines.0.modes.0.maxrat', 2, 'machines[0].modes[0]', '"maxRate"'],
    ['timezone', 'UTC', '', '"timeZone"'],
    ['machines.0.modes.0.maxRate', '8,5', 'machines[0].modes[0].maxRate', 'Must be a number, not the text "8,5"'],
    ['machines.0.modes.0.minRate', 9, 'machines[0].modes[0].minRate', 'above the fastest rate (8)'],
    ['machines.0.modes', [], 'machines[0].modes', 'at least one'],
    ['machines.1.modes.1.product', 'fries', 'machines[1].modes[1].product', 'twice'],
    ['machines.1.id', 'blancher', 'machines[1].id', 'used twice'],
    ['machines.1.id', '__proto__', 'machines[1].id', 'reserved'],
    ['machines.1.id', 'constructor', 'machines[1].id', 'reserved'],
    ['machines.0.maxStarts', 1.5, 'machines[0].maxStarts', 'whole number'],
    ['machines.0.startCost', null, 'machines[0].startCost', 'leave the field out'],
    ['machines.0.startCost', 1e30, 'machines[0].startCost', 'at most'],
    ['machines.0.initial', { product: 'fries', hours: 1 }, 'machines[0].initial.product', 'does not make'],
    ['machines.1.changeovers.0.to', 'fries', 'machines[1].changeovers[0].to', 'another product'],
    ['machines.1.changeovers.2', { from: 'fries', to: 'wedges' }, 'machines[1].changeovers[2].to', 'twice'],
    ['demand.0.product', 'frys', 'demand[0].product', 'Did you mean "fries"?'],
    ['demand.0.due', '9:00', 'demand[0].due', 'such as 06:30'],
    ['demand.0.quantity', -1, 'demand[0].quantity', '0 or more'],
    ['demand', undefined, 'demand', 'required'],
    [
      'products.0.inputs',
      { fries: 1 },
      'products[0].inputs.fries',
      'Blanched potato from Frozen fries from Blanched potato',
    ],
    ['products.0.inputs', { blanched: 1 }, 'products[0].inputs.blanched', 'made from itself'],
    ['products.0.inputs', JSON.parse('{"__proto__":1}'), 'products[0].inputs.__proto__', 'No product has'],
    ['products.1.minStock', 40, 'products[1].minStock', 'above the most stock'],
    ['incompatible', [['fries', 'fries']], 'incompatible[0][1]', 'itself'],
    ['incompatible', [['fries']], 'incompatible[0]', 'pair'],
    ['battery.minMwh', 3, 'battery.minMwh', 'above the capacity'],
    ['battery.chargeEfficiency', 95, 'battery.chargeEfficiency', '100%'],
    ['baseLoadMw', [1, 2], 'baseLoadMw', 'list of 24'],
    ['grid.exportPrice', 'spot', 'grid.exportPrice', '"market"'],
    ['tariff.bands.0.months', [], 'tariff.bands[0].months', 'at least one'],
    ['stepMinutes', 20, 'stepMinutes', '60, 30, 15'],
    ['format', 2, 'format', 'newer Sunmill'],
    ['timeZone', 'Europe/Brusels', 'timeZone', '"Europe/Brussels"'],
    ['timeZone', 'New York', 'timeZone', '"America/New_York"'],
    ['timeZone', 'BST', 'timeZone', 'not an IANA'],
    ['timeZone', '+01:00', 'timeZone', 'not an IANA'],
  ])('%s = %j', (path, value, where, words) => {
    const problems = siteFaults(changed(path, value))
    expect(problems.map((problem) => pathText(problem.path))).toEqual([where])
    expect(problems[0].message).toContain(words)
  })

  it('in its zone is found beside one in another field', () => {
    const problems = siteFaults({ ...changed('baseLoadMw', -1), timeZone: 'Paris' })
    expect(problems.map((problem) => problem.path)).toEqual([['timeZone'], ['baseLoadMw']])
  })

  it('is named as a misspelling before the field that it leaves missing', () => {
    const site = JSON.parse(JSON.stringify(exampleSite('cement')).replaceAll('minRate', 'minrate'))
    expect(siteFaults(site)[0].message).toContain('Unknown field "minrate"')
  })

  it('is named with its file and its machine', () => {
    expect(() => parseSite(changed('machines.0.startCost', -1), 'plant.json')).toThrow(
      'plant.json, machines[0].startCost of "Blancher": Must be 0 or more.',
    )
  })
})

it.each<[string, number]>([
  ['battery.initialMwh', 0],
  ['battery.initialMwh', 5],
  ['products.1.initialStock', 0],
  ['products.1.initialStock', 99],
])('takes a reading outside its band: %s = %d', (path, value) => {
  expect(valueAt(parseSite(changed(path, value), 'site'), path.split('.'))).toBe(value)
})

it('spells the zone and the currency in their usual case', () => {
  const site = exampleSite('food')
  expect(parseSite({ ...site, timeZone: 'EUROPE/AMSTERDAM', currency: 'eur' }, 'site')).toEqual(site)
})

it.each<[string, unknown]>([
  ['demand.0.product', ' FRIES '],
  ['products.1.inputs', { Blanched: 1.1 }],
  ['machines.0.name', 'Blancher\0'],
  ['name', 'Example\nfood\u00a0line'],
])('puts a slip of typing right: %s = %j', (path, value) => {
  expect(parseSite(changed(path, value), 'site')).toEqual(exampleSite('food'))
})

it('does not guess between two ids that differ in case', () => {
  const site = changed('products.3', { id: 'Fries' })
  site.demand[0].product = 'FRIES'
  expect(() => parseSite(site, 'site')).toThrow('No product has the id "FRIES"')
})

it('gives a site or a refusal, whatever stands in any field', () => {
  const pathsIn = (value: unknown): string[] =>
    typeof value === 'object' && value
      ? Object.entries(value).flatMap(([key, inner]) => [key, ...pathsIn(inner).map((path) => `${key}.${path}`)])
      : []
  fc.assert(
    fc.property(fc.constantFrom(...pathsIn(exampleSite('food'))), fc.jsonValue(), (path, value) => {
      const site = changed(path, value)
      try {
        expect(siteFaults(parseSite(site, 'site'))).toEqual([])
      } catch (error) {
        expect(error).toBeInstanceOf(InputError)
      }
    }),
    { seed: 1, numRuns: 400 },
  )
})
