import type { DayRecord, Lock } from '../../contract/day-record'
import type { Week } from '../../contract/week-documents'
import { InputError } from '../../core/errors'
import { daysOf, inputOver, type DayInput } from '../../core/model/input'
import { problemOf } from '../../core/model/problem'
import type { Step } from '../../core/model/schedule'
import { worthOfPlan } from '../../core/model/worth'
import type { WeekPlan } from '../../core/plan/week'
import { lockFault } from '../../core/planning/moves/lock-fault'
import type { MoveRequest } from '../../core/planning/moves/plan-move'
import { horizonOf, type Horizon } from '../../core/time/horizon'
import { apply, type Command } from '../apply'
import { dayOf, type Days } from '../days'
import { departsFromOrder, type StoredPlan } from '../order'
import { hasStarted, plannedInput, shownPlan, staleReasons } from '../record'
import { sameData } from '../same-data'
import { planCommands, weekOf, type Search } from '../week/plan'
import { eventsOf, locksOf, locksOn, shiftLock } from './locks'
import { locksAfter } from './locks-after'
import { machinesOf, type Move } from './move'

/** A schedule with its locks, both counted from the plan's first midnight. */
export interface Layout {
  steps: Step[]
  locks: Lock[]
}

/** A plan whose runs can be moved: a day's, or that of all the days which were planned with it. */
export interface Board extends Layout {
  days: Days
  horizon: Horizon
  /** One for each day of the horizon. */
  records: DayRecord[]
  /** The first day's. */
  plan: StoredPlan
  week?: Week
}

/** All that a move changes. Storing an earlier one undoes it. */
export interface Stored {
  commands: Command[]
  week?: Week
}

export const locksOver = (days: Days, horizon: Horizon): Lock[] =>
  horizon.days.flatMap(({ date, from }) => locksOf(dayOf(days, date)).map((lock) => shiftLock(lock, from)))

/** The board that holds this day's plan, or why its runs cannot be moved. `covering` is the week that reaches it. */
export function boardOf(days: Days, date: string, covering?: Week): Board | string {
  const own = dayOf(days, date)
  if (!own.plan) return 'Plan the day to move its runs.'
  if (hasStarted(own)) return 'A day that has started is changed in Intraday. Plan the next day to move later runs.'
  const isOf = ({ plan }: DayRecord): boolean => !!covering && plan?.week?.madeAt === covering.madeAt
  const ordered = isOf(own) ? (own.plan.week?.ordered ?? []).map((each) => dayOf(days, each)) : []
  const week = ordered.length && ordered.every((each) => isOf(each) && !hasStarted(each)) ? covering : undefined
  if ((week ? ordered : [own]).some((each) => staleReasons(each).length)) return 'Plan again to move runs.'
  const records = week?.days.map((each) => dayOf(days, each.date)) ?? [own]
  const dates = records.map((each) => each.date)
  const horizon = horizonOf(dates, own.site)
  const steps = records.flatMap(
    (each, k) => (week && !week.days[k].ordered ? week.days[k] : shownPlan(each))?.steps ?? [],
  )
  return { days, horizon, records, plan: records[0].plan ?? own.plan, week, steps, locks: locksOver(days, horizon) }
}

/** The order that a move must plan around. A plan that has left its order is the draft of a new one. */
const placedOn = (record: DayRecord): DayRecord['order'] =>
  record.order && (record.order.cleared || !departsFromOrder(record)) ? record.order : undefined

function inputWith({ plan, week }: Board, days: Days): DayInput {
  const input = week?.input ?? { ...plannedInput(plan), worth: worthOfPlan(plan.result) }
  const facts = daysOf(input).map((day, k) => {
    const record = dayOf(days, day.date)
    const order = week && !week.days[k].ordered ? record.order : placedOn(record)
    const prices = { ...day.prices, cleared: order?.cleared?.prices }
    return { ...day, prices, events: eventsOf(record), placedMwh: order?.cleared?.mwh ?? order?.mwh }
  })
  return inputOver(input, facts, input.opening, input.worth)
}

export interface Proposal {
  locks: Lock[]
  search: Search
  request: MoveRequest
}

/** What to ask the engine for. It refuses a move that the machines' own rules forbid. */
export function proposeMove(board: Board, move: Move, from: Layout = board): Proposal {
  const { plan, week, horizon, records } = board
  const before = inputWith(board, board.days)
  const locks = locksAfter(problemOf(before), from.steps, from.locks, move)
  const commands = horizon.days.flatMap((each, k): Command[] => {
    const own = locksOn(locks, each)
    return sameData(own, records[k].locks ?? []) ? [] : [{ kind: 'lock', date: each.date, locks: own }]
  })
  const days = apply(board.days, commands)
  const day = inputWith(board, days)
  const fault = move.kind !== 'unlock' && lockFault(problemOf(day), machinesOf(move))
  if (fault) throw new InputError(fault)
  const asked = { ...plan.asked, day, orderDays: week?.days.filter(({ ordered }) => ordered).length ?? 1 }
  return {
    locks,
    search: { days, estimates: commands, request: asked },
    request: { ...asked, seed: plan.result.seed, before, previous: board.steps },
  }
}

/** The days as they stand before a proposal, and as they will with its plan. */
export function storedAround(board: Board, { search }: Proposal, plan: WeekPlan, madeAt: string): [Stored, Stored] {
  const { leftoverValuePerMwh } = board.plan.result
  const days = plan.days.map((day, k) => (k ? day : { ...day, leftoverValuePerMwh }))
  const commands = planCommands(search, { ...plan, days }, madeAt)
  const back = commands.flatMap(({ kind, date }): Command[] => {
    const { locks = [], plan: was } = dayOf(board.days, date)
    return kind === 'lock' ? [{ kind, date, locks }] : kind === 'plan' && was ? [{ kind, date, plan: was }] : []
  })
  const made = weekOf(search, plan, madeAt)
  const week = made && {
    ...made,
    days: made.days.map((day, k) => ({ ...day, estimate: board.week?.days[k].estimate })),
  }
  return [
    { commands: back, week: board.week },
    { commands, week },
  ]
}
