import { certainSun, meanCurve } from '../../../src/core/forecast/forecast'
import { dayInput, type DayInput } from '../../../src/core/model/input'
import { problemOf } from '../../../src/core/model/problem'
import { replay } from '../../../src/core/model/replay/replay'
import type { DayResult, Step } from '../../../src/core/model/schedule'
import { openingSituation } from '../../../src/core/model/situation'
import { range } from '../../../src/core/numbers'
import { EFFORTS, solveDay } from '../../../src/core/search/solve-day'
import { parseSite } from '../../../src/core/site/parse'
import type { Machine, Mode, Site } from '../../../src/core/site/schema'

/** Ten units and 1 MWh an hour. */
export const mode = (product: string, more: Partial<Mode> = {}): Mode => ({
  product,
  minRate: 10,
  maxRate: 10,
  baseMw: 1,
  kwhPerUnit: 0,
  ...more,
})

export const mill = (more: Partial<Machine> = {}): Machine => ({
  id: 'mill',
  name: 'Mill',
  modes: [mode('a')],
  ...more,
})

export const due = (quantity: number, time = '24:00', product = 'a') => ({ product, quantity, due: time })

export const lossless = (capacityMwh: number, mw = 1) => ({
  capacityMwh,
  chargeMw: mw,
  dischargeMw: mw,
  chargeEfficiency: 1,
  dischargeEfficiency: 1,
})

/** 24 values: `usual`, but for the hours named. */
export const hourly = <Value>(usual: Value, others: Record<number, Value> = {}): Value[] =>
  range(0, 24).map((t) => others[t] ?? usual)

/** Nine outcomes that take these values equally often. */
export const either = (...values: number[]): number[] =>
  range(0, 9).map((k) => values[Math.floor((k * values.length) / 9)])

export const NO_SUN = either(0)

/** One mill and one product on a 24-hour day with no sun, at 100 a MWh ahead and 110 on the day. */
export function tinyDay(site: Partial<Site> = {}, more: Partial<DayInput> = {}): DayInput {
  const plain = { format: 1, name: 'Tiny', timeZone: 'Europe/Paris', currency: 'EUR', stepMinutes: 60 }
  const plant = { products: [{ id: 'a', unit: 't' }], machines: [mill()], demand: [due(20)], pv: { peakMw: 8 } }
  return dayInput(parseSite({ ...plain, ...plant, ...site }, 'the test site'), {
    date: '2026-06-10',
    outcomes: certainSun(hourly(0)),
    persistence: 0,
    prices: { dayAhead: hourly(100) },
    ...more,
  })
}

/** The best plan for the mean sun. */
export function planned(day: DayInput, effort = EFFORTS.thorough): DayResult {
  const problem = problemOf(day)
  const question = { problem, situation: openingSituation(problem), pvMwh: meanCurve(day.outcomes) }
  return replay(problem, solveDay(question, effort))
}

export const runningAt = (steps: Step[]): number[] => steps.flatMap((step, t) => (step.runs.length ? t : []))

export const shortOf = ({ shortfalls }: DayResult): number => shortfalls.reduce((all, short) => all + short.quantity, 0)
