import { forecastPrices, type PriceHistory } from '../../src/core/forecast/prices/forecast'
import { dayNumber, daysBefore } from '../../src/core/forecast/prices/history'
import { naiveDay } from '../../src/core/forecast/prices/track'
import { mean, quantile, range, sum } from '../../src/core/numbers'
import { addDays } from '../../src/core/time/day'
import { SITE } from './zones'

export const LEADS = [1, 2, 4, 7, 14]
const SCENARIOS = 50

/** One forecast day against what came. The last three are shares that fell between P10 and P90. */
export interface Score {
  lead: number
  error: number
  naive: number
  prices: number
  /** The change from each hour to the next, and the cheapest eight hours' distance from the day's mean. */
  changes: number
  dip: number
}

const changesOf = (prices: number[]): number[] => prices.slice(1).map((price, t) => price - prices[t])

/** The share of real values within the middle 80% of the scenarios. Of 50 draws, that lies between ranks 5.1 and 45.9. */
function covered(real: number[], scenarios: number[][]): number {
  return mean(
    real.map((value, t) => {
      const drawn = scenarios.map((scenario) => scenario[t])
      return Number(value >= quantile(drawn, 0.084) && value <= quantile(drawn, 0.916))
    }),
  )
}

/** Forecasts from `from`, knowing so many days before it. Days on which the clock changes are not scored. */
export function scoreForecast(all: PriceHistory, from: string, knownDays: number, sunMwh?: PriceHistory): Score[] {
  const history = Object.fromEntries(Object.entries(all).filter(([date]) => date >= addDays(from, -knownDays)))
  const { days, scenarios } = forecastPrices({
    site: SITE,
    history,
    sunMwh,
    from,
    days: sunMwh ? 1 : 14,
    scenarios: SCENARIOS,
  })
  const week = daysBefore(history, from, 7, SITE.timeZone)
  return LEADS.filter((lead) => days[lead - 1] && all[days[lead - 1].date]?.length === 24).map((lead) => {
    const { date, prices, p10, p90 } = days[lead - 1]
    const [real, naive] = [all[date], naiveDay(week, dayNumber(date)).hours]
    const drawn = scenarios.map((scenario) => scenario[lead - 1])
    const cheapest = range(0, 24)
      .sort((a, b) => prices[a] - prices[b])
      .slice(0, 8)
    const dipOf = (day: number[]): number[] => [mean(cheapest.map((t) => day[t])) - mean(day)]
    return {
      lead,
      error: mean(real.map((price, t) => Math.abs(price - prices[t]))),
      naive: mean(real.map((price, t) => Math.abs(price - naive[t]))),
      prices: mean(real.map((price, t) => Number(price >= p10[t] && price <= p90[t]))),
      changes: covered(changesOf(real), drawn.map(changesOf)),
      dip: covered(dipOf(real), drawn.map(dipOf)),
    }
  })
}

export const ratioOf = (scores: Score[]): number =>
  sum(scores.map(({ error }) => error)) / sum(scores.map(({ naive }) => naive))
