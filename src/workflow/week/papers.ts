import type { DayRecord, PartOfWeek } from '../../contract/day-record'
import type { BookLine, Meter } from '../../contract/week-documents'
import { baseLoadOn } from '../../core/forecast/base-load'
import { deliveriesOn } from '../../core/site/deliveries'
import type { Demand, Site } from '../../core/site/schema'
import { eventsOf } from '../moves/locks'
import { hasStarted } from '../record'
import { fitsSite } from '../revise'

/** What a site keeps for all its days. */
export interface Papers {
  deliveries?: readonly BookLine[]
  meter?: Meter
}

type Sources = Papers & { site: Site; records: Readonly<Record<string, DayRecord>> }

/** The lines of a book whose product the site still has. */
export const bookedAt = (site: Site, book: readonly BookLine[] = []): Demand[] =>
  book
    .filter(({ product }) => site.products.some(({ id }) => id === product))
    .map(({ product, quantity, due, date }) => ({ product, quantity, due, date }))

function bookedOn({ deliveries }: Papers, site: Site, day: string): Demand[] | undefined {
  const lines = bookedAt(
    site,
    deliveries?.filter(({ date }) => date === day),
  )
  return lines.length ? lines : undefined
}

/** An estimate searches the whole file, and every look at a day asks for it. */
const loads = new WeakMap<Meter, Map<string, number[]>>()

export function meteredOn({ meter }: Papers, site: Site, date: string): number[] | undefined {
  if (!meter) return undefined
  const known = loads.get(meter) ?? new Map<string, number[]>()
  const key = [date, site.timeZone, site.stepMinutes, site.holidays].join()
  const mw = known.get(key) ?? baseLoadOn(site, meter.days, date).mw
  loads.set(meter, known.set(key, mw))
  return mw
}

/** A day's record, unless its series are in steps that the site no longer has. */
export function fittingRecord({ site, records }: Sources, date: string): DayRecord | undefined {
  return records[date] && fitsSite(records[date], site) ? records[date] : undefined
}

/** All that leaves on a date: the usual deliveries or the day's own, and the book's. */
export function dueOn(sources: Sources, date: string): (Demand & { date: string })[] {
  const { site, records } = sources
  const own = deliveriesOn(site, records[date]?.demand ?? site.demand, date)
  return [...own, ...(bookedOn(sources, site, date) ?? [])]
    .filter(({ product }) => site.products.some(({ id }) => id === product))
    .map(({ product, quantity, due }) => ({ product, quantity, due, date }))
}

/** FNV-1a. Keys are sorted, since loading a document reorders them. */
function fingerprint(data: unknown): string {
  const text = JSON.stringify(data, (_, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value) ? Object.entries(value).sort() : value,
  )
  let hash = 0x811c9dc5
  for (let k = 0; k < text.length; k++) hash = Math.imul(hash ^ text.charCodeAt(k), 0x01000193)
  return (hash >>> 0).toString(36)
}

/** Estimates are left out: they follow from the rest. */
export function markDay(sources: Sources, date: string): PartOfWeek['later'][number] {
  const record = fittingRecord(sources, date)
  const facts = [
    record?.forecast?.estimated ? undefined : record?.forecast?.outcomes,
    (record?.prices ?? record?.priceForecast)?.values,
    record?.intradayPrices?.values,
    meteredOn(sources, sources.site, date),
    eventsOf(record),
  ]
  const deliveries = dueOn(sources, date).map(({ product, quantity, due }) => [product, quantity, due].join())
  return { date, deliveries: fingerprint(deliveries.sort()), facts: fingerprint(facts) }
}

export function laterChangesOf(
  sources: Sources,
  { plan, order, date, orderDays = 1 }: DayRecord,
): string[] | undefined {
  if (!plan) return undefined
  const { later = [], ordered = [date] } = plan.week ?? {}
  const now = later.map((then) => markDay(sources, then.date))
  const differs = (part: 'deliveries' | 'facts'): boolean => later.some((then, k) => then[part] !== now[k][part])
  const changes = [
    differs('deliveries') && "a later day's deliveries",
    // New prices and forecasts come every day, and are no reason to doubt an order that is out.
    !order && differs('facts') && "a later day's sun, prices or events",
    orderDays !== (ordered[0] === date ? ordered.length : 1) && 'the days to order',
  ].filter((change) => change !== false)
  return changes.length ? changes : undefined
}

/** What a day that has not started takes from the site's papers and from the days after it. */
export function followPapers(sources: Sources, record: DayRecord): Partial<DayRecord> {
  if (hasStarted(record)) return {}
  const site = fitsSite(record, sources.site) ? sources.site : record.site
  return {
    booked: bookedOn(sources, site, record.date),
    baseLoadMw: meteredOn(sources, site, record.date),
    laterChanges: laterChangesOf(sources, record),
  }
}
