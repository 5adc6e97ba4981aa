import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import { dayKey, type DayRecord } from '../../../contract/day-record'
import type { Failure } from '../../../contract/outcome'
import { InputError } from '../../../core/errors'
import type { Step } from '../../../core/model/schedule'
import type { Plan } from '../../../core/plan/plan'
import { amendPlans, type WeekPlan } from '../../../core/plan/week'
import { hasCleared } from '../../../workflow/auction/clearing'
import { handedOutFrom } from '../../../workflow/moves/handed-out'
import { daysAheadOf, lacksPrices, type WeekOptions } from '../../../workflow/week/known'
import { orderedDays, planCommands, prepareSearch, weekOf, type Search } from '../../../workflow/week/plan'
import { formatDate, withLocalDates } from '../lib/format'
import { STOPPED_EARLY } from '../lib/methods'
import { useJob } from '../lib/use-job'
import { useDay } from './day'
import { useDays } from './days'
import { removeDocument, saveDocument } from './documents'
import { useOutlook } from './outlook'
import { useToasts } from './toasts'
import { useWeeks } from './weeks'

/** The search for an order. It goes on while the planner looks at other screens and days. */
export const usePlanning = defineStore('planning', () => {
  const [day, toasts, router, weeks] = [useDay(), useToasts(), useRouter(), useWeeks()]
  const job = useJob('plan')
  /** The day that the last search was for. */
  const target = shallowRef('')
  const best = shallowRef<WeekPlan>()
  const bounds = shallowRef<number[]>([])
  /** The bounds are then on the cautious objective, and say nothing of the average cost. */
  const cautious = shallowRef(false)
  /** Set while a search waits for its outlook. */
  const preparing = shallowRef<symbol>()
  const refusal = shallowRef<Failure>()
  let searchedDay = ''
  let keep: ((plan: Plan) => Promise<void>) | undefined

  const busy = computed(() => job.running || !!preparing.value)
  const running = computed(() => busy.value && target.value === day.key)
  const problem = computed(() => (target.value === day.key ? (refusal.value ?? job.problem) : undefined))
  const progress = computed(() => job.progress)
  const possible = computed(() => !!day.input && !day.started)

  async function prepare(siteId: string, record: DayRecord, options: WeekOptions): Promise<Search | Failure | void> {
    const days = day.around
    if (!days) return
    const looks =
      daysAheadOf(days, record) > 1 ||
      !!record.priceForecast ||
      lacksPrices(record) ||
      options.keepOrder ||
      hasCleared(record)
    const outcome = looks ? await useOutlook().ask(siteId, days, record.date, options) : undefined
    if (outcome && outcome.status !== 'done') return outcome.status === 'cancelled' ? undefined : outcome
    try {
      return prepareSearch(days, record.date, outcome?.value)
    } catch (error) {
      if (error instanceof InputError) return { status: 'refused', message: withLocalDates(error.message) }
      throw error
    }
  }

  /** The day's last schedule, and that of the days after it where they were planned with it. */
  async function lastSteps(siteId: string, { date, plan }: DayRecord, { request }: Search): Promise<Step[] | void> {
    if (plan?.asked.strategy !== request.strategy) return
    if (plan.week) await weeks.load(siteId, date)
    const week = weeks.covering(siteId, date)
    const later = week && week.madeAt === plan.week?.madeAt ? week.days.filter((each) => each.date > date) : []
    return [plan.result, ...later.slice(0, request.day.later?.length ?? 0)].flatMap(({ steps }) => steps)
  }

  async function store(siteId: string, search: Search, plan: Plan): Promise<boolean> {
    const madeAt = new Date().toISOString()
    if (!(await useDays().send(siteId, planCommands(search, plan, madeAt)))) return false
    for (const { date, policy } of orderedDays(search, plan)) {
      const key = dayKey(siteId, date)
      void (policy ? saveDocument('policy', key, policy) : removeDocument('policy', key))
    }
    await weeks.keep(siteId, search.request.day.date, weekOf(search, plan, madeAt))
    return true
  }

  async function start(options: WeekOptions = {}): Promise<void> {
    const { record, key, siteId, stale } = day
    if (!record || !siteId || !possible.value) return
    if (busy.value && target.value !== key)
      toasts.fail(`The search for ${searchedDay} was stopped: one day is planned at a time.`)
    job.reset()
    searchedDay = formatDate(record.date)
    target.value = key
    best.value = refusal.value = undefined
    bounds.value = []
    const watched = (): boolean => key === day.key && router.currentRoute.value.path === '/strategy'
    const fail = ({ message }: Failure): void =>
      void (watched() || toasts.fail(`${formatDate(record.date)} was not planned. ${message}`))
    const turn = (preparing.value = Symbol())
    const search = await prepare(siteId, record, options)
    // Planning again with nothing changed must give the same plan, so only a changed input starts from the last.
    const changed = stale.length > 0 || options.keepOrder
    const previous =
      (search && 'request' in search && changed && (await lastSteps(siteId, record, search))) || undefined
    if (preparing.value !== turn) return
    preparing.value = undefined
    if (!search) return
    if (!('request' in search)) return fail((refusal.value = search))
    cautious.value = search.request.caution > 0
    keep = async (plan) => {
      if (!(await store(siteId, search, plan))) return
      if (watched()) await router.push('/purchases')
      else toasts.say(`The plan for ${formatDate(record.date)} is ready.`)
    }
    const { effort } = record.choices
    const handedOut = handedOutFrom(search.days, record.date)
    const plan = await job.run({ ...search.request, effort, previous, handedOut, carriesOver: true }, (report) => {
      best.value = report.best ?? best.value
      if (report.bound !== undefined) bounds.value = [...bounds.value, report.bound]
    })
    if (plan) await keep(plan)
    else if (job.problem) fail(job.problem)
  }

  /** From another step. A search that is under way goes on. */
  async function startAndWatch(): Promise<void> {
    await router.push('/strategy')
    if (!running.value) await start()
  }

  async function takeBest(): Promise<void> {
    if (!best.value || !job.running) return
    job.cancel()
    await keep?.(amendPlans(best.value, () => ({ why: STOPPED_EARLY })))
  }

  function cancel(): void {
    preparing.value = undefined
    job.cancel()
  }

  return { running, problem, progress, possible, best, bounds, cautious, start, startAndWatch, takeBest, cancel }
})
