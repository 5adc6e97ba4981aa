import { mean, range } from '../../numbers'
import { deliveryDay } from '../../time/day'
import { forecastPrices } from './forecast'
import { calendarOf, dateOf, dayNumber, daysBefore, onClock, WORKDAY, type ClockDay } from './history'
import { FEWEST_PRICE_DAYS, type PriceSources } from './model'
import { PRICE_TUNING } from './tuning'
import { stepsOf } from './within-hours'

export interface TrackRequest extends PriceSources {
  /** Only days before this one are judged. Default: all. */
  before?: string
  /** How many of the last days with prices are judged. Default: 14. */
  days?: number
  /** The longest lead, in days. Default: 7. */
  leads?: number
}

export interface LeadTrack {
  /** 1 is the day after the last known prices. */
  lead: number
  days: number
  /** Mean absolute errors, per MWh. */
  meanError: number
  naiveError: number
  /** The share of the prices that fell between P10 and P90. It should be near 0.8. */
  coverage: number
}

export interface PriceTrack {
  from: string
  to: string
  meanPrice: number
  leads: LeadTrack[]
  /** Each judged day's real prices, beside the forecast of the day before where there was one. */
  days: { date: string; real: number[]; forecast?: number[] }[]
}

/** The field's yardstick: Tuesday to Friday repeat the day before if that is known, and all else its last weekday. */
export function naiveDay(known: ClockDay[], day: number): ClockDay {
  const { kindOf } = calendarOf({ timeZone: 'UTC', stepMinutes: 60 })
  const last = known[known.length - 1]
  if (last.number === day - 1 && kindOf(day) === WORKDAY && kindOf(day - 1) === WORKDAY) return last
  return known.filter(({ number }) => (day - number) % 7 === 0).at(-1) ?? last
}

/** Makes the forecasts of the last weeks again, each from the prices before it. Nothing where too few are known. */
export function priceTrack(request: TrackRequest): PriceTrack | undefined {
  const { site, history, sunMwh, before = '9999', days = 14, leads = 7 } = request
  const past = daysBefore(history, before, PRICE_TUNING.longestHistory, site.timeZone)
  const judged = past.slice(FEWEST_PRICE_DAYS).slice(-days)
  if (!judged.length) return undefined
  const perHour = 60 / site.stepMinutes
  const real = new Map(judged.map((day) => [day.number, stepsOf(day, perHour)]))
  const scores = range(0, leads).map((): { error: number; naive: number; covered: number }[] => [])
  const dayBefore = new Map<number, number[]>()
  const onGrid = (date: string, values: number[]): Float64Array =>
    stepsOf(onClock(date, values, site.timeZone) ?? judged[0], perHour)

  for (const { number: first } of judged) {
    const known = past.filter(({ number }) => number < first)
    const count = Math.min(leads, judged[judged.length - 1].number - first + 1)
    // A later day's sun was forecast only the day before it, so it would flatter the longer leads.
    const sun = sunMwh && Object.fromEntries(Object.entries(sunMwh).filter(([date]) => date <= dateOf(first)))
    for (const { date, ...forecast } of forecastPrices({ site, history, sunMwh: sun, from: dateOf(first), days: count })
      .days) {
      const day = dayNumber(date)
      const [prices, lead] = [real.get(day), day - known[known.length - 1].number]
      if (!prices || lead > leads) continue
      const [expected, low, high] = [forecast.prices, forecast.p10, forecast.p90].map((values) => onGrid(date, values))
      const naive = stepsOf(naiveDay(known, day), perHour)
      const over = (score: (price: number, t: number) => number): number => mean([...prices].map(score))
      scores[lead - 1].push({
        error: over((price, t) => Math.abs(price - expected[t])),
        naive: over((price, t) => Math.abs(price - naive[t])),
        covered: over((price, t) => Number(price >= low[t] - 1e-4 && price <= high[t] + 1e-4)),
      })
      if (lead === 1) dayBefore.set(day, forecast.prices)
    }
  }
  return {
    from: dateOf(judged[0].number),
    to: dateOf(judged[judged.length - 1].number),
    meanPrice: mean(judged.flatMap(({ hours }) => [...hours])),
    leads: scores
      .map((each, k) => ({
        lead: k + 1,
        days: each.length,
        meanError: mean(each.map(({ error }) => error)),
        naiveError: mean(each.map(({ naive }) => naive)),
        coverage: mean(each.map(({ covered }) => covered)),
      }))
      .filter((lead) => lead.days),
    days: [...real].map(([day, prices]) => ({
      date: dateOf(day),
      real: deliveryDay(dateOf(day), site).steps.map(({ minute }) => prices[Math.floor(minute / site.stepMinutes)]),
      forecast: dayBefore.get(day),
    })),
  }
}
