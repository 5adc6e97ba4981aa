import { stepsOfBid } from '../../../core/market/bid-steps'
import type { BidPoint } from '../../../core/market/bids'
import { buyingOf } from '../../../core/market/terms'
import type { Plant } from '../../../core/site/schema'
import { formatAmount, formatEditable } from '../lib/format'

const powerText = (mw: number): string =>
  Math.abs(mw) < 1e-9 ? 'nothing' : `${mw < 0 ? 'sell ' : ''}${formatEditable(Math.abs(mw), 3)}\u00a0MW`

/** Such as "6 MW up to 41 EUR, then 0.9 MW". */
export function bidText(points: readonly BidPoint[], maxPrice: number, currency: string): string {
  const steps = stepsOfBid(points, maxPrice)
  const last = powerText(steps[steps.length - 1].mw)
  const parts = steps
    .slice(0, -1)
    .map(({ price, mw }) => `${powerText(mw)} up to ${formatEditable(price, 2, price % 1 !== 0)}\u00a0${currency}`)
  const text = parts.length ? `${parts.join(', ')}, then ${last}` : last === 'nothing' ? last : `${last} at any price`
  return text[0].toUpperCase() + text.slice(1)
}

/** What goes out the day before, as this site's supplier calls it. */
export const orderWord = (site: Plant): 'order' | 'nomination' | 'bids' =>
  (({ tariff: 'order', metered: 'nomination', auction: 'bids' }) as const)[buyingOf(site)]

/** How to cover `mwh` more than was bought for a step. A market trades whole lots, and a metered supplier needs no trade. */
export function tradeText(site: Plant, mwh: number): string {
  const [mw, lotMw] = [(mwh * 60) / site.stepMinutes, site.market?.lotMw]
  if (!mw) return 'Buy nothing more'
  if (buyingOf(site) === 'metered') return `Draw ${formatAmount(mw, 'MW')} more than nominated`
  const traded = lotMw ? lotMw * Math.floor(mw / lotMw + 1e-6) : mw
  const trade = traded ? `Buy ${formatAmount(traded, 'MW')} intraday` : 'Buy nothing more'
  return mw - traded < 0.005 ? trade : `${trade}, draw ${formatAmount(mw - traded, 'MW')} as a deviation (under a lot)`
}
