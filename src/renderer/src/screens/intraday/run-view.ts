import type { DayRecord, RunState } from '../../../../contract/day-record'
import type { DayInput } from '../../../../core/model/input'
import type { Plant } from '../../../../core/site/schema'
import type { DeliveryDay } from '../../../../core/time/day'

/** The running day, as each part of the Intraday step gets it. */
export interface RunView {
  record: DayRecord
  delivery: DeliveryDay
  state: RunState
  input: DayInput
}

/** Panels pass their peak a little on cold, bright days. Far more is a slip, such as kW for MW. */
export const mostSunMw = ({ pv }: Plant): number => 1.3 * (pv?.peakMw ?? 0)
