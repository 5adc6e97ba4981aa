import { expect, test } from 'vitest'
import type { DayEvent } from '../../src/core/model/input'
import { problemOf } from '../../src/core/model/problem'
import { BrokenRule } from '../../src/core/model/replay/check'
import { replay } from '../../src/core/model/replay/replay'
import type { Step } from '../../src/core/model/schedule'
import type { Machine, Site } from '../../src/core/site/schema'
import { due, lossless, mill, mode, tinyDay } from './support/days'

const SITE: Partial<Site> = {
  products: [{ id: 'a' }, { id: 'b' }],
  machines: [mill({ modes: [mode('a'), mode('b')] }), { id: 'other', modes: [mode('b')] }],
  battery: lossless(2),
}
const run = (product: string, machine = 'mill', quantity = 10) => ({ machine, product, quantity })
const making = (...runs: Step['runs']) => ({ runs, loadMwh: runs.length, dayAheadMwh: runs.length })

interface Breach {
  site?: Partial<Site>
  machine?: Partial<Machine>
  events?: DayEvent[]
  steps?: Record<number, Partial<Step>>
}

/** A sound day, but for the breach: the mill makes a at 02:00 and at 04:00, and b at 05:00. */
function replayed({ site, machine, events, steps = {} }: Breach) {
  const machines = SITE.machines!.map((own, i) => (i ? own : { ...own, ...machine }))
  const problem = problemOf(tinyDay({ ...SITE, machines, ...site }, { events }))
  const sound: Record<number, Partial<Step>> = { 2: making(run('a')), 4: making(run('a')), 5: making(run('b')) }
  const idle = { pvMwh: 0, curtailedMwh: 0, unusedMwh: 0, intradayMwh: 0, exportMwh: 0, chargeMwh: 0, dischargeMwh: 0 }
  return replay(
    problem,
    problem.horizon.steps.map(({ start }, t) => ({ start, ...idle, socMwh: 0, ...making(), ...sound[t], ...steps[t] })),
  )
}

test('the sound day passes, and its costs add up', () => {
  const grid = { peakChargePerMw: 50, peakSoFarMw: 0.4, co2KgPerMwh: 500, co2PricePerTonne: 20 }
  const machine = { startCost: 7, runCostPerHour: 2, changeovers: [{ from: 'a', to: 'b', cost: 3 }] }
  const { breakdown, cost, co2Tonnes } = replayed({ site: { grid }, machine })
  expect(breakdown).toMatchObject({ dayAhead: 300, starts: 17, labour: 6, peak: 30, carbon: 30 })
  expect([cost, co2Tonnes]).toEqual([383, 1.5])
})

const products = (a: object, b: object = {}) => ({
  products: [
    { id: 'a', ...a },
    { id: 'b', ...b },
  ],
})
const exporting = { grid: { exportLimitMw: 1 } }

test.each<[string, Breach]>([
  ['does two things at once', { steps: { 2: making(run('a'), run('b')) } }],
  ['cannot make a', { steps: { 2: making(run('a', 'other')) } }],
  ['an unknown machine runs', { steps: { 2: making(run('a', 'ghost')) } }],
  ['runs outside its rates', { steps: { 2: making(run('a', 'mill', 11)) } }],
  ['runs outside its rates', { steps: { 5: making(run('b', 'mill', 9)) } }],
  ['are made together', { site: { incompatible: [['a', 'b']] }, steps: { 2: making(run('a'), run('b', 'other')) } }],
  ['stops before its shortest run', { machine: { minRunHours: 2 } }],
  ['stops before its shortest run', { machine: { minRunHours: 1, initial: { product: 'a', hours: 0.5 } } }],
  ['starts before its shortest rest', { machine: { minRestHours: 2 } }],
  ['starts too often', { machine: { maxStarts: 1 } }],
  ['starts without its warm-up', { machine: { warmUp: { hours: 1, mw: 0 } } }],
  ['gives up a warm-up', { machine: { warmUp: { hours: 1, mw: 0 } }, steps: { 0: { warming: ['mill'] } } }],
  ['skips a changeover', { machine: { changeovers: [{ from: 'a', to: 'b', hours: 1 }] } }],
  ['runs while it is unavailable', { machine: { unavailable: [{ from: '22:00', to: '03:00' }] } }],
  ['runs while it is unavailable', { events: [{ kind: 'breakdown', machine: 'mill', from: 4, to: 5 }] }],
  ['is pinned, and idles', { events: [{ kind: 'pin', machine: 'mill', product: 'a', from: 3, to: 4 }] }],
  ['is pinned to another product', { events: [{ kind: 'pin', machine: 'mill', product: 'a', from: 5, to: 6 }] }],
  ['is used before it is in stock', { site: products({ inputs: { b: 1 } }) }],
  ['falls under its least stock', { site: { demand: [due(20, '04:00')] } }],
  [
    'falls under its least stock',
    {
      site: products({ initialStock: 5, minStock: 5 }),
      events: [{ kind: 'rush-order', product: 'a', quantity: 1, due: '24:00' }],
    },
  ],
  ['overflows its silo', { site: products({ maxStock: 15 }) }],
  ['is short than was due', { steps: { 23: { short: [{ product: 'a', quantity: 21 }] } } }],
  ['the battery exceeds its power', { steps: { 23: { chargeMwh: 1.5, intradayMwh: 1.5, socMwh: 1.5 } } }],
  [
    'the battery exceeds its power',
    {
      events: [{ kind: 'battery-outage', from: 23, to: 24 }],
      steps: { 23: { chargeMwh: 1, intradayMwh: 1, socMwh: 1 } },
    },
  ],
  ['charges and discharges at once', { steps: { 23: { chargeMwh: 1, dischargeMwh: 1 } } }],
  ['does not follow from its flows', { steps: { 23: { socMwh: 1 } } }],
  ['leaves its band', { site: { battery: lossless(0.5) }, steps: { 23: { chargeMwh: 1, intradayMwh: 1, socMwh: 1 } } }],
  ['the load is not that of the machines', { site: { baseLoadMw: 0.1 } }],
  ['supply and load differ', { steps: { 2: { dayAheadMwh: 0.9 } } }],
  ['more sun is curtailed than shines', { steps: { 0: { curtailedMwh: 1, intradayMwh: 1 } } }],
  ['a purchase is negative', { steps: { 0: { unusedMwh: 1, intradayMwh: 1 } } }],
  ['the order exceeds the import limit', { site: { grid: { importLimitMw: 0.9 } } }],
  [
    'the import exceeds its limit',
    { site: { grid: { importLimitMw: 0.9 } }, steps: { 2: { dayAheadMwh: 0, intradayMwh: 1 } } },
  ],
  [
    'load that can move overruns',
    { site: { grid: { importLimitMw: 0.5 } }, steps: { 2: { dayAheadMwh: 0, intradayMwh: 1, overrunMwh: 0.5 } } },
  ],
  ['the export exceeds its limit', { site: exporting, steps: { 12: { pvMwh: 2, exportMwh: 2 } } }],
  ['imports and exports at once', { site: exporting, steps: { 0: { intradayMwh: 1, exportMwh: 1 } } }],
  ['not in whole lots', { site: { market: { lotMw: 0.3 } } }],
])('refuses: %s', (rule, breach) => {
  expect(() => replayed(breach)).toThrow(BrokenRule)
  expect(() => replayed(breach)).toThrow(rule)
})
