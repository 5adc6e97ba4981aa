import { round } from '../numbers'
import type { BidPoint } from './bids'

/** What a period would best have bought in one scenario, and what each MW more or less would have lost there. */
export interface Wish {
  price: number
  mw: number
  lossUnder: number
  lossOver: number
}

export interface CurveLimits {
  minPrice: number
  maxPrice: number
  mostPoints: number
  /** Bid at the highest price, whatever the wishes. */
  mustMw: number
  /** Where the curve falls to that. */
  mustFrom: number
  /** The nearest power that the market takes. */
  orderable(mw: number): number
}

const lossOf = ({ mw, lossUnder, lossOver }: Wish, bid: number): number =>
  bid < mw ? lossUnder * (mw - bid) : lossOver * (bid - mw)

/** For wishes by rising price, the levels that never rise and lose least. `levels` fall. */
function fallingFit(wishes: readonly Wish[], levels: readonly number[]): number[] {
  let totals = levels.map(() => 0)
  const cameFrom = wishes.map((wish) => {
    let best = 0
    const from = levels.map((_, k) => (best = totals[k] < totals[best] - 1e-12 ? k : best))
    totals = levels.map((level, k) => totals[from[k]] + lossOf(wish, level))
    return from
  })
  let at = totals.lastIndexOf(Math.min(...totals))
  const fit = wishes.map(() => 0)
  for (let w = wishes.length - 1; w >= 0; at = cameFrom[w--][at]) fit[w] = levels[at]
  return fit
}

/** The falling curve that loses least over the scenarios, within the market's limits. Its last point is at the highest price. */
export function fitCurve(given: readonly Wish[], limits: CurveLimits): BidPoint[] {
  const { minPrice, maxPrice, mostPoints, orderable } = limits
  const mustMw = orderable(limits.mustMw)
  const wishes = [...given].sort((a, b) => a.price - b.price)
  const levels = [...new Set([mustMw, ...wishes.map(({ mw }) => Math.max(mustMw, orderable(mw)))])].sort(
    (a, b) => b - a,
  )
  const fit = fallingFit(wishes, levels)
  const points: BidPoint[] = []
  fit.forEach((mw, w) => {
    const next = wishes[w + 1]?.price
    const price = round(
      next === undefined ? Math.max(wishes[w].price, limits.mustFrom) : (wishes[w].price + next) / 2,
      2,
    )
    const isStep = mw > (fit[w + 1] ?? mustMw) && price > (points.at(-1)?.price ?? minPrice - 0.01)
    if (isStep) points.push({ price: Math.min(price, maxPrice), mw })
  })
  const capped = points.findIndex(({ price }) => price === maxPrice)
  const curve = capped < 0 ? [...points, { price: maxPrice, mw: mustMw }] : points.slice(0, capped + 1)
  return thin(curve, wishes, mostPoints)
}

/** Drops the points whose loss adds least, until there are few enough. */
function thin(curve: BidPoint[], wishes: readonly Wish[], mostPoints: number): BidPoint[] {
  const points = [...curve]
  while (points.length > mostPoints) {
    const losses = points
      .slice(0, -1)
      .map(({ price, mw }, k) =>
        wishes
          .filter((wish) => wish.price <= price && wish.price > (points[k - 1]?.price ?? -Infinity))
          .reduce((added, wish) => added + lossOf(wish, points[k + 1].mw) - lossOf(wish, mw), 0),
      )
    points.splice(losses.indexOf(Math.min(...losses)), 1)
  }
  return points
}
