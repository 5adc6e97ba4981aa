import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { InputError } from '../../../core/errors'
import type { DayInput } from '../../../core/model/input'
import type { MoveEffect } from '../../../core/planning/moves/plan-move'
import { boardOf, proposeMove, storedAround, type Board, type Layout, type Stored } from '../../../workflow/moves/board'
import type { Move } from '../../../workflow/moves/move'
import { sameData } from '../../../workflow/same-data'
import { useJob } from '../lib/use-job'
import { useDay } from './day'
import { useDays } from './days'
import { useOutlook } from './outlook'
import { useToasts } from './toasts'
import { useWeeks } from './weeks'

/** What the planner is told of the last move. */
export interface Verdict {
  effect: MoveEffect
  /** How many the cost covers. */
  days: number
  /** The orders were out, and stayed as they were. */
  placed: boolean
  /** Quantities or bids that were changed by hand have gone with the last plan. */
  replacedEdits: boolean
}

type Done = { before: Stored; after: Stored; verdict: Verdict }

/** Each holds two plans. */
const UNDO_DEPTH = 20
const ALSO_LOST = 'The move before it had not been finished, and is taken back too.'

/** Moves runs in one plan at a time. A move goes on while the planner looks at other screens. */
export const useMoves = defineStore('moves', () => {
  const [day, days, weeks, toasts] = [useDay(), useDays(), useWeeks(), useToasts()]
  const job = useJob('move')
  /** The plan that all below is about. */
  const target = shallowRef<{ siteId: string; date: string }>()
  /** A move that is not stored yet. It has its verdict once the rest is planned around it. */
  const pending = shallowRef<Layout & { verdict?: Verdict }>()
  const refusal = shallowRef<string>()
  const history = shallowRef<{ done: Done[]; undone: Done[] }>({ done: [], undone: [] })
  let scenarios: { of: unknown; paths?: number[][][] } | undefined

  const owns = (board: Board): boolean => sameData(target.value, { siteId: day.siteId, date: board.records[0].date })
  const current = computed(() => {
    const { siteId, date } = target.value ?? {}
    const around = siteId && date && days.around(siteId, [date])
    const board = around && boardOf(around, date, weeks.covering(siteId, date))
    return typeof board === 'object' ? board : undefined
  })
  /** Another plan has come since, by a search or by hand, if this does not hold. */
  const stands = (stored?: Stored): boolean =>
    !!stored?.commands.every(
      (each) => each.kind !== 'plan' || sameData(each.plan, current.value?.days.records[each.date]?.plan),
    )
  const undoable = computed(() => stands(history.value.done.at(-1)?.after))
  const redoable = computed(() => !pending.value && stands(history.value.undone.at(-1)?.before))
  const verdict = computed(() => (pending.value ?? (undoable.value ? history.value.done.at(-1) : undefined))?.verdict)

  function cancel(): void {
    job.reset()
    pending.value = refusal.value = undefined
  }

  /** The days and their week change together, so that no screen sees one without the other. */
  async function store({ commands, week }: Stored): Promise<void> {
    if (!target.value) return
    const { siteId, date } = target.value
    await Promise.all([days.sendNow(siteId, commands), week && weeks.keep(siteId, date, week)])
  }

  /** Locks do not change them, so they are asked for once. */
  async function scenariosFor(siteId: string, board: Board, input: DayInput): Promise<number[][][] | undefined> {
    if (!input.estimated?.prices || input.placedMwh) return undefined
    const of = [siteId, input.date, input.prices?.dayAhead]
    if (!sameData(scenarios?.of, of))
      scenarios = { of, paths: toasts.unwrap(await useOutlook().ask(siteId, board.days, input.date))?.priceScenarios }
    return scenarios?.paths?.map((path) => path.slice(0, board.records.length))
  }

  async function work(siteId: string, board: Board, move: Move): Promise<void> {
    const proposal = proposeMove(board, move, pending.value)
    const { locks, request } = proposal
    const earlier = pending.value
    const facts = {
      days: board.records.length,
      placed: !!request.day.placedMwh,
      replacedEdits: board.records.some(({ plan }) => !!(plan?.edited ?? plan?.editedBids)),
    }
    job.cancel()
    pending.value = { locks, steps: earlier?.steps ?? board.steps }
    const isMine = (): boolean => pending.value?.locks === locks
    const priceScenarios = await scenariosFor(siteId, board, request.day)
    if (!isMine()) return
    const result = await job.run({ ...request, priceScenarios }, (effect) => {
      pending.value = { locks, steps: effect.steps, verdict: { ...facts, effect } }
    })
    if (!isMine()) return
    pending.value = undefined
    if (!result) return void (refusal.value = job.problem && job.problem.message + (earlier ? ` ${ALSO_LOST}` : ''))
    if (!sameData(current.value?.plan, board.plan))
      return toasts.fail('The day changed while your move was worked out, so the move was not made.')
    const [before, after] = storedAround(board, proposal, result.plan, new Date().toISOString())
    const made = { before, after, verdict: { ...facts, effect: result.effect } }
    history.value = { done: [...(undoable.value ? history.value.done : []), made].slice(-UNDO_DEPTH), undone: [] }
    await store(after)
  }

  async function make(board: Board, move: Move): Promise<void> {
    if (!day.siteId) return
    if (!owns(board)) {
      if (pending.value) return toasts.fail('A move in another plan is still being worked out. Try again in a moment.')
      target.value = { siteId: day.siteId, date: board.records[0].date }
      history.value = { done: [], undone: [] }
    }
    refusal.value = undefined
    try {
      await work(day.siteId, board, move)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      refusal.value = error.message
    }
  }

  async function undo(): Promise<void> {
    const [{ done, undone }, wasPending] = [history.value, !!pending.value]
    cancel()
    if (wasPending || !undoable.value) return
    history.value = { done: done.slice(0, -1), undone: [...undone, ...done.slice(-1)] }
    await store(done[done.length - 1].before)
  }

  async function redo(): Promise<void> {
    const { done, undone } = history.value
    if (!redoable.value) return
    cancel()
    history.value = { done: [...done, ...undone.slice(-1)], undone: undone.slice(0, -1) }
    await store(undone[undone.length - 1].after)
  }

  watch(
    () => day.key,
    () => (refusal.value = undefined),
  )

  return { pending, refusal, verdict, undoable, redoable, owns, make, undo, redo }
})
