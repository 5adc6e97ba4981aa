import { assess, assessmentDays } from './assess'
import { limitPricesTask } from '../simulation/limit-prices'
import { netCosts, pairedInterval, worstTenth } from '../statistics'
import { explained } from '../explain/shortfalls'
import { DEFAULT_SEED, heedsCaution, type PlanOptions } from '../methods'
import type { DayInput } from '../model/input'
import type { Step } from '../model/schedule'
import type { Runner } from '../parallel'
import { decide } from '../strategies/decide'
import { closingWorth } from '../strategies/leftover'
import { meanDayTask } from '../strategies/mean-day'
import type { Assessment, Decision, Plan, PlanProgress } from '../plan/plan'

/** The share of the progress bar that deciding takes; judging the decision takes the rest. */
const DECIDING = 0.9

/** Decides, and adds all that a planner reviews: the expected cost, the saving, the price of caution, limit prices. */
export async function makePlan(
  request: PlanOptions & { day: DayInput; previous?: Step[] },
  runner: Runner,
  report: (progress: PlanProgress) => void,
  { interimPlans = true } = {},
): Promise<Plan> {
  const { day, strategy, seed = DEFAULT_SEED } = request
  const caution = heedsCaution(strategy) ? (request.caution ?? 0) : 0
  const planOf = async (decision: Decision): Promise<Plan> => ({
    ...decision,
    ...(await assess({ ...day, worth: decision.worth }, decision.steps, seed, runner)),
    seed,
    caution,
  })
  let progress: PlanProgress = { phase: 'Starting', done: 0 }
  const tell = (news: Partial<PlanProgress>): void => {
    progress = { ...progress, ...news, best: undefined }
    report({ ...progress, best: news.best })
  }
  const offers: Promise<void>[] = []
  const offer = (decision: Decision): void => {
    const offered = Promise.all([planOf(decision), offers.at(-1)]).then(([best]) => tell({ best }))
    // The final plan does not depend on an offer, so one that fails is only missed.
    offers.push(offered.catch(() => undefined))
  }
  const carefree = caution ? decide(day, { ...request, caution: 0 }, runner) : undefined
  const deciding = decide(day, { ...request, caution, carefree }, runner, {
    report: (news) => tell({ ...news, done: Math.max(progress.done, DECIDING * news.done) }),
    offer: interimPlans ? offer : undefined,
  })
  const nothingAhead = async (): Promise<Assessment> => {
    const valued = { ...day, worth: (await closingWorth(day, request, runner)).worth }
    const steps = await runner.run(meanDayTask, { day: valued, orderMwh: day.outcomes.map(() => 0), effort: 'normal' })
    return assess(valued, steps, seed, runner)
  }
  const reviewed = async (): Promise<Plan> => {
    const decision = await deciding
    tell({ phase: 'Trying the order on sampled days', done: DECIDING })
    const valued = { ...day, worth: decision.worth }
    const suns = assessmentDays(day, seed).slice(0, 10)
    const [plan, limitPrices] = await Promise.all([
      planOf(decision).then((assessed) => explained(valued, assessed, 0, runner)),
      runner.run(limitPricesTask, { day: valued, steps: decision.steps, suns }),
    ])
    return { ...plan, limitPrices }
  }
  const [plan, without, bold] = await Promise.all([
    reviewed(),
    strategy === 'none' ? undefined : nothingAhead(),
    carefree?.then(planOf),
  ])
  await Promise.all(offers)
  return {
    ...plan,
    saving: without && pairedInterval(netCosts(without), netCosts(plan)),
    cautionEffect: bold && {
      extraOnAverage: pairedInterval(netCosts(plan), netCosts(bold)),
      savedOnWorstTenth: worstTenth(netCosts(bold)) - worstTenth(netCosts(plan)),
    },
  }
}
