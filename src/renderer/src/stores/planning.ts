import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import type { Plan } from '../../../core/plan/plan'
import { filesOf } from '../../../workflow/order'
import { cautionOf } from '../../../workflow/record'
import { formatDate } from '../lib/format'
import { useJob } from '../lib/use-job'
import { useDay } from './day'
import { useDays } from './days'
import { removeDocument, saveDocument } from './documents'
import { useToasts } from './toasts'

/** The search for an order. It goes on while the planner looks at other screens and days. */
export const usePlanning = defineStore('planning', () => {
  const [day, toasts, router] = [useDay(), useToasts(), useRouter()]
  const job = useJob('plan')
  /** The day that the last search was for. */
  const target = shallowRef('')
  const best = shallowRef<Plan>()
  const bounds = shallowRef<number[]>([])
  /** The bounds are then on the cautious objective, and say nothing of the average cost. */
  const cautious = shallowRef(false)
  let searchedDay = ''
  let keep: ((plan: Plan) => Promise<void>) | undefined

  const running = computed(() => job.running && target.value === day.key)
  const problem = computed(() => (target.value === day.key ? job.problem : undefined))
  const progress = computed(() => job.progress)
  const possible = computed(() => !!day.input && !day.started)

  async function start(): Promise<void> {
    const { record, input, key, siteId } = day
    if (!record || !input || !siteId || !possible.value) return
    const asked = { strategy: record.choices.strategy, caution: cautionOf(record.choices) }
    if (job.running && target.value !== key)
      toasts.fail(`The search for ${searchedDay} was stopped: one day is planned at a time.`)
    searchedDay = formatDate(record.date)
    target.value = key
    best.value = undefined
    bounds.value = []
    cautious.value = asked.caution > 0
    const watched = (): boolean => key === day.key && router.currentRoute.value.path === '/strategy'
    keep = async ({ policy, ...result }) => {
      const plan = { input: { ...input, site: record.site }, asked, files: filesOf(record), result }
      if (!(await useDays().send(siteId, { kind: 'plan', date: record.date, plan }))) return
      void (policy ? saveDocument('policy', key, policy) : removeDocument('policy', key))
      if (watched()) await router.push('/purchases')
      else toasts.say(`The plan for ${formatDate(record.date)} is ready.`)
    }
    // Planning again with nothing changed must give the same plan, so only a changed input starts from the last.
    const sameMethod = record.plan?.asked.strategy === asked.strategy
    const previous = sameMethod && day.stale.length ? record.plan?.result.steps : undefined
    const plan = await job.run({ ...asked, day: input, previous, carriesOver: true }, (report) => {
      best.value = report.best ?? best.value
      if (report.bound !== undefined) bounds.value = [...bounds.value, report.bound]
    })
    if (plan) await keep(plan)
    else if (job.problem && !watched())
      toasts.fail(`${formatDate(record.date)} was not planned. ${job.problem.message}`)
  }

  /** From another step. A search that is under way goes on. */
  async function startAndWatch(): Promise<void> {
    await router.push('/strategy')
    if (!running.value) await start()
  }

  async function takeBest(): Promise<void> {
    if (!best.value || !job.running) return
    job.cancel()
    await keep?.({ ...best.value, why: 'The search was stopped early. This is the best order that it had found.' })
  }

  return {
    running,
    problem,
    progress,
    possible,
    best,
    bounds,
    cautious,
    start,
    startAndWatch,
    takeBest,
    cancel: job.cancel,
  }
})
