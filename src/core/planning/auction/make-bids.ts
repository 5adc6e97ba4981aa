import { unlessFailed } from '../../errors'
import { meanCurve } from '../../forecast/forecast'
import { sampleDays, weatherOf } from '../../forecast/scenarios'
import { auctionOf, type Bid } from '../../market/bids'
import { fitCurve } from '../../market/curves'
import { DEFAULT_SEED, effortOf, heedsCaution, type PlanOptions } from '../../methods'
import { BAD_DAYS, badDayWeight } from '../../model/caution'
import { leastOrderMwh, mostOrderMwh, roundToLots } from '../../model/grid/order'
import type { DayInput } from '../../model/input'
import { hasHistory } from '../../model/machine/layout'
import { pricesOver, problemOf } from '../../model/problem'
import { orderOf, type Step } from '../../model/schedule'
import { clamp, quantile, round, sum } from '../../numbers'
import { inBatches, type Runner } from '../../parallel'
import { deliveryDay } from '../../time/day'
import { horizonTask } from '../week/schedule'
import { atPrices, type PriceScenarios } from './priced'
import { relaxedWishesTask, type WishRequest } from './relaxed-wishes'
import { BIDDING } from '../../tuning'

export interface BidRequest extends PlanOptions {
  /** The day to bid for, with those after it. */
  days: DayInput
  scenarios: PriceScenarios
  /** The day alone with the worth of its midnight, and its plan on the forecast. A plant with history needs them. */
  planned?: { day: DayInput; steps: Step[] }
}

/** The same order at any price. */
export function quantityBids({ site, date }: DayInput, orderMwh: readonly number[]): Bid[] {
  const { steps, stepHours } = deliveryDay(date, site)
  const price = auctionOf(site)?.maxPrice ?? Infinity
  return steps.map(({ start }, t) => ({ start, points: [{ price, mw: round(orderMwh[t] / stepHours, 6) }] }))
}

/** Whether a bid may name prices, and the day's are still to come. */
export function bidsCurves({ site, estimated, placedMwh }: DayInput, { strategy }: PlanOptions): boolean {
  const auction = auctionOf(site)
  return auction?.bids === 'curve' && auction.mostPoints > 1 && strategy !== 'none' && !!estimated?.prices && !placedMwh
}

export const runsWhole = (day: DayInput): boolean => problemOf({ ...day, later: undefined }).machines.some(hasHistory)

/** A relaxation would wish for scraps of runs, so a plant with history is scheduled in whole runs for each case. */
async function wishesFor(request: BidRequest, cases: WishRequest['cases'], runner: Runner): Promise<number[][]> {
  const { days, scenarios, planned } = request
  if (!planned || !runsWhole(days)) {
    const halves = inBatches(cases, Math.ceil(cases.length / 2))
    return (
      await Promise.all(halves.map((some) => runner.run(relaxedWishesTask, { days, scenarios, cases: some })))
    ).flat()
  }
  const searches = cases.map(({ dayAhead }) =>
    runner.run(horizonTask, { days: atPrices(planned.day, dayAhead), start: planned.steps, effort: 'quick' }),
  )
  return (await Promise.all(searches)).map(orderOf)
}

/**
 * For each period, the falling curve that comes nearest to what each price scenario would have ordered. A miss weighs
 * what it would cost to put right on the day. Nothing where the scenarios could not be planned.
 */
export async function curveBids(request: BidRequest, runner: Runner): Promise<Bid[] | undefined> {
  const { days, strategy, caution = 0, seed = DEFAULT_SEED } = request
  const auction = auctionOf(days.site)
  if (!auction) return undefined
  const problem = problemOf({ ...days, later: undefined })
  const { stepHours, horizon, scale } = problem
  const count = (runsWhole(days) ? BIDDING.searchedWishes : BIDDING.relaxedWishes)[effortOf(request)]
  const paths = request.scenarios.slice(0, count).map(([prices]) => prices)
  const meanSun = meanCurve(days.outcomes)
  const suns = heedsCaution(strategy)
    ? sampleDays(weatherOf(days), paths.length, seed, 'build')
    : paths.map(() => meanSun)
  const stressed = problem.prices.dayAhead.map((price) => price + (BIDDING.stress * 100) / scale)
  const cases = [
    ...paths.map((dayAhead, s) => ({ dayAhead, pvMwh: suns[s] })),
    { dayAhead: stressed, pvMwh: meanSun, alone: true },
  ]
  const orders = await unlessFailed(wishesFor(request, cases, runner), () => {})
  if (!orders) return undefined

  const prices = paths.map((dayAhead) => pricesOver(days.site, [atPrices(days, dayAhead)]))
  const bills = paths.map((dayAhead, s) => sum(dayAhead.map((price, t) => price * orders[s][t])))
  const bad = heedsCaution(strategy) ? badDayWeight(caution) : 0
  const weights = bills.map((bill) => 1 - bad + (bill >= quantile(bills, 1 - BAD_DAYS) ? bad / BAD_DAYS : 0))
  // Where deviating costs nothing, the curve still follows the wishes.
  const least = 0.1 / scale
  return horizon.steps.map(({ start }, t) => {
    const wishes = prices.map(({ dayAhead, intraday, credit }, s) => ({
      price: dayAhead[t],
      mw: orders[s][t] / stepHours,
      lossUnder: weights[s] * Math.max(least, intraday[t] - dayAhead[t]),
      lossOver: weights[s] * Math.max(least, dayAhead[t] - credit[t]),
    }))
    const orderable = (mw: number): number =>
      round(
        clamp(roundToLots(problem, round(mw, 3) * stepHours), leastOrderMwh(problem, t), mostOrderMwh(problem, t)) /
          stepHours,
        6,
      )
    const seen = wishes.map(({ price }) => price)
    const mustFrom = 2 * Math.max(...seen) - quantile(seen, 0.5)
    return {
      start,
      points: fitCurve(wishes, { ...auction, mustMw: orders[paths.length][t] / stepHours, mustFrom, orderable }),
    }
  })
}
