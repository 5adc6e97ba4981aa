import type { DayRecord } from '../../src/contract/day-record'
import { replan } from '../../src/core/controllers/replan'
import { outcomesOf } from '../../src/core/forecast/forecast'
import { range } from '../../src/core/numbers'
import { inline } from '../../src/core/parallel'
import type { Site } from '../../src/core/site/schema'
import { makePlan } from '../../src/core/strategies/review'
import { orderOnRecord } from '../../src/renderer/src/day/order'
import { inputOf, newRecord } from '../../src/renderer/src/day/record'
import { runOf, skipped, type Replan } from '../../src/renderer/src/day/run'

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

export function forecastDay(date: string): DayRecord {
  const outcomes = outcomesOf({ value: SUN_MW })
  return {
    ...newRecord(WORKS, date, { strategy: 'ev', caution: 0, controller: 'auto' }),
    forecast: { name: 'sun.csv', note: '', spread: '', outcomes, deciles: outcomes, persistence: 0.75 },
  }
}

export async function planned(record: DayRecord): Promise<DayRecord> {
  const input = inputOf(record)!
  return {
    ...record,
    plan: { input, files: [], result: await makePlan({ day: input, strategy: 'ev' }, inline, () => {}) },
  }
}

export const ordered = (record: DayRecord): DayRecord => ({
  ...record,
  order: orderOnRecord(record, record.plan!, 'order.xlsx', '2026-01-01T00:00:00Z'),
})

export const solve: Replan = async (request) => replan(request)

export async function runTo(record: DayRecord, step: number): Promise<DayRecord> {
  return { ...record, run: { state: await skipped(record, runOf(record)!.state, step, solve), undo: [] } }
}
