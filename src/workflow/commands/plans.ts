import type { DayRecord } from '../../contract/day-record'
import { InputError } from '../../core/errors'
import type { Assessment } from '../../core/plan/plan'
import type { StoredPlan } from '../order'
import { hasStarted } from '../record'

export const planCommands = {
  plan(day: DayRecord, { plan }: { plan: StoredPlan }): Partial<DayRecord> {
    if (hasStarted(day)) throw new InputError(`The new plan for ${day.date} came too late, and is not used.`)
    return { plan }
  },

  /** The order as changed by hand, or with none the strategy's own again. */
  'edit-plan': (day: DayRecord, { edited }: { edited?: Assessment }): Partial<DayRecord> =>
    day.plan && !hasStarted(day) ? { plan: { ...day.plan, edited } } : {},
}
