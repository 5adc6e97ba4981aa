import { daysOf, inputOver, type DayFacts, type DayInput } from '../../model/input'
import { mean, sum } from '../../numbers'

/** `[scenario][day][step]`, from the first day of an input on. */
export type PriceScenarios = number[][][]

const withPrices = (day: DayFacts, dayAhead: number[]): DayFacts => ({ ...day, prices: { ...day.prices, dayAhead } })

/** The day once its auction has answered with these prices, and with what it bought there if that is known. */
export const atPrices = (day: DayInput, dayAhead: number[], placedMwh?: number[]): DayInput => ({
  ...day,
  ...withPrices(day, dayAhead),
  estimated: { ...day.estimated, prices: false },
  placedMwh,
})

/**
 * Gives the days as they look after each scenario's first auction. The later days are not yet known then: each only
 * moves by as much of the first day's surprise as the scenarios say that it keeps.
 */
export function afterAuction(days: DayInput, scenarios: PriceScenarios): (dayAhead: number[]) => DayInput {
  const [first, ...later] = daysOf(days)
  const surprise = (day: DayFacts, prices: number[]): number => mean(prices) - mean(day.prices?.dayAhead ?? prices)
  const firsts = scenarios.map(([prices]) => surprise(first, prices))
  const spread = sum(firsts.map((miss) => miss * miss)) || 1
  const kept = later.map((day, k) => {
    const together = sum(scenarios.map((path, s) => (path[k + 1] ? firsts[s] * surprise(day, path[k + 1]) : 0)))
    return day.estimated?.prices ? Math.max(0, Math.min(1, together / spread)) : 0
  })
  return (dayAhead) => {
    const miss = surprise(first, dayAhead)
    const moved = later.map((day, k) =>
      day.prices?.dayAhead
        ? withPrices(
            day,
            day.prices.dayAhead.map((price) => price + kept[k] * miss),
          )
        : day,
    )
    return inputOver(days, [withPrices(first, dayAhead), ...moved], days.opening, days.worth)
  }
}
