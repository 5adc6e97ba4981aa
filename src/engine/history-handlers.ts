import type { HistoryJobs } from '../contract/history-jobs'
import { backtest } from '../core/studies/backtest/backtest'
import { size } from '../core/studies/sizing/sizing'
import { trustOf } from '../core/forecast/learning/trust'
import type { Handlers } from './handler'
import { defaultThreads } from './pool'

export const historyHandlers: Handlers<keyof HistoryJobs> = {
  trust: async ({ site, history, date, withForecasts }) => trustOf(site, history, date, withForecasts),
  backtest: (request, { runner, report }) => backtest(request, runner, report, defaultThreads()),
  size: (request, { runner, report }) => size(request, runner, report),
}
