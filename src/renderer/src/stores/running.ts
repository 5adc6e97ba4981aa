import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { DayForecast, DayRecord, RunState } from '../../../contract/day-record'
import type { DayEvent } from '../../../core/model/input'
import type { Policy } from '../../../core/plan/plan'
import { endedNow, withoutReport } from '../day/events'
import { isClosed, shownPlan } from '../day/record'
import * as run from '../day/run'
import { edgeLabels } from '../day/times'
import { useJob } from '../lib/use-job'
import { useDay } from './day'
import { loadDocument, removeDocument } from './documents'
import { useSettlements } from './settlements'
import { useSites } from './sites'

type Work = (record: DayRecord, state: RunState, replan: run.Replan) => Promise<RunState | undefined> | RunState

/** Steps through the open day. Each action is worked out in full before it is saved, so a failure changes nothing. */
export const useRunning = defineStore('running', () => {
  const [day, sites, settlements] = [useDay(), useSites(), useSettlements()]
  const job = useJob('replan')
  const current = computed(() => (day.input && day.record ? run.runOf(day.record) : undefined))
  const closed = computed(() => !!day.record && isClosed(day.record))
  const busy = shallowRef<{ label: string; done?: number }>()
  const problem = computed(() => job.problem)
  let policy: { of: unknown; value?: Policy } | undefined
  let again: (() => Promise<unknown>) | undefined
  /** The action under way. It ends when this is no longer its own. */
  let turn: object | undefined

  const clock = (t: number): string => (day.delivery ? edgeLabels(day.delivery)[t] : '')

  async function policyOfDay(): Promise<Policy | undefined> {
    const of = day.record?.plan?.result
    if (!policy || policy.of !== of) policy = { of, value: (await loadDocument('policy', day.key)) ?? undefined }
    return policy.value
  }

  async function store(next: run.Run | undefined): Promise<void> {
    const wasClosed = closed.value
    day.change({ run: next })
    const { record, key } = day
    if (!record || !sites.currentId || closed.value === wasClosed) return
    if (!next || wasClosed) return settlements.forgetDay(sites.currentId, record.date)
    // A closed day keeps only the way back into it.
    day.change({ run: { state: next.state, undo: next.undo.slice(-1) } })
    await settlements.recordDay(sites.currentId, {
      day: run.runInput(record, next.state),
      steps: next.state.result.steps,
      cost: next.state.result.cost,
      assumed: next.state.assumed,
      plannedCost: record.order?.expectedCost ?? shownPlan(record)?.expectedCost,
      strategy: record.plan?.result.strategy,
      forecast: record.forecast?.series,
      priceFile: record.prices?.values,
    })
    await removeDocument('policy', key)
  }

  /** `action` names it for Undo. Gives whether it was done. */
  async function act(action: string | undefined, work: Work): Promise<boolean> {
    const { record } = day
    const from = current.value
    if (!record || !from || busy.value || closed.value) return false
    const [mine, key] = [(turn = {}), day.key]
    const replan: run.Replan = async (request) => {
      const policy = await policyOfDay()
      return turn === mine ? job.run({ ...request, policy }) : undefined
    }
    job.reset()
    again = async () => (await act(action, work)) && instruct()
    busy.value = { label: 'Planning the rest of the day' }
    let state: RunState | undefined
    try {
      state = await work(record, from.state, replan)
    } finally {
      if (day.key === key) busy.value = undefined
    }
    if (!state || state === from.state || day.key !== key) return false
    // An input changed meanwhile, so the result no longer holds.
    if (day.record !== record) return turn === mine && act(action, work)
    void store(run.advanced(from, state, action))
    return true
  }

  /** Works out the current step's instruction where that takes no word from the planner. */
  async function instruct(): Promise<void> {
    const { record } = day
    const state = current.value?.state
    if (!record || !state || closed.value || run.hasInstruction(state)) return
    if (state.outdated || run.knownSun(record, state) !== undefined) await act(undefined, run.replanned)
  }

  const enterReading = (mwh?: number): Promise<boolean> =>
    act('the solar reading', (r, s, replan) => run.replanned(r, run.withReading(r, s, mwh), replan))

  async function accept(): Promise<void> {
    const state = current.value?.state
    if (state && run.hasInstruction(state) && (await act(`accepting ${clock(state.now)}`, (_, s) => run.accepted(s))))
      await instruct()
  }

  async function skipTo(to: number): Promise<void> {
    await act(`skipping to ${clock(to)}`, (r, s, replan) =>
      run.skipped(r, s, to, replan, (now) => {
        busy.value = { label: `Going through ${clock(now)}`, done: (now - s.now) / (to - s.now) }
      }),
    )
    if (current.value?.state.now === to) await instruct()
  }

  /** `replacing` is the place of a report that these take over from. */
  const report = (events: DayEvent[], replacing = -1): Promise<boolean> =>
    act('the report', async (record, from, replan) => {
      let state: RunState | undefined = withoutReport(from, replacing)
      for (const event of events) state = state && (await run.reported(record, state, event, replan))
      return state && { ...state, before: { steps: from.result.steps, cost: from.result.cost } }
    })

  const withdraw = (index: number): Promise<boolean> =>
    act('taking back the report', (r, s, replan) => run.replanned(r, withoutReport(s, index), replan))

  const endNow = (index: number): Promise<boolean> =>
    act('ending the event', (r, s, replan) => run.replanned(r, endedNow(s, index), replan))

  const updateForecast = (forecast: DayForecast): Promise<boolean> =>
    act('the newer forecast', (r, s, replan) => run.replanned(r, run.withUpdate(r, s, forecast), replan))

  function cancel(): void {
    turn = undefined
    job.reset()
  }

  async function goBack(to: run.Run | undefined): Promise<void> {
    if (busy.value) return
    job.reset()
    await Promise.all([store(to), instruct()])
  }

  const undo = (): Promise<void> => goBack(current.value && run.undone(current.value))
  const startAgain = (): Promise<void> => goBack(undefined)
  const retry = async (): Promise<unknown> => again?.()

  watch(
    () => day.key,
    () => {
      cancel()
      busy.value = undefined
    },
    { flush: 'sync' },
  )

  return {
    current,
    closed,
    busy,
    problem,
    instruct,
    enterReading,
    accept,
    skipTo,
    report,
    withdraw,
    endNow,
    updateForecast,
    undo,
    startAgain,
    retry,
    cancel,
  }
})
