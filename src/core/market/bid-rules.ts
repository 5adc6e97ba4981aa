import { InputError } from '../errors'
import { round } from '../numbers'
import type { Plant } from '../site/schema'
import { clockText, deliveryDay } from '../time/day'
import { auctionOf, type Bid, type BidPoint } from './bids'
import { termsOf } from './terms'

/** What the market and the connection allow one period's bid. */
export interface BidRules {
  minPrice: number
  maxPrice: number
  mostPoints: number
  /** A quantity is one point, at the highest price. */
  quantityOnly: boolean
  lotMw?: number
  /** Below zero where blocks may be sold back. */
  leastMw: number
  mostMw: number
}

/** The rules of each period of a day. */
export function bidRulesOf(site: Plant, date: string): BidRules[] {
  const auction = auctionOf(site)
  if (!auction)
    throw new InputError(
      `"${site.name}" does not buy at an auction, so it has no bids. Add market.auction to the site.`,
    )
  const { minPrice, maxPrice, mostPoints, bids } = auction
  const shared = { minPrice, maxPrice, mostPoints, quantityOnly: bids === 'quantity', lotMw: site.market?.lotMw }
  return powerLimitsOf(site, date).map((limits) => ({ ...shared, ...limits }))
}

/** The least and the most that can be ordered in each period, beside the blocks. */
export function powerLimitsOf(site: Plant, date: string): Pick<BidRules, 'leastMw' | 'mostMw'>[] {
  const { steps, stepHours } = deliveryDay(date, site)
  return termsOf(site, steps).contractMwh.map((mwh) => ({
    leastMw: site.market?.sellBack && mwh ? round(-mwh / stepHours, 6) : 0,
    mostMw: Math.max(0, round((site.grid?.importLimitMw ?? Number.MAX_SAFE_INTEGER) - mwh / stepHours, 6)),
  }))
}

const isMultiple = (value: number, of: number): boolean => Math.abs(value / of - Math.round(value / of)) < 1e-4

function pointFault({ price, mw }: BidPoint, before: BidPoint | undefined, rules: BidRules): string | undefined {
  const { minPrice, maxPrice, lotMw, leastMw, mostMw } = rules
  if (!(price >= minPrice && price <= maxPrice))
    return `The auction takes prices from ${minPrice} to ${maxPrice}. Move ${price} inside them.`
  if (!isMultiple(price, 0.01)) return `Prices are in whole cents. Make ${price} into ${round(price, 2)}.`
  if (before && price <= before.price)
    return `Each price must be above the one before. Make ${price} more than ${before.price}, or remove that step.`
  if (!(mw >= leastMw - 1e-6))
    return leastMw
      ? `No more can be sold back than the blocks give. Make ${mw} MW into ${leastMw} MW or more.`
      : `Nothing can be sold in this period. Make ${mw} MW zero or more.`
  if (mw > mostMw + 1e-6) return `The import limit leaves room for ${mostMw} MW. Make ${mw} MW that or less.`
  if (lotMw && !isMultiple(mw, lotMw))
    return `The auction trades lots of ${lotMw} MW. Make ${mw} MW a multiple of that.`
  if (before && mw > before.mw + 1e-6)
    return `A bid cannot buy more at a higher price. Make ${mw} MW into ${before.mw} MW or less.`
  return undefined
}

/** The first rule that a period's bid breaks, with its remedy. */
export function bidFault(points: readonly BidPoint[], rules: BidRules): string | undefined {
  const { mostPoints, maxPrice, quantityOnly } = rules
  const last = points.at(-1)
  if (points.length > mostPoints)
    return `The auction takes ${mostPoints} ${mostPoints === 1 ? 'price' : 'prices'} a period, not ${points.length}. Remove a step.`
  const fault = points.map((point, k) => pointFault(point, points[k - 1], rules)).find(Boolean)
  if (fault || !last) return fault
  if (quantityOnly && points[0].price !== maxPrice)
    return `This site bids one quantity at any price. Make its price ${maxPrice}, or choose curves in the site.`
  if (last.mw < 0 && last.price < maxPrice)
    return `A sale must hold at every higher price. Make the last price ${maxPrice}.`
  return undefined
}

/** Refuses a day's bids that the market would not take. */
export function checkBidRules(site: Plant, date: string, bids: readonly Bid[]): void {
  const { steps } = deliveryDay(date, site)
  if (bids.length !== steps.length)
    throw new InputError(`${date} has ${steps.length} periods, but ${bids.length} bids. Plan the day again.`)
  bidRulesOf(site, date).forEach((rules, t) => {
    const fault = bidFault(bids[t].points, rules)
    if (fault) throw new InputError(`The bid for ${clockText(steps[t].minute)} on ${date} breaks a rule. ${fault}`)
  })
}
