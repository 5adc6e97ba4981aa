import { range } from '../../src/core/numbers'
import type { Site } from '../../src/core/site/schema'

export const WORKS: Site = {
  format: 1,
  name: 'Tile works',
  timeZone: 'Asia/Seoul',
  currency: 'EUR',
  stepMinutes: 60,
  products: [{ id: 'tiles', name: 'Tiles', unit: 't' }],
  machines: [
    {
      id: 'press',
      name: 'Press',
      modes: [{ product: 'tiles', minRate: 5, maxRate: 10, baseMw: 0.5, kwhPerUnit: 150 }],
    },
  ],
  demand: [{ product: 'tiles', quantity: 160, due: '24:00' }],
  pv: { peakMw: 2 },
  battery: {
    capacityMwh: 2,
    chargeMw: 1,
    dischargeMw: 1,
    chargeEfficiency: 0.9,
    dischargeEfficiency: 0.9,
    endTargetMwh: 0.5,
  },
  tariff: {
    bands: [
      { from: '22:00', to: '06:00', price: 60 },
      { from: '06:00', to: '22:00', price: 120 },
    ],
  },
}

/** Light from 07:00 to 18:00, and 1.5 MW at noon. */
export const SUN_MW = range(0, 24).map((hour) => Math.max(0, 1.5 - Math.abs(hour - 12) * 0.25))
