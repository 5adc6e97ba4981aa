import type { DayRecord } from '../contract/day-record'
import { InputError } from '../core/errors'
import type { DayResult } from '../core/model/schedule'
import { carryOver, openingOf } from '../core/site/opening'
import type { Opening, Site } from '../core/site/schema'
import { fitOpening } from './fit'
import { hasStarted, inputOf, isClosed, plannedInput, shownPlan } from './record'
import { correctState, runOf } from './run'
import { sameData } from './same-data'

export type Start = Pick<DayRecord, 'opening' | 'openingFrom' | 'openingDate'>

/** A stock that is off by more than this share of what the day holds and delivers is worth a new plan. */
const NEAR_SHARE = 0.05

const followed = new WeakMap<DayRecord, DayResult | undefined>()

/** A plan that has not begun, as it would go with the day's events and its opening as that is now. */
function followPlan(day: DayRecord): DayResult | undefined {
  const state = runOf(day)?.state
  const input = inputOf(day)
  if (!day.plan || !state || !input) return shownPlan(day)
  const planned = plannedInput(day.plan)
  if (!state.reports.length && sameData([planned.opening, planned.events], [input.opening, input.events]))
    return shownPlan(day)
  try {
    return correctState(day, state).result
  } catch (error) {
    // The day itself says what is wrong with it.
    if (error instanceof InputError) return shownPlan(day)
    throw error
  }
}

function latestSchedule(day: DayRecord): DayResult | undefined {
  if (hasStarted(day)) return day.run?.state.result
  if (!followed.has(day)) followed.set(day, followPlan(day))
  return followed.get(day)
}

function isNear({ site, plan, order }: DayRecord, planned: Opening, opening: Opening): boolean {
  const sizeOf = (id: string, j: number): number =>
    Math.max(planned.stocks[id] ?? 0, plan?.result.made[j]?.quantity ?? 0)
  const charge = Math.abs(opening.socMwh - planned.socMwh) <= 2 * NEAR_SHARE * (site.battery?.capacityMwh ?? 0)
  return (
    (charge || !!order) &&
    site.products.every(
      ({ id }, j) => Math.abs(opening.stocks[id] - planned.stocks[id]) <= NEAR_SHARE * sizeOf(id, j) + 1e-2,
    )
  )
}

/** How a day opens after the day `before`. */
export function startOf(day: DayRecord, site: Site, before?: DayRecord): Start {
  if (day.openingFrom === 'typed')
    return { opening: fitOpening(site, day.opening), openingFrom: 'typed', openingDate: day.openingDate }
  const result = before && latestSchedule(before)
  if (!before || !result)
    return { opening: fitOpening(site, openingOf(site)), openingFrom: 'site', openingDate: undefined }
  const opening = fitOpening(site, carryOver(site, result.closing, before.date, day.date))
  if (isClosed(before)) return { opening, openingFrom: 'close', openingDate: before.date }
  // A running day's close moves with every cloud, which is no reason to plan the next day again.
  const held = day.plan && day.openingFrom === 'planned-close' && (day.order ?? hasStarted(before))
  const planned = day.plan && held ? fitOpening(site, plannedInput(day.plan).opening) : opening
  return {
    opening: isNear(day, planned, opening) ? planned : opening,
    openingFrom: 'planned-close',
    openingDate: before.date,
  }
}
