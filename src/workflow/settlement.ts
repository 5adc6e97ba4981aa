import type { DayRecord, RunState } from '../contract/day-record'
import type { HistoryDay, Settlement } from '../contract/history-month'
import { sum } from '../core/numbers'
import { shownPlan } from './record'
import { runInput } from './run'
import { compact, toWh } from './stored-sun'

/** A day whose sun was more assumed than this would teach that the forecast is always right. */
const MOST_ASSUMED_SHARE = 0.1

function settlementOf(record: DayRecord, state: RunState): Settlement {
  const { steps, cost } = state.result
  return {
    cost,
    currency: record.site.currency,
    plannedCost: record.order?.expectedCost ?? shownPlan(record)?.expectedCost,
    strategy: record.plan?.result.strategy,
    aheadMwh: sum(steps.map((step) => step.dayAheadMwh)),
    intradayMwh: sum(steps.map((step) => step.intradayMwh)),
    pending: { day: runInput(record, state), steps },
  }
}

/** The history's entry for a day that has closed in `state`. */
export function settleDay(before: HistoryDay, record: DayRecord, state: RunState): HistoryDay {
  const sun = state.result.steps.map((step) => step.pvMwh)
  const measured = sum(state.assumed.map((t) => sun[t])) <= MOST_ASSUMED_SHARE * sum(sun)
  const forecast = record.forecast?.series
  return {
    ...before,
    // An imported measurement outranks typed readings.
    ...((!before.actualMwh || before.fromReadings || before.madeUp) && {
      actualMwh: measured ? toWh(sun) : undefined,
      fromReadings: measured || undefined,
      madeUp: undefined,
    }),
    forecast: forecast ? compact(forecast) : before.madeUp ? undefined : before.forecast,
    prices: record.prices?.values ?? before.prices,
    settlement: settlementOf(record, state),
  }
}

/** The history's entry for a day that was opened again. */
export const unsettleDay = (day: HistoryDay): HistoryDay => ({
  ...day,
  actualMwh: day.fromReadings ? undefined : day.actualMwh,
  fromReadings: undefined,
  settlement: undefined,
})
