import { DateTime } from 'luxon'
import type { Site } from './schema'

// The fields that the answer to "How do you buy power?" sets. `buyingOf` reads the answer back from them.

export type BuyingTerms = Pick<NonNullable<Site['market']>, 'auction' | 'intradayMarkup' | 'unusedPrice' | 'lotMw'>

export function buyingTermsOf({ market = {} }: Site): BuyingTerms {
  const { auction, intradayMarkup, unusedPrice, lotMw } = market
  return { auction, intradayMarkup, unusedPrice, lotMw }
}

/** Europe's auction closes at noon in Brussels. Elsewhere the local noon stands until the planner corrects it. */
function usualGate(timeZone: string): string {
  const noon = DateTime.fromISO('2026-01-15T12:00', { zone: 'Europe/Brussels' }).setZone(timeZone)
  return timeZone.startsWith('Europe/') && noon.isValid ? noon.toISOTime().slice(0, 5) : '12:00'
}

export function usualTerms(buying: 'tariff' | 'metered' | 'auction', site: Site): BuyingTerms {
  const none = { auction: undefined, intradayMarkup: undefined, unusedPrice: undefined, lotMw: site.market?.lotMw }
  if (buying === 'tariff') return none
  if (buying === 'metered') return { ...none, intradayMarkup: 0, unusedPrice: 'market' }
  return { ...none, unusedPrice: 'market', lotMw: none.lotMw ?? 0.1, auction: { closes: usualGate(site.timeZone) } }
}
