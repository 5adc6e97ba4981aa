import { DEFAULT_SEED, effortOf, heedsCaution, type PlanOptions } from '../methods'
import type { DayInput } from '../model/input'
import type { Step } from '../model/schedule'
import type { Runner } from '../parallel'
import type { Decision, Plan, PlanProgress } from '../plan/plan'
import { decide } from '../strategies/decide'
import { assess } from './assess'
import { review, searchWithoutOrder, type ReviewRequest } from './review'

/** The share of the progress bar that deciding takes; judging the decision takes the rest. */
const DECIDING = 0.8
const REVIEWING = 'Trying the order on sampled days'

/** Decides, and adds all that a planner reviews: the expected cost, the saving, the price of caution, limit prices. */
export async function makePlan(
  request: PlanOptions & { day: DayInput; previous?: Step[]; outdated?: boolean },
  runner: Runner,
  report: (progress: PlanProgress) => void,
  { interimPlans = true } = {},
): Promise<Plan> {
  const { day, strategy, seed = DEFAULT_SEED } = request
  const caution = heedsCaution(strategy) ? (request.caution ?? 0) : 0
  const effort = effortOf(request)
  let progress: PlanProgress = { phase: 'Starting', done: 0 }
  const tell = (news: Partial<PlanProgress>): void => {
    progress = { ...progress, ...news, done: Math.max(progress.done, news.done ?? 0), best: undefined }
    report({ ...progress, best: news.best })
  }
  const offers: Promise<void>[] = []
  const offer = (decision: Decision): void => {
    const assessed = assess({ ...day, worth: decision.worth }, decision.steps, seed, runner, { effort: 'quick' })
    const offered = Promise.all([assessed, offers.at(-1)]).then(([assessment]) =>
      tell({ best: { ...decision, ...assessment, seed, caution } }),
    )
    // The final plan does not depend on an offer, so one that fails is only missed.
    offers.push(offered.catch(() => undefined))
  }
  let withoutOrder: ReviewRequest['withoutOrder']
  const begun = (valued: DayInput): void => {
    withoutOrder = searchWithoutOrder({ day: valued, seed, effort }, runner, request.previous)
    // The review hears of a failure, unless the decision has failed before it.
    withoutOrder.catch(() => {})
  }
  const carefree = caution ? decide(day, { ...request, caution: 0 }, runner) : undefined
  const deciding = decide(day, { ...request, caution, carefree }, runner, {
    report: (news) => tell({ ...news, done: DECIDING * news.done }),
    offer: interimPlans ? offer : undefined,
    begun: strategy === 'none' ? undefined : begun,
  })
  const [decision, bold] = await Promise.all([deciding, carefree])
  tell({ phase: REVIEWING, done: DECIDING })
  const plan = await review({ day, decision, carefree: bold, withoutOrder, seed, caution, effort }, runner, (done) =>
    tell({ done: DECIDING + (1 - DECIDING) * done }),
  )
  await Promise.all(offers)
  return plan
}
