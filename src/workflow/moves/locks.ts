import type { DayRecord, Lock, Report } from '../../contract/day-record'
import type { DayEvent } from '../../core/model/input'
import type { HorizonDay } from '../../core/time/horizon'
import { applies } from '../fit'

export const pinOf = ({ machine, product, from, to }: Lock): DayEvent => ({ kind: 'pin', machine, product, from, to })

/** Those whose machine and product the site still has. */
export const locksOf = ({ locks = [], site }: DayRecord): Lock[] => locks.filter((lock) => applies(pinOf(lock), site))

/** The part of a lock that lies in these steps. */
export function lockWithin(lock: Lock, from: number, to: number): Lock[] {
  const part = { ...lock, from: Math.max(lock.from, from), to: Math.min(lock.to, to) }
  return part.from < part.to ? [part] : []
}

export const shiftLock = (lock: Lock, by: number): Lock => ({ ...lock, from: lock.from + by, to: lock.to + by })

/** Of locks that count their steps from a plan's first midnight, one day's, counted from its own. */
export const locksOn = (locks: Lock[], { from, to }: Pick<HorizonDay, 'from' | 'to'>): Lock[] =>
  locks.flatMap((lock) => lockWithin(lock, from, to)).map((lock) => shiftLock(lock, -from))

/**
 * A day's locks, then what was reported. A machine that breaks down or is overridden in the course of the day may not
 * be able to go back to its locks, so from then on only its blocks hold.
 */
export function eventsWith(locks: Lock[], reports: Report[] = []): DayEvent[] | undefined {
  const upsetAt = (id: string): number =>
    Math.min(
      ...reports.map(({ event, at }) => (at > 0 && 'machine' in event && event.machine === id ? event.from : Infinity)),
    )
  const held = locks.flatMap((lock) => (lock.role === 'block' ? lock : lockWithin(lock, 0, upsetAt(lock.machine))))
  const events = [...held.map(pinOf), ...reports.map(({ event }) => event)]
  return events.length ? events : undefined
}

/** What a plan must reckon with on a day. */
export const eventsOf = (record?: DayRecord): DayEvent[] | undefined =>
  record && eventsWith(locksOf(record), record.run?.state.reports)
