import { sum } from '../../numbers'
import { addDays } from '../../time/day'
import { meanCurve, OUTCOMES, type Outcomes } from '../forecast'
import { learnFrom } from './learn'
import { dayNumber, SunRecord, type SunSite } from './record'
import { inSteps, forecastInSteps, type SunDay } from './sun-day'

export interface JudgedDay {
  actualMwh: number[]
  deciles: Outcomes
  outcomes: Outcomes
}

export interface Score {
  /** The share of producing steps that fell between P10 and P90. It should be 0.8. */
  coverage: number
  /** The mean pinball loss of the nine deciles, as a share of the real sun. */
  pinball: number
  /** Expected less real sun, as a share of the real sun. */
  bias: number
}

export function score(days: readonly JudgedDay[]): Score {
  const steps = days.flatMap(({ actualMwh, deciles }) => actualMwh.map((mwh, t) => ({ mwh, deciles: deciles[t] })))
  const producing = steps.filter(({ mwh }) => mwh > 0)
  const realMwh = sum(producing.map(({ mwh }) => mwh))
  if (!realMwh) return { coverage: 0, pinball: 0, bias: 0 }
  const losses = steps.map(({ mwh, deciles }) =>
    sum(deciles.map((q, k) => (mwh - q) * ((k + 1) / 10 - (mwh < q ? 1 : 0)))),
  )
  const covered = producing.filter(({ mwh, deciles }) => mwh >= deciles[0] && mwh <= deciles[OUTCOMES - 1])
  return {
    coverage: covered.length / producing.length,
    pinball: sum(losses) / OUTCOMES / realMwh,
    bias: sum(days.map(({ outcomes }) => sum(meanCurve(outcomes)))) / realMwh - 1,
  }
}

/** How the last weeks' sun compared with what was expected of it on the day before. Amounts are day totals. */
export interface Trust {
  days: { date: string; actualMwh: number; expectedMwh: number; lowMwh: number; highMwh: number }[]
  coverage: number
  /** The mean miss of a day's total, as a share of the mean total. */
  dayMiss: number
}

const TRUST_DAYS = 30

/** `withForecasts` false judges the ranges from measurements alone. Null while there is no day to judge. */
export function trustOf(site: SunSite, history: readonly SunDay[], date: string, withForecasts: boolean): Trust | null {
  const record = new SunRecord(site, history)
  const judged = history
    .filter((day) => day.date < date && day.date >= addDays(date, -3 * TRUST_DAYS))
    .filter((day) => (withForecasts ? day.forecast : record.clearSky(dayNumber(day.date))))
    .sort((a, b) => dayNumber(a.date) - dayNumber(b.date))
    .slice(-TRUST_DAYS)
    .map((day) => {
      const steps = record.slotsOf(dayNumber(day.date)).length
      const forecast = withForecasts && day.forecast ? forecastInSteps(day.forecast, steps) : undefined
      return { ...learnFrom(record, day.date, forecast), date: day.date, actualMwh: inSteps(day.actualMwh, steps) }
    })
  const days = judged.map(({ date, actualMwh, outcomes, deciles }) => ({
    date,
    actualMwh: sum(actualMwh),
    expectedMwh: sum(meanCurve(outcomes)),
    lowMwh: sum(deciles.map((step) => step[0])),
    highMwh: sum(deciles.map((step) => step[OUTCOMES - 1])),
  }))
  const realMwh = sum(days.map((day) => day.actualMwh))
  if (!realMwh) return null
  const dayMiss = sum(days.map((day) => Math.abs(day.actualMwh - day.expectedMwh))) / realMwh
  return { days, coverage: score(judged).coverage, dayMiss }
}
