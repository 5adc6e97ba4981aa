import { DateTime } from 'luxon'
import { auctionOf } from '../../core/market/bids'
import type { Plant } from '../../core/site/schema'
import { addDays } from '../../core/time/day'

/** When a day's bids are due, on the site's clock the day before. `undefined` without an auction. */
export function gateMs(site: Plant, date: string): number | undefined {
  const closes = auctionOf(site)?.closes
  return closes ? DateTime.fromISO(`${addDays(date, -1)}T${closes}`, { zone: site.timeZone }).toMillis() : undefined
}

/** "1 h 30 min", rounded down, so that it never promises a minute that is not there. */
export function timeLeftText(ms: number): string {
  const minutes = Math.floor(ms / 60_000)
  const hours = Math.floor(minutes / 60)
  if (hours >= 48) return `${Math.floor(hours / 24)} days`
  const parts = [hours && `${hours} h`, minutes % 60 && `${minutes % 60} min`]
  return parts.filter(Boolean).join(' ') || 'under a minute'
}
