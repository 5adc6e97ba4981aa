import { AUCTION, type Auction } from '../model/grid/fields'
import type { Plant } from '../site/schema'

export interface BidPoint {
  price: number
  mw: number
}

/** One period's bid. Its prices rise, in cents, and its `mw` never rises. */
export interface Bid {
  start: string
  points: BidPoint[]
}

/** The site's auction with its defaults filled in. */
export const auctionOf = ({ market }: Pick<Plant, 'market'>): Required<Auction> | undefined =>
  market?.auction && {
    closes: market.auction.closes,
    bids: market.auction.bids ?? AUCTION.bids,
    minPrice: market.auction.minPrice ?? AUCTION.minPrice,
    maxPrice: market.auction.maxPrice ?? AUCTION.maxPrice,
    mostPoints: market.auction.mostPoints ?? AUCTION.mostPoints,
  }

/** The power of the first point at or above the auction's price, and nothing above the last. */
export const clearBid = ({ points }: Pick<Bid, 'points'>, price: number): number =>
  points.find((point) => point.price >= price)?.mw ?? 0

/** What a day's bids buy at these prices, in MWh a step. */
export const clearBids = (bids: readonly Bid[], prices: readonly number[], stepHours: number): number[] =>
  bids.map((bid, t) => clearBid(bid, prices[t]) * stepHours)
