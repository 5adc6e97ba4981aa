import { dayKey } from '../../../../contract/day-record'
import type { DayInput } from '../../../../core/model/input'
import type { DayResult } from '../../../../core/model/schedule'
import { isClosed } from '../../../../workflow/record'
import { runInput } from '../../../../workflow/run'
import { loadDocument } from '../../stores/documents'

export interface RanDay {
  input: DayInput
  result: DayResult
  assumed: number[]
}

/** None unless the day was run to its end. Its forecast is the one that the order was placed on. */
export async function loadRanDay(siteId: string, date: string): Promise<RanDay | undefined> {
  const record = await loadDocument('day', dayKey(siteId, date))
  if (!record?.run || !isClosed(record)) return undefined
  const { state } = record.run
  return { input: runInput(record, { ...state, update: undefined }), result: state.result, assumed: state.assumed }
}
