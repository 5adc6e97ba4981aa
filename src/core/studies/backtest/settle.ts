import { priceBlindCosts } from '../../explain/price-blind'
import { certainSun } from '../../forecast/forecast'
import { dayPrices, meansInSteps } from '../../market/prices'
import type { ImbalancePrices } from '../../market/settlement'
import { inputOver, type DayInput } from '../../model/input'
import { problemOf } from '../../model/problem'
import { replay } from '../../model/replay/replay'
import { orderOf, type Step } from '../../model/schedule'
import { sum } from '../../numbers'
import { carryOver } from '../../site/opening'
import { addDays, deliveryDay } from '../../time/day'
import type { DayCost } from '../run-day'

/** What settling a day's deviations at the imbalance prices adds to its cost. The plans steered by the markup. */
export function imbalanceCost(
  { site, date, prices }: DayInput,
  steps: readonly Step[],
  imbalance: ImbalancePrices,
): number {
  const { intraday, credit } = dayPrices(site, deliveryDay(date, site), prices)
  const [short, long] = [imbalance.short, imbalance.long].map((each) => meansInSteps(each, steps.length))
  return sum(
    steps.map((step, t) => (short[t] - intraday[t]) * step.intradayMwh - (long[t] - credit[t]) * step.unusedMwh),
  )
}

/** A plant that ignores prices still evens its work out over about this many days. */
const EVEN_DAYS = 28

/** For each day that a lane ran, what the same goods would have cost with no regard to price. */
export function priceBlindDays(days: readonly DayInput[], ran: readonly DayCost[]): number[] {
  const costs: number[] = []
  for (let from = 0, to = 1; from < days.length; from = to++) {
    while (to < days.length && to - from < EVEN_DAYS && days[to].date === addDays(days[to - 1].date, 1)) to++
    const first = days[from]
    const opening = from ? carryOver(first.site, ran[from - 1].closing, days[from - 1].date, first.date) : first.opening
    const facts = days.slice(from, to).map(({ date, prices }, k) => {
      const { steps } = ran[from + k]
      return { date, prices, outcomes: certainSun(steps.map((step) => step.pvMwh)), placedMwh: orderOf(steps) }
    })
    const problem = problemOf(inputOver(first, facts, opening))
    costs.push(
      ...priceBlindCosts(
        problem,
        replay(
          problem,
          ran.slice(from, to).flatMap(({ steps }) => steps),
          problem.steps,
        ),
      ),
    )
  }
  return costs
}
