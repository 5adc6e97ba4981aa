import { round } from '../numbers'
import { clearBid, type Bid, type BidPoint } from './bids'

interface Limits {
  minPrice: number
  maxPrice: number
  mostPoints: number
}

/** The same curve with one point for each quantity, the last of them at the highest price. */
export function stepsOfBid(points: readonly BidPoint[], maxPrice: number): BidPoint[] {
  const whole = points.at(-1)?.price === maxPrice ? points : [...points, { price: maxPrice, mw: 0 }]
  return whole.filter(({ mw }, k) => k === whole.length - 1 || Math.abs(mw - whole[k + 1].mw) > 1e-9)
}

/** The prices at which a sheet that interpolates must name a curve: both limits, and each step's two sides. */
export function sheetPrices(points: readonly BidPoint[], { minPrice, maxPrice }: Limits): number[] {
  const edges = stepsOfBid(points, maxPrice)
    .slice(0, -1)
    .flatMap(({ price }) => [price, round(price + 0.01, 2)])
  return [...new Set([minPrice, ...edges, maxPrice])]
}

/** A step takes two points in such a sheet. A curve that then has too many loses its smallest steps. */
export function fitToSheet(bid: Bid, limits: Limits): Bid {
  const fits = (points: BidPoint[]): boolean => sheetPrices(points, limits).length <= Math.max(2, limits.mostPoints)
  if (fits(bid.points)) return bid
  let steps = stepsOfBid(bid.points, limits.maxPrice)
  while (!fits(steps)) {
    const all = steps
    // The last quantity is what cannot wait, so it stays. Any other gives way to the next.
    const areas = all
      .slice(0, -1)
      .map(({ price, mw }, k) => (price - (all[k - 1]?.price ?? limits.minPrice)) * (mw - all[k + 1].mw))
    steps = all.filter((_, k) => k !== areas.indexOf(Math.min(...areas)))
  }
  return { ...bid, points: steps }
}

/** The places at which two days of bids would buy something else. */
export const differingBids = (these: readonly Bid[], those: readonly Bid[]): number[] =>
  these.flatMap((bid, t) => {
    const other = those[t] ?? { points: [] }
    const prices = [...bid.points, ...other.points].map(({ price }) => price)
    return prices.some((price) => Math.abs(clearBid(bid, price) - clearBid(other, price)) > 1e-6) ? [t] : []
  })
