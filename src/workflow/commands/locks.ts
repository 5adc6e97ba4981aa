import type { DayRecord, Lock } from '../../contract/day-record'
import { InputError } from '../../core/errors'
import { lockWithin } from '../moves/locks'
import { hasStarted } from '../record'

const kept = (locks: Lock[]): Partial<DayRecord> => ({ locks: locks.length ? locks : undefined })

export const lockCommands = {
  lock(day: DayRecord, { locks }: { locks: Lock[] }): Partial<DayRecord> {
    if (hasStarted(day)) throw new InputError(`${day.date} has started, so its runs are changed in Intraday.`)
    return kept(locks)
  },

  /** Frees the steps that are still to come. */
  'unlock-rest': ({ locks = [], run }: DayRecord, _: object): Partial<DayRecord> =>
    kept(locks.flatMap((lock) => lockWithin(lock, 0, run?.state.now ?? 0))),
}
