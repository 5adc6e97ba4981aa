import type { DayRecord, RunState } from '../contract/day-record'
import { InputError } from '../core/errors'
import type { DayInput } from '../core/model/input'
import { problemOf } from '../core/model/problem'
import { unlessBroken } from '../core/model/replay/check'
import { replay } from '../core/model/replay/replay'
import { range } from '../core/numbers'
import { obey } from '../core/simulation/obey'
import { boughtMwh } from './record'
import { sameData } from './same-data'

export const DARK_MWH = 1e-6

/** Of a day that version 1.0 ran, every step that was not assumed counts as typed. */
export const typedOf = ({ typed, assumed, now }: RunState): number[] =>
  typed ?? range(0, now).filter((t) => !assumed.includes(t))

/**
 * The day as it went: its instructions under all that is known now of the sun, the order, the opening and the events.
 * It starts from the instructions each time, so corrections can come in any order and be taken back.
 */
export function correctPast(record: DayRecord, state: RunState, input: DayInput): RunState {
  const { now, result } = state
  const typed = typedOf(state)
  const told = result.steps.map((step, t) => state.told?.[t] ?? step)
  const measured = (t: number): number | undefined =>
    t < now && !typed.includes(t) ? record.sun?.values[t] : undefined
  const problem = problemOf(input)
  const pvMwh = told.map((step, t) => measured(t) ?? step.pvMwh)
  const went = unlessBroken(() => replay(problem, obey(problem, told, pvMwh, boughtMwh(record) ?? []), told.length))
  if (!went)
    throw new InputError(
      `${record.date} cannot have run like that: machines that exclude each other would have run together. Change the pin, or take it back.`,
    )
  const unread = (t: number): boolean =>
    measured(t) === undefined && !typed.includes(t) && input.outcomes[t].some((mwh) => mwh >= DARK_MWH)
  const moved = !sameData(went.steps, result.steps) || !sameData(went.closing, result.closing)
  const past = told.slice(0, now)
  return {
    ...state,
    typed,
    assumed: [...range(0, now).filter(unread), ...state.assumed.filter((t) => t >= now)],
    told: sameData(past, went.steps.slice(0, now)) ? undefined : past,
    result: moved || Math.abs(went.cost - result.cost) > 1e-6 ? went : result,
    outdated: now < told.length && (state.outdated || moved),
  }
}
