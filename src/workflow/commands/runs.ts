import type { DayForecast, DayRecord, RunState } from '../../contract/day-record'
import { InputError } from '../../core/errors'
import { outlineOf } from '../attention'
import type { Days } from '../days'
import { isClosed } from '../record'
import { advanceRun, correctState, runOf, undoRun, withUpdate } from '../run'
import { EXAMPLE_NOTE } from './inputs'

interface Measured {
  sun: NonNullable<DayRecord['sun']>
  /** The first step that the file holds. */
  from?: number
}

/** The planner has seen the day as it stands. */
const withSeen = ({ site }: DayRecord, state: RunState): RunState =>
  state.handedOut ? { ...state, handedOut: outlineOf(site, state.result) } : state

export const runCommands = {
  /** What a task has worked out. One that names its `action` was the planner's, and can be undone. */
  run(day: DayRecord, { state, action }: { state: RunState; action?: string }): Partial<DayRecord> {
    const from = runOf(day)
    if (!from) return {}
    const run = advanceRun(from, action ? withSeen(day, state) : state, action)
    // A closed day keeps only the way back into it.
    return { run: isClosed({ ...day, run }) ? { ...run, undo: run.undo.slice(-1) } : run }
  },

  /** The steps before `to` have passed by the clock. Nobody was told anything new, so they followed the plan. */
  pass(day: DayRecord, { to }: { to: number }): Partial<DayRecord> {
    const run = runOf(day)
    if (!run) return {}
    const { result, handedOut = outlineOf(day.site, result) } = run.state
    const now = Math.min(to, result.steps.length)
    const moved = now > run.state.now && { now, readingMwh: undefined, before: undefined }
    const state = correctState(day, { ...run.state, ...moved, handedOut })
    return { run: { state, undo: now < result.steps.length ? run.undo : [] } }
  },

  /** Adds a meter's readings to those that the day has. */
  measure(day: DayRecord, { sun, from: first = 0 }: Measured, { site }: Days): Partial<DayRecord> {
    if (day.site.stepMinutes !== site.stepMinutes || day.site.timeZone !== site.timeZone)
      throw new InputError(`${day.date} was run with another step or time zone, so ${sun.name} cannot correct it.`)
    const before = day.sun
    const known = before && before.note !== EXAMPLE_NOTE ? before.values : []
    const from = Math.min(first, known.length)
    const values = [
      ...known.slice(0, from),
      ...sun.values.slice(from),
      ...known.slice(Math.max(from, sun.values.length)),
    ]
    return { sun: { ...sun, values } }
  },

  /** A forecast that came while the day runs. */
  foresee(day: DayRecord, { forecast }: { forecast: DayForecast }): Partial<DayRecord> {
    const { run } = day
    return run && !isClosed(day) ? { run: { ...run, state: withUpdate(day, run.state, forecast) } } : {}
  },

  /** Back to the forecast that the day ran on before: an earlier `update`, or with none the plan's. */
  unforesee: ({ run }: DayRecord, { update }: { update?: DayForecast }): Partial<DayRecord> => ({
    run: run && { ...run, state: { ...run.state, update, outdated: run.state.now < run.state.result.steps.length } },
  }),

  acknowledge: (day: DayRecord, _: object): Partial<DayRecord> => ({
    run: day.run && { ...day.run, state: withSeen(day, day.run.state) },
  }),

  undo(day: DayRecord, _: object): Partial<DayRecord> {
    if (!day.run) return {}
    const { state, undo } = undoRun(day.run)
    // Measurements may have come since.
    return { run: { state: state.now ? correctState(day, state) : state, undo } }
  },

  restart: (_day: DayRecord, _: object): Partial<DayRecord> => ({ run: undefined }),
}
