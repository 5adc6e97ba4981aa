import type { DayRecord, RecordedOrder } from '../../contract/day-record'
import { InputError } from '../../core/errors'
import { orderOnRecord, type StoredPlan } from '../order'

interface Sent {
  /** The plan that went out, which a newer one may have replaced meanwhile. */
  plan: StoredPlan
  sentAs: string
  at: string
}

interface Cleared {
  cleared: RecordedOrder['cleared']
  /** For a day whose order was not exported. */
  order?: RecordedOrder
}

export const orderCommands = {
  order: (day: DayRecord, { plan, sentAs, at }: Sent): Partial<DayRecord> => ({
    order: orderOnRecord(day, plan, sentAs, at),
  }),

  clear(day: DayRecord, { cleared, order = day.order }: Cleared): Partial<DayRecord> {
    if (!order) throw new InputError(`${day.date} has no order that could have cleared. Export its order first.`)
    return { order: { ...order, cleared } }
  },
}
