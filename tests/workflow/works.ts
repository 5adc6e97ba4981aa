import type { DayRecord } from '../../src/contract/day-record'
import { replan } from '../../src/core/controllers/replan'
import { outcomesOf } from '../../src/core/forecast/forecast'
import { inline } from '../../src/core/parallel'
import { makePlan } from '../../src/core/planning/make-plan'
import { orderOnRecord } from '../../src/workflow/order'
import { inputOf, newRecord } from '../../src/workflow/record'
import { runOf, skipSteps, type Replan } from '../../src/workflow/run'
import { SUN_MW, WORKS } from '../window/works-site'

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
    plan: {
      input,
      asked: { strategy: 'ev', caution: 0 },
      files: [],
      result: await makePlan({ day: input, strategy: 'ev' }, inline, () => {}),
    },
  }
}

export const ordered = (record: DayRecord): DayRecord => ({
  ...record,
  order: orderOnRecord(record, record.plan!, 'order.xlsx', '2026-01-01T00:00:00Z'),
})

export const solve: Replan = async (request) => replan(request)

export async function runTo(record: DayRecord, step: number): Promise<DayRecord> {
  return { ...record, run: { state: await skipSteps(record, runOf(record)!.state, step, solve), undo: [] } }
}
