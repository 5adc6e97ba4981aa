import type { DayRecord } from '../../../../contract/day-record'
import { differingBids } from '../../../../core/market/bid-steps'
import type { Plant } from '../../../../core/site/schema'
import { weekdayName } from '../../../../core/time/horizon'
import { gateMs } from '../../../../workflow/auction/gate'
import { departsFromOrder, sheetBids, shownBids, type StoredPlan } from '../../../../workflow/order'
import { staleReasons } from '../../../../workflow/record'
import { orderWord } from '../../day/bid-words'
import { formatCount } from '../../lib/format'
import type { OrderFile } from '../../stores/exports'

type Offer = [label: string, file: OrderFile]

const INTERNAL: Offer = ['Internal plan…', { format: 'xlsx', content: 'internal', stays: true }]
const WITH_PRODUCTION = 'Order with production…'

const OFFERS: Record<ReturnType<typeof orderWord>, Offer[]> = {
  order: [
    ['Export order', { format: 'xlsx' }],
    ["Supplier's order, without production…", { format: 'xlsx', content: 'supplier' }],
    ["Supplier's CSV, without costs…", { format: 'csv', content: 'supplier' }],
    ['Order as CSV…', { format: 'csv' }],
    ['Copy the order', { format: 'clipboard' }],
    INTERNAL,
  ],
  nomination: [
    ['Export nomination', { format: 'xlsx', content: 'supplier' }],
    ['Nomination as CSV…', { format: 'csv', content: 'supplier' }],
    ['Copy the nomination', { format: 'clipboard', content: 'supplier' }],
    [WITH_PRODUCTION, { format: 'xlsx' }],
    INTERNAL,
  ],
  bids: [
    ['Export bids', { format: 'xlsx', content: 'bids' }],
    ['Bids as CSV…', { format: 'csv', content: 'bids' }],
    ['Copy the bids', { format: 'clipboard', content: 'bids' }],
    ['Bid list…', { format: 'xlsx', content: 'bid-list' }],
    ['Bid list as CSV…', { format: 'csv', content: 'bid-list' }],
    [WITH_PRODUCTION, { format: 'xlsx', stays: true }],
    INTERNAL,
  ],
}

/** The files for this way of buying, the usual one first. */
export const filesOnOffer = (site: Plant): Offer[] => OFFERS[orderWord(site)]

type Planned = DayRecord & { plan: StoredPlan }

/** What the planner should know before a file goes out for `date` and the days that go with it. */
export function doubtsAbout(file: OrderFile, together: Planned[], date: string, nowMs: number): string[] {
  const own = together.find((record) => record.date === date)
  if (!own || file.stays) return []
  const merged = together.flatMap(({ plan }) => differingBids(sheetBids(plan) ?? [], shownBids(plan) ?? [])).length
  return [
    ...together.map((other) => {
      const doubt = staleReasons(other).length ? 'is stale' : departsFromOrder(other) && 'replaces its order on record'
      return other !== own && doubt && `The plan for ${weekdayName(other.date)} goes out with it, and ${doubt}.`
    }),
    nowMs > (gateMs(own.site, date) ?? Infinity) && 'The gate has closed, so the auction will not take these bids.',
    staleReasons(own).length > 0 && 'This plan is stale: it was made on inputs that have changed since.',
    departsFromOrder(own) &&
      `It differs from the ${orderWord(own.site)} on record, which it will replace${own.order?.cleared ? ', together with what was confirmed as cleared' : ''}. Make sure that your supplier drops the earlier file.`,
    file.content === 'bids' &&
      merged > 0 &&
      `A step takes two of the auction's points in this sheet, so the smallest steps of ${formatCount(merged, 'curve')} are left out. The bid list keeps them all.`,
  ].filter((doubt) => typeof doubt === 'string')
}
