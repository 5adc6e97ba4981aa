import { randomOf } from '../../forecast/scenarios'
import { mean, range } from '../../numbers'
import { BIDDING } from '../../tuning'

/** The distance from the median to P90, in standard deviations. */
const P90 = 1.2816

/** Paths around a forecast that brings none: as wide as its range, or as an assumed one, with misses that last for hours. */
export function scenariosAround(
  days: readonly { prices: number[]; p10?: number[]; p90?: number[] }[],
  stepHours: number,
  seed: number,
): number[][][] {
  const random = randomOf(seed, 'build')
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random())
  const kept = BIDDING.assumedPersistence ** stepHours
  return range(0, BIDDING.scenarios).map(() => {
    let miss = normal()
    return days.map(({ prices, p10, p90 }) => {
      const usual = BIDDING.assumedMiss * mean(prices.map(Math.abs))
      return prices.map((price, t) => {
        miss = kept * miss + Math.sqrt(1 - kept * kept) * normal()
        const edge = miss < 0 ? p10?.[t] : p90?.[t]
        return price + miss * (edge === undefined ? usual : Math.abs(edge - price) / P90)
      })
    })
  })
}
