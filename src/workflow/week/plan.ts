import type { DayRecord } from '../../contract/day-record'
import type { Week } from '../../contract/week-documents'
import { InputError } from '../../core/errors'
import { daysOf, type DayFacts, type DayInput } from '../../core/model/input'
import type { Plan } from '../../core/plan/plan'
import type { PlannedDay, WeekPlan } from '../../core/plan/week'
import type { Outlook } from '../../core/planning/outlook'
import { openingAt } from '../../core/site/opening'
import { apply, type Command } from '../apply'
import { dayOf, type Days } from '../days'
import { eventsOf } from '../moves/locks'
import { filesOf, type StoredPlan } from '../order'
import { cautionOf, inputOf } from '../record'
import { estimatesOf } from './known'
import { dueOn, fittingRecord, markDay } from './papers'

/** A search as it was asked for. What changes meanwhile makes its plans stale. */
export interface Search {
  /** With the estimates in them. */
  days: Days
  estimates: Command[]
  outlook?: Outlook
  request: StoredPlan['asked'] & { day: DayInput; orderDays: number; priceScenarios?: number[][][] }
}

function ownInput(record: DayRecord): DayInput {
  const input = inputOf(record)
  if (!input) throw new InputError(`${record.date} has no solar forecast. Import one first.`)
  return { ...input, events: eventsOf(record) }
}

/** What to ask the planner for. Without an outlook it is the day alone, as it stands. */
export function prepareSearch(known: Days, date: string, outlook?: Outlook): Search {
  const { orderDays = 1, choices, forecast } = dayOf(known, date)
  const [facts, ...after] = outlook?.facts ?? []
  if (orderDays > after.length + 1)
    throw new InputError(`${orderDays} days cannot be ordered. ${outlook?.notes.join(' ') || 'Order fewer days.'}`)
  const estimates = (outlook?.facts ?? []).slice(0, orderDays).map((each): Command => ({
    kind: 'estimate',
    date: each.date,
    estimates: outlook ? estimatesOf(outlook, each.date, forecast?.persistence ?? 0) : {},
  }))
  const days = apply(known, estimates)
  const own = ownInput(dayOf(days, date))
  // Among days on the tariff, one may still have a file of its own.
  const later = after.map((each): DayFacts => {
    const record = fittingRecord(days, each.date)
    const dayAhead = each.prices?.dayAhead ?? (record?.prices ?? record?.priceForecast)?.values
    return { ...each, prices: { ...each.prices, dayAhead } }
  })
  const day: DayInput = {
    ...own,
    ...(facts?.placedMwh && { placedMwh: facts.placedMwh, prices: { ...own.prices, cleared: facts.prices?.cleared } }),
    ...(later.length > 0 && { later, demand: [own, ...later].flatMap((each) => dueOn(days, each.date)) }),
  }
  const asked = { strategy: choices.strategy, caution: cautionOf(choices) }
  const request = { ...asked, day, orderDays, priceScenarios: outlook?.priceScenarios }
  return { days, estimates, outlook, request }
}

/** A day's plan, without what belongs to the week or to a document of its own. */
function ownResult(plan: Plan): Plan {
  const apart = ['days', 'week', 'policy', 'date', 'ordered', 'estimated', 'opening', 'prices']
  return Object.fromEntries(Object.entries(plan).filter(([key]) => !apart.includes(key))) as unknown as Plan
}

type Ordered = Plan & Pick<PlannedDay, 'date' | 'opening'>

/** A search of one day that was stopped early leaves a plan with no days. */
export const orderedDays = ({ request: { day } }: Search, plan: Plan | WeekPlan): Ordered[] =>
  'days' in plan ? plan.days.filter((each) => each.ordered) : [{ ...plan, date: day.date, opening: day.opening }]

/** Stores each ordered day's plan as that day's own. */
export function planCommands(search: Search, plan: Plan | WeekPlan, madeAt: string): Command[] {
  const { days, estimates, request } = search
  const { strategy, caution } = request
  const ordered = orderedDays(search, plan)
  const marks = (request.day.later ?? []).map(({ date }) => markDay(days, date))
  const plans = ordered.flatMap((planned, k): Command[] => {
    const { date, worth } = planned
    const record = dayOf(days, date)
    const opening = openingAt(record.site, planned.opening)
    const week = { madeAt, ordered: ordered.map((each) => each.date), later: marks.slice(k) }
    const { placedMwh: mwh, prices } = daysOf(request.day)[k]
    const stored: StoredPlan = {
      input: { ...ownInput(record), site: record.site, opening, ...(marks.length > 0 && { worth }) },
      asked: { strategy, caution },
      files: filesOf(record),
      result: { ...ownResult(planned), ...(mwh && record.order?.bids && { bids: record.order.bids }) },
      ...(mwh && { placed: { mwh, prices: prices?.cleared } }),
      ...(marks.length > 0 && { week }),
    }
    const follows = { choices: { ...record.choices, strategy, caution }, orderDays: undefined }
    return [...(k ? [{ kind: 'edit' as const, date, changes: follows }] : []), { kind: 'plan', date, plan: stored }]
  })
  return [...estimates, ...plans]
}

/** The whole plan as the Week view shows it. Missing for a plan of one day. */
export function weekOf({ request, outlook }: Search, plan: Plan | WeekPlan, madeAt: string): Week | undefined {
  if (!('days' in plan) || !plan.week) return undefined
  const days = plan.days.map(({ date, ordered, steps, stocks, cost, shortfalls, prices }) => ({
    ...{ date, ordered, steps, stocks, cost, shortfalls, prices },
    estimate: outlook?.estimates[date],
  }))
  return { madeAt, input: request.day, days, ...plan.week }
}
