import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import { roundTyped } from '../../../../core/model/grid/order'
import { problemOf } from '../../../../core/model/problem'
import { worthOfPlan } from '../../../../core/model/worth'
import { sameMwh, type StoredPlan } from '../../../../workflow/order'
import { plannedMwh, plannedInput } from '../../../../workflow/record'
import { useJob, type Job } from '../../lib/use-job'
import { useDay } from '../../stores/day'

/** A change by hand on its way into the plan. */
export interface Edit {
  unsettled: ComputedRef<boolean>
  job: Pick<Job<'assess'>, 'running' | 'problem'>
  /** Works out the typed order's day and cost, and puts them into the plan. */
  assess(): Promise<void>
  /** Back to the last order whose cost is known. */
  discard(): void
  /** Back to the strategy's own order. */
  restore(): void
}

export interface OrderEdit extends Edit {
  /** As typed, also while its cost is being worked out. */
  mwh: ComputedRef<number[]>
  setMw(steps: number[], mw: number): Promise<void>
}

export function useOrderEdit(plan: () => StoredPlan): OrderEdit {
  const day = useDay()
  const job = useJob('assess')
  const typed = shallowRef<number[]>()
  const mwh = computed(() => typed.value ?? plannedMwh(plan().edited ?? plan().result))

  function discard(): void {
    job.reset()
    typed.value = undefined
  }

  function restore(): void {
    discard()
    day.send({ kind: 'edit-plan', edited: undefined })
  }

  async function assess(): Promise<void> {
    const { result } = plan()
    const valued = { ...plannedInput(plan()), worth: worthOfPlan(result) }
    const edited = await job.run({ day: valued, orderMwh: mwh.value, previous: result.steps, seed: result.seed })
    if (!edited) return
    day.send({ kind: 'edit-plan', edited })
    discard()
  }

  async function setMw(steps: number[], mw: number): Promise<void> {
    const { input, result } = plan()
    const problem = problemOf(plannedInput(plan()))
    const order = mwh.value.map((each, t) =>
      steps.includes(t) ? roundTyped(problem, t, (mw * input.site.stepMinutes) / 60) : each,
    )
    if (order.every((each, k) => sameMwh(each, result.steps[k].dayAheadMwh))) return restore()
    typed.value = order
    await assess()
  }

  watch(() => plan().result, discard)

  return { mwh, unsettled: computed(() => !!typed.value), job, setMw, assess, discard, restore }
}
