import type { DayRecord, RecordedOrder } from '../../contract/day-record'
import { InputError } from '../../core/errors'
import type { Bid } from '../../core/market/bids'
import { clearAtPrices, hasCleared, withCleared } from '../auction/clearing'
import { orderOnRecord, type StoredPlan } from '../order'

interface Sent {
  /** The plan that went out, which a newer one may have replaced meanwhile. */
  plan: StoredPlan
  /** Where they went out in another form than the plan has. */
  bids?: Bid[]
  sentAs: string
  at: string
}

interface Cleared {
  cleared: RecordedOrder['cleared']
  /** For a day whose order was not exported. */
  order?: RecordedOrder
}

export const orderCommands = {
  order(day: DayRecord, { plan, bids, sentAs, at }: Sent): Partial<DayRecord> {
    if (hasCleared(day)) throw new InputError(`The auction for ${day.date} is over, so no other bids can go out.`)
    return { order: clearAtPrices(day, orderOnRecord(day, plan, sentAs, at, bids)) }
  },

  clear(day: DayRecord, { cleared, order = day.order }: Cleared): Partial<DayRecord> {
    if (!order) throw new InputError(`${day.date} has no order that could have cleared. Export its order first.`)
    return { order: withCleared(day, order, cleared) }
  },
}
