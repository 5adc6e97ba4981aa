import type { DayRecord, EditedBids } from '../../contract/day-record'
import { InputError } from '../../core/errors'
import { checkBidRules } from '../../core/market/bid-rules'
import { hasCleared } from '../auction/clearing'
import { plannedBids } from '../order'
import { hasStarted } from '../record'

export const bidCommands = {
  /** The bids as changed by hand, or with none the strategy's own again. */
  'edit-bids'(day: DayRecord, { editedBids }: { editedBids?: EditedBids }): Partial<DayRecord> {
    if (!day.plan || !plannedBids(day.plan)) throw new InputError(`${day.date} has no bids yet. Plan the day first.`)
    if (hasCleared(day) || hasStarted(day))
      throw new InputError(`The auction for ${day.date} is over, so its bids stay. Correct what cleared instead.`)
    if (editedBids) checkBidRules(day.site, day.date, editedBids.bids)
    return { plan: { ...day.plan, editedBids } }
  },
}
