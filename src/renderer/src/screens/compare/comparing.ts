import { refThrottled } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, reactive, shallowRef, watch } from 'vue'
import {
  DEFAULT_COMPARE_DAYS,
  type CompareRequest,
  type Comparison,
  type ErrorKind,
} from '../../../../core/studies/compare/comparison'
import { CONTROLLERS, STRATEGIES, type ControllerName, type StrategyName } from '../../../../core/methods'
import { sameData } from '../../../../workflow/same-data'
import { useJob } from '../../lib/use-job'
import { useDay } from '../../stores/day'
import { usePriceScenarios } from '../../stores/price-scenarios'

export interface CompareRun {
  request: CompareRequest
  comparison: Comparison
  finished: boolean
}

/** Drawing five charts for every day that comes in would take a core from the solvers. */
const REDRAW_MS = 1000

/** The comparison of the open day. It runs on while another screen is shown. */
export const useComparing = defineStore('comparing', () => {
  const day = useDay()
  const job = useJob('compare')
  const setup = reactive({
    strategies: [...STRATEGIES] as StrategyName[],
    controllers: [day.record?.choices.controller ?? 'auto'] as ControllerName[],
    days: DEFAULT_COMPARE_DAYS,
    tau: day.record?.choices.tau ?? 2,
    errors: 'persistent' as ErrorKind,
  })
  const latest = shallowRef<CompareRun>()
  const throttled = refThrottled(latest, REDRAW_MS)
  const shown = computed(() =>
    job.running && latest.value && throttled.value?.request === latest.value.request ? throttled.value : latest.value,
  )
  /** The last finished run on each kind of errors, so that the switch goes back at once. */
  let finished: Partial<Record<ErrorKind, CompareRun>> = {}

  const request = computed((): CompareRequest | undefined => {
    if (!day.input || !day.record) return undefined
    const { caution, effort, steadyThreshold, outlookUpdate } = day.record.choices
    const controllers = CONTROLLERS.filter((name) => setup.controllers.includes(name))
    const methods = STRATEGIES.filter((name) => setup.strategies.includes(name)).flatMap((strategy) =>
      controllers.map((controller) => ({ strategy, controller })),
    )
    const { days, tau, errors } = setup
    return { day: day.input, methods, days, tau, errors, caution, effort, steadyThreshold, outlookUpdate }
  })
  const stale = computed(() => {
    const [then, now] = [latest.value?.request, request.value]
    return !!then && !sameData([then.day, then.caution], [now?.day, now?.caution])
  })

  async function start(): Promise<void> {
    const asked = request.value
    if (!asked?.methods.length) return
    latest.value = undefined
    const priceScenarios = await usePriceScenarios().ofOpenDay()
    if (!sameData(asked, request.value)) return
    const comparison = await job.run({ ...asked, priceScenarios }, (progress) => {
      latest.value = { request: asked, comparison: progress.comparison, finished: false }
    })
    if (comparison) latest.value = finished[comparison.errors] = { request: asked, comparison, finished: true }
  }

  function judgeOn(errors: ErrorKind): void {
    if (errors === setup.errors) return
    setup.errors = errors
    const known = finished[errors]
    if (known && sameData(known.request, request.value)) {
      job.reset()
      latest.value = known
    } else if (latest.value ?? job.running) void start()
  }

  watch(
    () => day.key,
    () => {
      job.reset()
      latest.value = undefined
      finished = {}
    },
  )

  return { setup, job, request, shown, stale, start, judgeOn }
})
