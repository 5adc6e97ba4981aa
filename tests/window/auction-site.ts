import { range } from '../../src/core/numbers'
import type { Site } from '../../src/core/site/schema'

/** One mill that must run 8 of the day's 24 hours, beside a base load that a block covers by day. */
export const BIDDER: Site = {
  format: 1,
  name: 'Chalk works',
  timeZone: 'Europe/Brussels',
  currency: 'EUR',
  stepMinutes: 60,
  planning: { days: 2 },
  baseLoadMw: 0.5,
  products: [{ id: 'chalk', name: 'Chalk', unit: 't', maxStock: 200 }],
  machines: [
    { id: 'mill', name: 'Mill', modes: [{ product: 'chalk', minRate: 5, maxRate: 10, baseMw: 0.5, kwhPerUnit: 150 }] },
  ],
  demand: [{ product: 'chalk', quantity: 80, due: '24:00' }],
  grid: { importLimitMw: 5, feePerMwh: 10 },
  market: {
    lotMw: 0.1,
    blocks: [{ from: '08:00', to: '20:00', mw: 1, price: 90 }],
    sellBack: true,
    auction: { closes: '12:00', bids: 'curve' },
  },
}

/** Made up: cheap around midday, at a level that jumps from day to day. */
export const pastPricesOn = (date: string): number[] =>
  range(0, 24).map((hour) => {
    const day = Number(date.slice(8))
    return 30 + ((day * day * 13) % 50) + 5 * Math.abs(hour - 13) + ((day * 7 + hour * hour * 3) % 19)
  })

/** Against the forecast: the night is all but free, and the day is dear. */
export const RESULTS = range(0, 24).map((hour) => (hour < 8 ? 5 + hour : 180 + hour))
