import type { DayRecord, RunState } from '../contract/day-record'
import type { DayEvent } from '../core/model/input'
import { carryOver, openingAt, openingOf } from '../core/site/opening'
import type { Opening, Site } from '../core/site/schema'
import { sameData } from './same-data'
import { boughtMwh, dayAheadOf, hasStarted, inputOf, isClosed, shownPlan } from './record'
import { controlOf } from './run'

/** A close is carried over a weekend or a short holiday. After longer, the site's own opening is the better guess. */
export const CARRY_DAYS = 7

/** Whether what the day holds per step still means the same at the site as it is now. */
export function fitsSite(record: DayRecord, site: Site): boolean {
  const holdsSeries = record.forecast ?? dayAheadOf(record) ?? record.intradayPrices ?? record.sun ?? record.plan
  const frame = ({ stepMinutes, timeZone, currency }: Site): unknown => [stepMinutes, timeZone, currency]
  return !holdsSeries || sameData(frame(record.site), frame(site))
}

const makes = (site: Site, machine: string, product?: string | null): boolean =>
  site.machines.some(({ id, modes }) => id === machine && (!product || modes.some((mode) => mode.product === product)))

const hasProduct = (site: Site, product: string): boolean => site.products.some(({ id }) => id === product)

/** Drops what the site no longer has, and fills in what is new. */
function fitOpening(site: Site, opening: Opening): Opening {
  const machines = Object.entries(opening.machines).filter(
    ([id, state]) => makes(site, id, state.product) && makes(site, id, state.lastProduct),
  )
  return openingAt(site, { ...opening, machines: Object.fromEntries(machines) })
}

function applies(event: DayEvent, site: Site): boolean {
  if ('machine' in event) return makes(site, event.machine, event.kind === 'pin' ? event.product : null)
  return 'product' in event ? hasProduct(site, event.product) : !!site.battery
}

type Start = Pick<DayRecord, 'opening' | 'openingFrom' | 'openingDate'>

function startOf(record: DayRecord, site: Site, before?: DayRecord): Start {
  // A running day's close moves with every cloud. Once the order is out, only the real close is worth a new look.
  const awaitsClose = record.openingFrom === 'planned-close' && record.order && before && !isClosed(before)
  if (record.openingFrom === 'typed' || awaitsClose) return record
  const result = before && (hasStarted(before) ? before.run?.state.result : shownPlan(before))
  if (!before || !result) return { opening: openingOf(site), openingFrom: 'site' }
  return {
    opening: carryOver(site, result.closing, before.date, record.date),
    openingFrom: isClosed(before) ? 'close' : 'planned-close',
    openingDate: before.date,
  }
}

const runsOn = (record: DayRecord): unknown => [
  inputOf(record),
  boughtMwh(record),
  record.order?.cleared?.prices,
  controlOf(record.choices),
]

/** Applies changes. If they touch what the day runs on, its instruction is marked as one to work out again. */
export function changeRecord(record: DayRecord, changes: Partial<DayRecord>): DayRecord {
  const next = { ...record, ...changes }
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
  const { opening, openingFrom, openingDate } = startOf(next, site, before)
  const demand = next.demand?.filter(({ product }) => hasProduct(site, product))
  return changeRecord(next, { site, demand, opening: fitOpening(site, opening), openingFrom, openingDate })
}
