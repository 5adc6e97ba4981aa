import type { DayRecord, RunState } from '../../../../contract/day-record'
import type { DayInput } from '../../../../core/model/input'
import type { DeliveryDay } from '../../../../core/time/day'

/** The running day, as each part of the Intraday step gets it. */
export interface RunView {
  record: DayRecord
  delivery: DeliveryDay
  state: RunState
  input: DayInput
}
