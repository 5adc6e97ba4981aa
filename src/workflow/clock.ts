import type { DayRecord } from '../contract/day-record'
import { deliveryDay } from '../core/time/day'
import type { Command } from './apply'
import { dayOf, type Days } from './days'
import { hasStarted, inputOf, isClosed } from './record'
import { stepAt } from './times'

/** The time at a site. */
export interface Clock {
  today: string
  nowMs: number
  /** The site's date when the clock last looked. */
  since: string
}

/** Whether the clock runs this day, and not the planner: a day that was rehearsed past the time waits for them. */
export function followsClock(day: DayRecord, nowMs: number): boolean {
  const now = stepAt(deliveryDay(day.date, day.site), nowMs)
  return now !== undefined && !day.choices.byHand && (day.run?.state.now ?? 0) <= now
}

/** What the clock does to a day. A draft for today that was made today waits, as it may still be planned again. */
export function dueCommand(days: Days, date: string, { today, nowMs, since }: Clock): Command | undefined {
  const stored = days.records[date]
  if (!stored?.plan || isClosed(stored) || date < since || date > today) return undefined
  const day = dayOf(days, date)
  if (!inputOf(day)) return undefined
  if (date < today) return { kind: 'pass', date, to: Infinity }
  const to = stepAt(deliveryDay(date, day.site), nowMs) ?? 0
  const begun = hasStarted(day) || !!day.order || since < today
  const behind = (day.run?.state.now ?? 0) < to || !day.run?.state.handedOut
  return begun && behind && followsClock(day, nowMs) ? { kind: 'pass', date, to } : undefined
}
