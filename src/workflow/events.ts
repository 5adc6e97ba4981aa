import type { Report, RunState } from '../contract/day-record'
import type { DayEvent } from '../core/model/input'

export const isUnderWay = (event: DayEvent, now: number): boolean =>
  'from' in event && event.from < now && event.to > now

export const withoutReport = (state: RunState, index: number): RunState => ({
  ...state,
  outdated: state.outdated || index in state.reports,
  reports: state.reports.filter((_, k) => k !== index),
})

/** Ends a breakdown, an outage or a pin early. What it was expected to cost stays on record. */
export function endEvent(state: RunState, index: number): RunState {
  const end = (report: Report): Report =>
    'to' in report.event ? { ...report, event: { ...report.event, to: state.now } } : report
  return { ...state, outdated: true, reports: state.reports.map((report, k) => (k === index ? end(report) : report)) }
}
