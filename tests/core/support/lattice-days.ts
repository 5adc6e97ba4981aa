import fc from 'fast-check'
import type { DayInput } from '../../../src/core/model/input'
import { due, either, hourly, lossless, mill, mode, tinyDay } from './days'
import type { Lattice } from './exhaustive'

const OPEN = [10, 11, 12, 13]
const three = fc.array(fc.integer({ min: 0, max: 2 }), { minLength: 3, maxLength: 3 }).map((suns) => suns.sort())

/** Four working hours, three of them under an uncertain sun. Power is too dear to store at any other time. */
export const lattices: fc.Arbitrary<Lattice> = fc
  .record({
    demand: fc.constantFrom([1, 1], [2, 1], [1, 2]),
    capacityMwh: fc.constantFrom(1, 2, 0),
    prices: fc.array(fc.integer({ min: 2, max: 12 }), { minLength: 4, maxLength: 4 }),
    suns: fc.tuple(three, three, three),
  })
  .map(({ demand, capacityMwh, prices, suns }) => ({
    demand,
    capacityMwh,
    open: OPEN,
    intraday: hourly(500, Object.fromEntries(OPEN.map((t, k) => [t, 10 * prices[k]]))),
    suns: hourly([0], { 11: [0, ...suns[0].slice(1)], 12: [0, 0, suns[1][2]], 13: suns[2] }),
  }))

/** The same plant as a site. Buying ahead is a fifth cheaper. */
export const dayOf = ({ demand, capacityMwh, intraday, suns }: Lattice): DayInput =>
  tinyDay(
    {
      products: [{ id: 'a' }, { id: 'b' }],
      machines: [mill({ modes: [mode('a'), mode('b')], unavailable: [{ from: '14:00', to: '10:00' }] })],
      demand: [due(10 * demand[0]), due(10 * demand[1], '24:00', 'b')],
      battery: capacityMwh ? lossless(capacityMwh) : undefined,
    },
    { outcomes: suns.map((step) => either(...step)), prices: { intraday, dayAhead: intraday.map((p) => 0.8 * p) } },
  )
