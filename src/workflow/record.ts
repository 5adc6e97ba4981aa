import type { Choices, DayRecord } from '../contract/day-record'
import { certainSun, type Outcomes } from '../core/forecast/forecast'
import { heedsCaution } from '../core/methods'
import { dayInput, type DayInput } from '../core/model/input'
import { openingOf, plantOf } from '../core/site/opening'
import type { Demand, Plant, Site } from '../core/site/schema'
import type { Assessment } from '../core/plan/plan'
import { deliveryDay } from '../core/time/day'
import { eventsOf, eventsWith, locksOf } from './moves/locks'
import { sameData } from './same-data'

type DayStatus = 'empty' | 'draft' | 'stale' | 'ordered' | 'running' | 'closed'

const DEFAULT_CHOICES: Choices = { strategy: 'auto', caution: 0, controller: 'auto' }

export const newRecord = (site: Site, date: string, choices = DEFAULT_CHOICES): DayRecord => ({
  date,
  site,
  opening: openingOf(site),
  openingFrom: 'site',
  choices,
})

/** Once a step is locked or the clock runs the day, its site, its demand and its plan are history. */
export const hasStarted = (record: DayRecord): boolean =>
  (record.run?.state.now ?? 0) > 0 || !!record.run?.state.handedOut

export const isClosed = ({ run }: DayRecord): boolean => !!run && run.state.now >= run.state.result.steps.length

function outcomesOfDay({ forecast, site, date }: DayRecord): Outcomes | undefined {
  if (forecast || site.pv?.peakMw) return forecast?.outcomes
  return certainSun(deliveryDay(date, site).steps.map(() => 0))
}

/** The day-ahead prices that the day goes by. Missing where the tariff holds. */
export const dayAheadOf = ({ prices, priceForecast, priceEstimate }: DayRecord): DayRecord['priceEstimate'] =>
  prices ?? priceForecast ?? priceEstimate

export const demandOf = ({ demand, site, booked = [] }: DayRecord): Demand[] => [...(demand ?? site.demand), ...booked]

function estimatedOf(record: DayRecord): DayInput['estimated'] {
  const [prices, sun] = [!record.prices && !!dayAheadOf(record), !!record.forecast?.estimated]
  return prices || sun ? { prices, sun } : undefined
}

/** What the order is planned on. Missing until a site with panels has a forecast. */
export function inputOf(record: DayRecord): DayInput | undefined {
  const outcomes = outcomesOfDay(record)
  return (
    outcomes &&
    dayInput(record.site, {
      date: record.date,
      opening: record.opening,
      demand: demandOf(record),
      baseLoadMw: record.baseLoadMw,
      estimated: estimatedOf(record),
      events: eventsWith(locksOf(record)),
      outcomes,
      persistence: record.forecast?.persistence ?? 0,
      prices: { dayAhead: dayAheadOf(record)?.values, intraday: record.intradayPrices?.values },
    })
  )
}

/** What a stored plan was made on, in whichever form it was stored. */
export const plannedInput = ({ input }: NonNullable<DayRecord['plan']>): DayInput => dayInput(input.site, input)

/** The plan as the planner sees it: with their own changes, if they made any. */
export const shownPlan = ({ plan }: DayRecord): Assessment | undefined => plan?.edited ?? plan?.result

/** What has changed since the plan was made, in the planner's words. Empty while the plan holds. */
export function staleReasons(record: DayRecord): string[] {
  const { plan, choices } = record
  const now = inputOf(record)
  if (!plan || hasStarted(record)) return []
  if (!now) return ['the forecast']
  const then = plannedInput(plan)
  const plant = (site: Plant): Plant => ({ ...plantOf(site), name: '' })
  const compared: [string, unknown, unknown][] = [
    ['the forecast', [then.outcomes, then.persistence], [now.outcomes, now.persistence]],
    ['the prices', then.prices, now.prices],
    ['the deliveries', then.demand, now.demand],
    ['the base load', then.baseLoadMw, now.baseLoadMw],
    ['the locks or events', then.events, eventsOf(record)],
    ['the opening state', then.opening, now.opening],
    ['the site', plant(then.site), plant(now.site)],
    ['the strategy', [plan.asked.strategy, plan.asked.caution], [choices.strategy, cautionOf(choices)]],
  ]
  return [...compared.filter(([, a, b]) => !sameData(a, b)).map(([name]) => name), ...(record.laterChanges ?? [])]
}

export const cautionOf = ({ strategy, caution }: Choices): number => (heedsCaution(strategy) ? caution : 0)

export function statusOf(record: DayRecord): DayStatus {
  if (isClosed(record)) return 'closed'
  if (hasStarted(record)) return 'running'
  if (staleReasons(record).length) return 'stale'
  return record.order ? 'ordered' : record.plan ? 'draft' : 'empty'
}

export const plannedMwh = (plan: Assessment): number[] => plan.steps.map((step) => step.dayAheadMwh)

/** What the day runs on: what cleared, else what was ordered, else the draft. */
export function boughtMwh(record: DayRecord): number[] | undefined {
  const plan = shownPlan(record)
  return record.order?.cleared?.mwh ?? record.order?.mwh ?? (plan && plannedMwh(plan))
}
