import type { DayRecord, RunState } from '../contract/day-record'
import type { HistoryDay, Settlement } from '../contract/history-month'
import { dayInput, type DayInput } from '../core/model/input'
import type { Step } from '../core/model/schedule'
import { sum } from '../core/numbers'
import { EXAMPLE_NOTE } from './commands/inputs'
import { shownPlan } from './record'
import { runInput } from './run'
import { sameData } from './same-data'
import { compact, toWh } from './stored-sun'

/** A day whose sun was more assumed than this would teach that the forecast is always right. */
const MOST_ASSUMED_SHARE = 0.1

/** What the job `settle` takes, also of a day that version 1.0 left waiting. */
export const toSettle = ({ day, steps }: NonNullable<Settlement['pending']>): { day: DayInput; steps: Step[] } => ({
  day: dayInput({ ...day.site, demand: day.site.demand ?? [] }, day),
  steps,
})

/** A day that the clock ran with no reading at all is an estimate even where it has no sun. */
export const isEstimate = ({ sun }: DayRecord, { assumed, handedOut, typed }: RunState): boolean =>
  assumed.length > 0 || (!!handedOut && !sun && !typed?.length)

/** Whether the history's entry already says what the day does. */
export const isSettled = ({ settlement }: HistoryDay, record: DayRecord, state: RunState): boolean =>
  settlement?.cost === state.result.cost && !!settlement.estimated === isEstimate(record, state)

function settlementOf(record: DayRecord, state: RunState): Settlement {
  const { steps, cost } = state.result
  return {
    cost,
    currency: record.site.currency,
    plannedCost: record.order?.expectedCost ?? shownPlan(record)?.expectedCost,
    strategy: record.plan?.result.strategy,
    estimated: isEstimate(record, state) || undefined,
    aheadMwh: sum(steps.map((step) => step.dayAheadMwh)),
    intradayMwh: sum(steps.map((step) => step.intradayMwh)),
    pending: { day: runInput(record, state), steps },
  }
}

/** The history's entry for a day that has closed in `state`. */
export function settleDay(before: HistoryDay, record: DayRecord, state: RunState): HistoryDay {
  const sun = state.result.steps.map((step) => step.pvMwh)
  const measured = sum(state.assumed.map((t) => sun[t])) <= MOST_ASSUMED_SHARE * sum(sun)
  const metered = record.sun?.note !== EXAMPLE_NOTE && sameData(record.sun?.values, sun)
  const remeasured = metered && !sameData(before.actualMwh, toWh(sun))
  const forecast = record.forecast?.series
  return {
    ...before,
    // An imported measurement outranks typed readings, but not a newer one.
    ...((!before.actualMwh || before.fromReadings || before.madeUp || remeasured) && {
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
