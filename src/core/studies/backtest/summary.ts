import type { Bid } from '../../market/bids'
import type { StrategyName } from '../../methods'
import type { Step } from '../../model/schedule'
import { mean, sum } from '../../numbers'
import { addDays } from '../../time/day'
import type { SkippedDay } from '../past-days'
import { pairedInterval, scaled, type Interval } from '../../statistics'
import type { Lane } from './lanes'

export const BACKTEST_STRATEGIES: StrategyName[] = ['auto', 'ev', 'none']

export interface BacktestDay {
  date: string
  foresight: number
  costs: Partial<Record<StrategyName, number>>
  /** The strategies that left demand unmet. A cost holds no penalty for that. */
  short?: StrategyName[]
  /** The first strategy with no view past midnight. */
  dayByDay?: { cost: number; short: boolean }
  /** Where plans look ahead: what each lane added to its silos and battery on this day, in money. */
  stored?: Partial<Record<Lane, number>>
  steps?: Partial<Record<StrategyName, Step[]>>
  bids?: Partial<Record<StrategyName, Bid[]>>
  /** The first strategy's goods, made with no regard to price. It is known only when all days have run. */
  priceBlind?: number
}

export interface StrategySummary {
  strategy: StrategyName
  totalCost: number
  /** Cost above foresight, as a share of foresight's mean cost. */
  regret: Interval
  /** Per day against each other strategy: positive where this one is cheaper. */
  savingPerDay: Partial<Record<StrategyName, Interval>>
  shortDays: number
}

const paidIn = (day: BacktestDay, lane: Lane): number =>
  (lane === 'foresight' ? day.foresight : lane === 'dayByDay' ? day.dayByDay?.cost : day.costs[lane]) ?? NaN

/** What each day cost a lane, less what it put in store. Lanes are compared by these. */
export const costsOf = (days: readonly BacktestDay[], lane: Lane): number[] =>
  days.map((day) => paidIn(day, lane) - (day.stored?.[lane] ?? 0))

export function summarise(days: readonly BacktestDay[], strategies: readonly StrategyName[]): StrategySummary[] {
  const known = costsOf(days, 'foresight')
  // A sunny day can cost next to nothing, so its own cost is no yardstick.
  const yardstick = Math.abs(mean(known)) || 1
  return strategies.map((strategy) => {
    const costs = costsOf(days, strategy)
    const excess = pairedInterval(costs, known)
    const others = strategies.filter((other) => other !== strategy)
    return {
      strategy,
      totalCost: sum(days.map((day) => paidIn(day, strategy))),
      regret: scaled(excess, 1 / yardstick),
      savingPerDay: Object.fromEntries(others.map((other) => [other, pairedInterval(costsOf(days, other), costs)])),
      shortDays: days.filter(({ short }) => short?.includes(strategy)).length,
    }
  })
}

/** What savings are counted against: the plainest of the strategies. */
export const baselineOf = (strategies: readonly StrategyName[]): StrategyName =>
  (['none', 'ev', 'two-stage', 'sddp'] as const).find((name) => strategies.includes(name)) ?? strategies[0]

/** Joins neighbouring days that were skipped for the same reason. */
export function skippedRuns(skipped: readonly SkippedDay[]): { from: string; to: string; reason: string }[] {
  const runs: ReturnType<typeof skippedRuns> = []
  for (const { date, reason } of skipped) {
    const last = runs.at(-1)
    if (last?.reason === reason && addDays(last.to, 1) === date) last.to = date
    else runs.push({ from: date, to: date, reason })
  }
  return runs
}
