import type { Backtest, BacktestProgress, BacktestRequest } from '../core/studies/backtest/backtest'
import type { Sizing, SizingProgress, SizingRequest } from '../core/studies/sizing/sizing'
import type { SunSite } from '../core/forecast/learning/record'
import type { SunDay } from '../core/forecast/learning/sun-day'
import type { Trust } from '../core/forecast/learning/trust'

export interface HistoryJobs {
  /** How far the forecasts before `date` could be trusted. */
  trust: {
    input: { site: SunSite; history: SunDay[]; date: string; withForecasts: boolean }
    output: Trust | null
    progress: never
  }
  backtest: { input: BacktestRequest; output: Backtest; progress: BacktestProgress }
  size: { input: SizingRequest; output: Sizing; progress: SizingProgress }
}
