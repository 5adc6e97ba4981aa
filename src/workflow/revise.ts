import type { DayRecord, RunState } from '../contract/day-record'
import type { Site } from '../core/site/schema'
import { followPrices } from './auction/clearing'
import { applies, hasProduct } from './fit'
import { startOf } from './opening'
import { typedOf } from './past'
import { boughtMwh, hasStarted, inputOf, isClosed, shownPlan } from './record'
import { controlOf, correctState } from './run'
import { sameData } from './same-data'

/** A close is carried over a weekend or a short holiday. After longer, the site's own opening is the better guess. */
export const CARRY_DAYS = 7

const frame = ({ stepMinutes, timeZone, currency }: Site): unknown => [stepMinutes, timeZone, currency]

/** Whether what the day holds per step still means the same at the site as it is now. */
export function fitsSite(record: DayRecord, site: Site): boolean {
  const holdsSeries =
    record.forecast ??
    record.prices ??
    record.priceForecast ??
    record.intradayPrices ??
    record.sun ??
    record.plan ??
    record.locks
  return !holdsSeries || sameData(frame(record.site), frame(site))
}

const factsOf = (record: DayRecord): unknown => [inputOf(record), boughtMwh(record), record.order?.cleared?.prices]

const runsOn = (record: DayRecord): unknown => [factsOf(record), controlOf(record.choices)]

/** If a change touches what the day runs on, its instruction is marked as one to work out again. */
function outdateRun(record: DayRecord, next: DayRecord): DayRecord {
  const newPlan = !hasStarted(next) && !sameData(record.plan, next.plan) ? shownPlan(next) : undefined
  if (!next.run || isClosed(next) || (!newPlan && sameData(runsOn(record), runsOn(next)))) return next
  const outdate = (state: RunState): RunState => ({
    ...state,
    outdated: true,
    result: newPlan ?? state.result,
    update: sameData(record.forecast, next.forecast) ? state.update : undefined,
    reports: state.reports.filter(({ event }) => applies(event, next.site)),
  })
  const undo = next.run.undo.map(({ action, state }) => ({ action, state: outdate(state) }))
  return { ...next, run: { state: outdate(next.run.state), undo } }
}

/** A measurement takes the place of what was typed or assumed for its step. */
function withMeasured(state: RunState, before: number[] = [], values: number[] = []): RunState {
  const stays = (t: number): boolean => values[t] === undefined || values[t] === before[t]
  const current = values[state.now] === before[state.now] ? {} : { readingMwh: undefined, outdated: true }
  return { ...state, ...current, typed: typedOf(state).filter(stays), assumed: state.assumed.filter(stays) }
}

/** Applies changes. Those that bear on steps that are over correct them, on a closed day too. */
export function changeRecord(record: DayRecord, changes: Partial<DayRecord>): DayRecord {
  const next = outdateRun(record, followPrices(record, { ...record, ...changes }))
  if (!next.run || !hasStarted(next) || !inputOf(next)) return next
  const [was, values] = [record.sun?.values, next.sun?.values]
  if (sameData([factsOf(record), was], [factsOf(next), values])) return next
  const state = correctState(next, withMeasured(next.run.state, was, values))
  const undo = next.run.undo.map((each) => ({ ...each, state: withMeasured(each.state, was, values) }))
  return { ...next, run: { state, undo } }
}

/** Applies changes, and brings a day that has not started up to date with the saved site and the last day's close. */
export function reviseRecord(
  record: DayRecord,
  changes: Partial<DayRecord>,
  savedSite: Site,
  before?: DayRecord,
): DayRecord {
  const next = changeRecord(record, changes)
  if (hasStarted(next)) return next
  const site = fitsSite(next, savedSite) ? savedSite : next.site
  const demand = next.demand?.filter(({ product }) => hasProduct(site, product))
  // An estimate is no reason to keep the old site: it is simply made again.
  const priceEstimate = sameData(frame(site), frame(next.site)) ? next.priceEstimate : undefined
  return changeRecord(next, { site, demand, priceEstimate, ...startOf(next, site, before) })
}
