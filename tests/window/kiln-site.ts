import type { Machine, Site } from '../../src/core/site/schema'

const mode = (product: string) => ({ product, minRate: 10, maxRate: 10, baseMw: 1, kwhPerUnit: 0 })

/** One machine of 1 MW that must run for four hours. Those from 02:00 are the cheapest, and those from 20:00 the next. */
export const KILN: Site = {
  format: 1,
  name: 'Clinker works',
  timeZone: 'Asia/Seoul',
  currency: 'EUR',
  stepMinutes: 60,
  products: [
    { id: 'a', name: 'Alite', unit: 't' },
    { id: 'b', name: 'Belite', unit: 't' },
  ],
  machines: [{ id: 'kiln', name: 'Kiln', modes: [mode('a'), mode('b')] }],
  demand: [{ product: 'a', quantity: 40, due: '24:00' }],
  tariff: {
    dayAheadFactor: 0.5,
    bands: [
      { from: '00:00', to: '02:00', price: 200 },
      { from: '02:00', to: '06:00', price: 80 },
      { from: '06:00', to: '20:00', price: 200 },
      { from: '20:00', to: '24:00', price: 140 },
    ],
  },
}

export const kilnWith = (rules: Partial<Machine>): Site => ({ ...KILN, machines: [{ ...KILN.machines[0], ...rules }] })
