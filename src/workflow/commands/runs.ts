import type { DayRecord, RunState } from '../../contract/day-record'
import { isClosed } from '../record'
import { advanceRun, runOf, undoRun } from '../run'

export const runCommands = {
  /** What a task has worked out. Only one that names its `action` can be undone. */
  run(day: DayRecord, { state, action }: { state: RunState; action?: string }): Partial<DayRecord> {
    const from = runOf(day)
    if (!from) return {}
    const run = advanceRun(from, state, action)
    // A closed day keeps only the way back into it.
    return { run: isClosed({ ...day, run }) ? { state, undo: run.undo.slice(-1) } : run }
  },

  undo: ({ run }: DayRecord, _: object): Partial<DayRecord> => ({ run: run && undoRun(run) }),

  restart: (_day: DayRecord, _: object): Partial<DayRecord> => ({ run: undefined }),
}
