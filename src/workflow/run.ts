import type { Choices, DayForecast, DayRecord, Report, RunState } from '../contract/day-record'
import type { ReplanRequest } from '../core/controllers/replan'
import { outlookAfter } from '../core/forecast/outlook'
import { weatherOf } from '../core/forecast/scenarios'
import type { ControlOptions } from '../core/methods'
import type { DayEvent, DayInput } from '../core/model/input'
import type { DayResult } from '../core/model/schedule'
import { worthOfPlan } from '../core/model/worth'
import { range, sum } from '../core/numbers'
import { CONTROL } from '../core/tuning'
import { eventsWith, locksOf } from './moves/locks'
import { correctPast, DARK_MWH, typedOf } from './past'
import { boughtMwh, inputOf, shownPlan } from './record'

export type DayRun = NonNullable<DayRecord['run']>

/** Plans the rest of the day. Gives `undefined` if that was cancelled or has failed. */
export type Replan = (request: ReplanRequest) => Promise<DayResult | undefined>

/** Each state holds a whole day, and all of them are saved at every step. */
const UNDO_DEPTH = 24

export const controlOf = ({ controller, tau, steadyThreshold, outlookUpdate }: Choices): ControlOptions => ({
  controller,
  tau,
  steadyThreshold,
  outlookUpdate,
})

/** The day as it stands: as it has run so far, or else its plan before the first step. */
export function runOf(record: DayRecord): DayRun | undefined {
  const result = shownPlan(record)
  return (
    record.run ??
    (result && { state: { now: 0, result, outdated: true, reports: [], assumed: [], typed: [] }, undo: [] })
  )
}

/** Moves on to `state`. Only what has a name can be undone. */
export const advanceRun = (run: DayRun, state: RunState, action?: string): DayRun => ({
  state,
  undo: action ? [...run.undo, { action, state: run.state }].slice(-UNDO_DEPTH) : run.undo,
})

export const undoRun = (run: DayRun): DayRun => ({
  state: run.undo.at(-1)?.state ?? run.state,
  undo: run.undo.slice(0, -1),
})

export const hasInstruction = (state: RunState): boolean => state.readingMwh !== undefined && !state.outdated

export const acceptStep = (state: RunState): RunState => ({
  ...state,
  now: state.now + 1,
  readingMwh: undefined,
  before: undefined,
})

/** The inputs with what the day has brought: cleared prices, events and a newer forecast. */
export function runInput(record: DayRecord, state: RunState): DayInput {
  const input = inputOf(record)
  if (!input) throw new Error('A day cannot run without its forecast.')
  return {
    ...input,
    worth: worthOfPlan(record.plan?.result),
    outcomes: state.update?.outcomes ?? input.outcomes,
    prices: { ...input.prices, cleared: record.order?.cleared?.prices },
    later: undefined,
    events: eventsWith(locksOf(record), state.reports) ?? [],
  }
}

export const correctState = (record: DayRecord, state: RunState): RunState =>
  correctPast(record, state, runInput(record, state))

/** The sun of the current step where nobody need type it: it was entered, it is in a file, or it is dark. */
export function knownSun(record: DayRecord, state: RunState): number | undefined {
  const dark = runInput(record, state).outcomes[state.now].every((mwh) => mwh < DARK_MWH)
  return state.readingMwh ?? record.sun?.values[state.now] ?? (dark ? 0 : undefined)
}

/** The forecast for the current step, moved by the latest reading as far as the forecast's errors persist. */
export function expectedSun(record: DayRecord, state: RunState): number {
  const lastRead = Math.max(-1, ...range(0, state.now).filter((t) => !state.assumed.includes(t)))
  const seen = state.result.steps.slice(0, lastRead + 1).map((step) => step.pvMwh)
  return outlookAfter(weatherOf(runInput(record, state)), seen, 1)[state.now]
}

/** The first step from now that may have sun, or the end of the day. */
export function endOfNight(record: DayRecord, state: RunState): number {
  const { outcomes } = runInput(record, state)
  const light = outcomes.findIndex(
    (step, t) => t >= state.now && Math.max(...step, record.sun?.values[t] ?? 0) >= DARK_MWH,
  )
  return light < 0 ? outcomes.length : light
}

/** Plans the rest of the day on the sun as far as it is known. The step has its instruction only if it is. */
export async function replanRest(record: DayRecord, from: RunState, replan: Replan): Promise<RunState | undefined> {
  // An event may have been backdated.
  const state = from.outdated && from.now ? correctState(record, from) : from
  if (state.now >= state.result.steps.length) return state
  const readingMwh = knownSun(record, state)
  const { steps, cost } = from.result
  const control = controlOf(record.choices)
  const byClock = state.handedOut && !record.choices.byHand
  const result = await replan({
    ...control,
    steadyThreshold: control.steadyThreshold ?? (byClock ? CONTROL.handedOutShare * Math.abs(cost) : undefined),
    day: runInput(record, state),
    orderMwh: boughtMwh(record) ?? [],
    past: state.result.steps.slice(0, state.now),
    pvMwh: readingMwh ?? expectedSun(record, state),
    previous: steps,
    changed: from.outdated,
    planned: shownPlan(record)?.steps,
  })
  return result && { ...state, result, readingMwh, outdated: false, before: { steps, cost } }
}

/** With no `readingMwh`, the forecast stands in, and the step is marked so that nothing is learnt from it. */
export function withReading(record: DayRecord, state: RunState, readingMwh?: number): RunState {
  const others = state.assumed.filter((t) => t !== state.now)
  const typed = typedOf(state).filter((t) => t !== state.now)
  return readingMwh === undefined
    ? { ...state, readingMwh: expectedSun(record, state), assumed: [...others, state.now], typed }
    : { ...state, readingMwh, assumed: others, typed: [...typed, state.now] }
}

/** Takes a newer forecast from the current step on. */
export function withUpdate(record: DayRecord, state: RunState, update: DayForecast): RunState {
  const outcomes = runInput(record, state).outcomes.map((step, t) => (t < state.now ? step : update.outcomes[t]))
  return { ...state, outdated: true, update: { ...update, outcomes } }
}

/** Accepts every instruction before step `to`. If it is stopped on the way, it gives how far it came. */
export async function skipSteps(
  record: DayRecord,
  from: RunState,
  to: number,
  replan: Replan,
  onStep?: (now: number) => void,
): Promise<RunState> {
  let state = from
  while (state.now < to) {
    onStep?.(state.now)
    const read = knownSun(record, state) === undefined ? withReading(record, state) : state
    const decided = hasInstruction(state) ? state : await replanRest(record, read, replan)
    if (!decided) break
    state = acceptStep(decided)
  }
  return state
}

/** Charge that is missing at midnight must be bought the next day. */
const netCost = ({ cost, endValue }: DayResult): number => cost - endValue

const shortOf = (result: DayResult, product: string): number =>
  sum(result.shortfalls.filter((shortfall) => shortfall.product === product).map(({ quantity }) => quantity))

/** Plans again with an event. Its cost is measured against planning again without it, from the same plan. */
export async function reportEvent(
  record: DayRecord,
  state: RunState,
  event: DayEvent,
  replan: Replan,
): Promise<RunState | undefined> {
  const draft: Report = { event, at: state.now, extraCost: 0, extraShort: [] }
  // Both get a fresh search, or the event would be credited with whatever its search happens to find.
  const without = await replanRest(record, { ...state, outdated: true }, replan)
  const next =
    without && (await replanRest(record, { ...state, outdated: true, reports: [...state.reports, draft] }, replan))
  if (!without || !next) return undefined
  const extraShort = record.site.products
    .map(({ id }) => ({ product: id, quantity: shortOf(next.result, id) - shortOf(without.result, id) }))
    .filter(({ quantity }) => Math.abs(quantity) > 1e-3)
  return {
    ...next,
    reports: [...state.reports, { ...draft, extraCost: netCost(next.result) - netCost(without.result), extraShort }],
  }
}
