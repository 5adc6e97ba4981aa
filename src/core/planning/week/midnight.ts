import { daysOf, inputOver, type DayInput } from '../../model/input'
import { hasHistory } from '../../model/machine/layout'
import { problemOf, type Problem } from '../../model/problem'
import { replay } from '../../model/replay/replay'
import { importOf, type Step } from '../../model/schedule'
import type { LevelWorth, Worth } from '../../model/worth'
import type { Task } from '../../parallel'
import { carryOver } from '../../site/opening'
import type { Opening } from '../../site/schema'
import { SolverError } from '../../solver/highs'
import { WEEK } from '../../tuning'
import { chargeFloor, stockFloors } from './floors'
import { seamsBetween } from './seams'
import { openingSlopes, type Slopes } from './slopes'

const NO_SLOPES: Slopes = { stocks: [] }

/** The first of these days alone. Without a worth of its own, it still leaves the site's targets to the last day. */
export const firstDayOf = (days: DayInput, worth: Worth = { ofLaterDays: true }): DayInput =>
  days.later?.length ? inputOver(days, daysOf(days).slice(0, 1), days.opening, worth) : days

/** The days after the first, from the state in which that closes. */
export function daysAfter(days: DayInput, closing: Opening): DayInput {
  const later = days.later ?? []
  return inputOver(days, later, carryOver(days.site, closing, days.date, later[0].date), days.worth)
}

/** A schedule of several days as the first day's `own` steps, those `after` it, and the days that these are for. */
export function splitAtMidnight(days: DayInput, steps: Step[]): { own: Step[]; after: Step[]; rest: DayInput } {
  const [own, after] = [steps.slice(0, days.outcomes.length), steps.slice(days.outcomes.length)]
  return { own, after, rest: daysAfter(days, replay(problemOf(firstDayOf(days)), own).closing) }
}

interface MidnightRequest {
  days: DayInput
  /** A schedule of all of them. */
  steps: Step[]
  nothingAhead?: boolean
  /** Spares the search for slopes. The day then only keeps what the later schedule needs. */
  floorsOnly?: boolean
}

/** What the first day's close is worth to the days after it, and what it must leave them. */
function worthOfMidnight({ days, steps, nothingAhead = false, floorsOnly }: MidnightRequest): Worth {
  const { own, after, rest } = splitAtMidnight(days, steps)
  const problem = problemOf(rest)
  const later = replay(problem, after)
  const slopes = floorsOnly ? NO_SLOPES : slopesIfAny(rest, nothingAhead)
  const floors = stockFloors(problem, later)
  const stocks = problem.site.products.map(({ id }, j): [string, LevelWorth] => {
    const planned = rest.opening.stocks[id]
    const worth = slopes.stocks[j]
    const tied = problem.machines.some(
      (machine) => hasHistory(machine) && machine.modes.some((mode) => mode.product === j),
    )
    if (worth && !tied) return [id, { ...worth, floor: floors[j] }]
    return [id, { ...(worth ? discountAbove(worth, planned) : { perUnit: 0 }), floor: planned }]
  })
  const floor = chargeFloor(problem, later)
  return {
    ofLaterDays: true,
    stocks: Object.fromEntries(stocks),
    battery: problem.site.battery && {
      perUnit: 0,
      ...slopes.battery,
      floor: slopes.battery ? floor : rest.opening.socMwh,
    },
    peak: peakWorth(days, problem, after),
    machines: seamsBetween(problem, own, after),
  }
}

function slopesIfAny(days: DayInput, nothingAhead: boolean): Slopes {
  try {
    return openingSlopes(days, nothingAhead)
  } catch (error) {
    if (error instanceof SolverError) return NO_SLOPES
    throw error
  }
}

/** The relaxation does not see that runs come whole, so what it says of stock beyond the plan's is only partly believed. */
function discountAbove({ perUnit, bends = [] }: LevelWorth, planned: number): LevelWorth {
  const slope = bends.reduce((left, { at, drop }) => (at <= planned + 1e-9 ? left - drop : left), perUnit)
  return {
    perUnit: slope > 0 ? WEEK.trustInExtraStock * slope : slope,
    bends: bends.filter(({ at }) => at > planned + 1e-9),
    zeroAt: planned,
  }
}

function peakWorth(days: DayInput, { site, terms, stepHours, input }: Problem, after: Step[]): LevelWorth | undefined {
  const perUnit = site.grid?.peakChargePerMw
  const afresh = carryOver(site, { ...days.opening, peakSoFarMw: 1 }, days.date, input.date).peakSoFarMw === 0
  if (!perUnit || afresh) return undefined
  const period = terms.peakStartsAfresh.includes(true) ? after.slice(0, terms.peakStartsAfresh.indexOf(true)) : after
  const reached = Math.max(...period.map((step, t) => (terms.countsForPeak[t] ? importOf(step) / stepHours : 0)))
  return { perUnit, bends: [{ at: reached, drop: perUnit }], zeroAt: input.opening.peakSoFarMw }
}

export const midnightTask: Task<MidnightRequest, Worth> = { name: 'midnight', run: worthOfMidnight }
