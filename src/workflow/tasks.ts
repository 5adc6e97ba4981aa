import type { DayForecast, DayRecord, RunState } from '../contract/day-record'
import type { DayEvent } from '../core/model/input'
import { deliveryDay } from '../core/time/day'
import { apply, type Command } from './apply'
import { dayOf, type Days } from './days'
import { endEvent, withoutReport } from './events'
import { isClosed } from './record'
import * as run from './run'
import { edgeLabels } from './times'

/** A command that needs the solver. */
export type DayTask =
  | { kind: 'instruct' }
  | { kind: 'read'; mwh?: number }
  /** Accepts every instruction before step `to`, or only the current one. */
  | { kind: 'step'; to?: number }
  | { kind: 'close' }
  /** `replacing` is the place of a report that these take over from. */
  | { kind: 'event'; events: DayEvent[]; replacing?: number }
  | { kind: 'withdraw' | 'end-event'; index: number }
  | { kind: 'update-forecast'; forecast: DayForecast }

export interface Solver {
  replan: run.Replan
  onStep?: (now: number, to: number) => void
}

/** The day's next state, and its name for Undo. */
type Worked = [state: RunState | undefined, action?: string]

async function workOn(day: DayRecord, from: RunState, task: DayTask, { replan, onStep }: Solver): Promise<Worked> {
  const edges = edgeLabels(deliveryDay(day.date, day.site))
  const replanFrom = (state: RunState): Promise<RunState | undefined> => run.replanRest(day, state, replan)
  switch (task.kind) {
    case 'instruct':
      return [await replanFrom(from)]
    case 'read':
      return [await replanFrom(run.withReading(day, from, task.mwh)), 'the solar reading']
    case 'step':
    case 'close': {
      const asked = task.kind === 'close' ? edges.length - 1 : task.to
      const to = asked ?? from.now + 1
      const state = await run.skipSteps(day, from, to, replan, (now) => onStep?.(now, to))
      return [state, asked ? `skipping to ${edges[to]}` : `accepting ${edges[from.now]}`]
    }
    case 'event': {
      let state: RunState | undefined = withoutReport(from, task.replacing ?? -1)
      for (const event of task.events) state = state && (await run.reportEvent(day, state, event, replan))
      return [state && { ...state, before: { steps: from.result.steps, cost: from.result.cost } }, 'the report']
    }
    case 'withdraw':
      return [await replanFrom(withoutReport(from, task.index)), 'taking back the report']
    case 'end-event':
      return [await replanFrom(endEvent(from, task.index)), 'ending the event']
    case 'update-forecast':
      return [await replanFrom(run.withUpdate(day, from, task.forecast)), 'the newer forecast']
  }
}

/** Works a task out in full, and gives the command that records it: none if it was stopped or changes nothing. */
export async function workOut(day: DayRecord, task: DayTask, solver: Solver): Promise<Command | undefined> {
  const from = run.runOf(day)?.state
  // A closed day can still be corrected.
  if (!from || (isClosed(day) && task.kind !== 'event' && task.kind !== 'withdraw')) return undefined
  const [state, action] = await workOn(day, from, task, solver)
  return state && state !== from ? { kind: 'run', date: day.date, state, action } : undefined
}

/** Both in one, where nothing else changes the days meanwhile. */
export const perform = async (days: Days, task: DayTask & { date: string }, solver: Solver): Promise<Days> =>
  apply(days, (await workOut(dayOf(days, task.date), task, solver)) ?? [])
