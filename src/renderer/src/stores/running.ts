import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { DayForecast } from '../../../contract/day-record'
import { failureOf } from '../../../contract/outcome'
import type { DayEvent } from '../../../core/model/input'
import type { Policy } from '../../../core/plan/plan'
import { followsClock } from '../../../workflow/clock'
import { isClosed } from '../../../workflow/record'
import * as run from '../../../workflow/run'
import { workOut, type DayTask } from '../../../workflow/tasks'
import { edgeLabels } from '../../../workflow/times'
import { useJob } from '../lib/use-job'
import { useClock } from './clock'
import { useDay } from './day'
import { loadDocument } from './documents'

/** Steps through the open day. Each action is worked out in full before it is saved, so a failure changes nothing. */
export const useRunning = defineStore('running', () => {
  const day = useDay()
  const job = useJob('replan')
  const current = computed(() => (day.input && day.record ? run.runOf(day.record) : undefined))
  const closed = computed(() => !!day.record && isClosed(day.record))
  /** The clock moves the day on, and the keeper plans it again. */
  const byClock = computed(() => !!day.record && followsClock(day.record, useClock().nowMs))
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

  /** Gives whether it was done. */
  async function act(task: DayTask): Promise<boolean> {
    const { record } = day
    const from = current.value
    if (!record || !from || busy.value) return false
    const [mine, key] = [(turn = {}), day.key]
    const replan: run.Replan = async (request) => {
      const policy = await policyOfDay()
      return turn === mine ? job.run({ ...request, policy }) : undefined
    }
    job.reset()
    again = async () => (await act(task)) && instruct()
    busy.value = { label: 'Planning the rest of the day' }
    const onStep = (now: number, to: number): void => {
      const first = from.state.now
      if (to > first + 1) busy.value = { label: `Going through ${clock(now)}`, done: (now - first) / (to - first) }
    }
    const command = await workOut(record, task, { replan, onStep })
      .catch((error: unknown) => void (job.problem = failureOf(error)))
      .finally(() => {
        if (day.key === key) busy.value = undefined
      })
    if (!command || day.key !== key) return false
    // An input changed meanwhile, so the result no longer holds.
    if (day.record !== record) return turn === mine && act(task)
    day.send(command)
    return true
  }

  /** Works out the current step's instruction where that takes no word from the planner. */
  async function instruct(): Promise<void> {
    const { record } = day
    const state = current.value?.state
    if (!record || !state || closed.value || byClock.value || run.hasInstruction(state)) return
    if (state.outdated || run.knownSun(record, state) !== undefined) await act({ kind: 'instruct' })
  }

  const enterReading = (mwh?: number): Promise<boolean> => act({ kind: 'read', mwh })

  async function accept(): Promise<void> {
    const state = current.value?.state
    if (state && run.hasInstruction(state) && (await act({ kind: 'step' }))) await instruct()
  }

  async function skipTo(to: number): Promise<void> {
    await act({ kind: 'step', to })
    if (current.value?.state.now === to) await instruct()
  }

  const report = (events: DayEvent[], replacing?: number): Promise<boolean> => act({ kind: 'event', events, replacing })
  const withdraw = (index: number): Promise<boolean> => act({ kind: 'withdraw', index })
  const endNow = (index: number): Promise<boolean> => act({ kind: 'end-event', index })
  const updateForecast = (forecast: DayForecast): Promise<boolean> => act({ kind: 'update-forecast', forecast })

  function cancel(): void {
    turn = undefined
    job.reset()
  }

  async function goBack(kind: 'undo' | 'restart'): Promise<void> {
    if (busy.value) return
    job.reset()
    day.send({ kind })
    await instruct()
  }

  const undo = (): Promise<void> => goBack('undo')
  const startAgain = (): Promise<void> => goBack('restart')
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
    byClock,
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
