import { InputError, unlessFailed } from '../errors'
import { explainTask } from '../explain/shortfalls'
import { daysOf, inputOver, type DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import type { Shortfall } from '../model/schedule'
import { choicesOf } from '../model/size-limit'
import { range } from '../numbers'
import type { Runner } from '../parallel'
import type { Plan, PlanProgress } from '../plan/plan'
import type { PlannedDay, WeekPlan } from '../plan/week'
import { dayText } from '../time/horizon'
import { WEEK } from '../tuning'
import { addBids } from './auction/choose-bids'
import type { PriceScenarios } from './auction/priced'
import { makePlan } from './make-plan'
import { planHeld } from './plan-held'
import { weekPlanOf } from './week/lay-out'
import { Offers } from './week/offers'
import { walkDays, type DayToOrder, type WalkOptions } from './week/walk'

export interface DaysRequest extends Omit<WalkOptions, 'orderedOnly' | 'floorsOnly'> {
  day: DayInput
  /** From `lookAhead`, where the first day's prices are still to come. */
  priceScenarios?: PriceScenarios
}

/** Plans the input's days, and orders the first `orderDays` of them. */
export async function planDays(
  request: DaysRequest,
  runner: Runner,
  report: (progress: PlanProgress<WeekPlan>) => void,
  { interimPlans = true } = {},
): Promise<WeekPlan> {
  const { day: input, orderDays = 1, priceScenarios = [], ...options } = request
  const problem = problemOf(input)
  const count = problem.horizon.days.length
  if (orderDays > count)
    throw new InputError(
      `A plan of ${count} ${count === 1 ? 'day' : 'days'} cannot order ${orderDays}. Plan more days, or order fewer.`,
    )
  const bid = (plan: Plan, days: DayInput, day: DayInput, index: number): Promise<Plan> => {
    const planned = { day: { ...day, worth: plan.worth }, steps: plan.steps }
    return addBids(
      plan,
      { ...options, days, planned, scenarios: priceScenarios.map((path) => path.slice(index)) },
      runner,
    )
  }
  if (count === 1 && !input.placedMwh && !options.held) {
    const alone = (decided: Plan): WeekPlan =>
      weekPlanOf(input, { ordered: [{ day: input, decided }], steps: decided.steps })
    const hear = (news: PlanProgress): void => report({ ...news, best: news.best && alone(news.best) })
    const made = await makePlan({ ...options, day: input, outdated: true }, runner, hear, { interimPlans })
    return alone(await bid(made, input, input, 0))
  }

  const share = WEEK.schedulingShare / (WEEK.schedulingShare + orderDays)
  const phase = count > 1 ? `Scheduling ${count} days` : 'Scheduling the machines'
  let last: PlanProgress<WeekPlan> = { phase, done: 0 }
  const tell = (progress: PlanProgress): void => {
    last = { ...progress, best: undefined, done: Math.max(last.done, progress.done) }
    report(last)
  }
  tell(last)
  const offers =
    interimPlans && !options.held
      ? new Offers(input, { ...options, orderDays }, runner, (best) =>
          report({ phase: last.phase, done: last.done, best }),
        )
      : undefined
  // With no core to spare for the window, the two searches would slow each other by half.
  const waited = offers && (runner.cores ?? 1) <= 2 ? WEEK.firstOfferShare : 0
  offers?.roughly((part) => waited && tell({ phase, done: share * waited * part }))
  if (waited) await offers?.ended()
  async function order({ index, day, days, steps, previous, keep }: DayToOrder): Promise<Plan> {
    if (!index && !keep) offers?.of(steps)
    const name = orderDays > 1 ? `${dayText(problem.horizon, day.date)}: ` : ''
    const hear = (news: PlanProgress): void =>
      tell({ ...news, phase: name + news.phase, done: share + (0.95 * (1 - share) * (index + news.done)) / orderDays })
    const own = { ...options, day, previous, keep }
    const plan = await (options.held
      ? planHeld(own, runner, hear)
      : makePlan(own, runner, hear, { interimPlans: false }))
    if (days.estimated?.prices) tell({ phase: `${name}Trying the order on sampled prices`, done: last.done })
    return bid(plan, days, day, index)
  }
  const walk = await walkDays(input, { ...options, orderDays }, runner, order, (part) =>
    tell({ phase, done: share * (waited + (1 - waited) * part) }),
  )
  await offers?.ended()
  const plan = weekPlanOf(input, walk)
  const days = await Promise.all(
    plan.days.map(async (day, k) =>
      k && day.shortfalls.length ? { ...day, shortfalls: await explainLater(input, plan.days, k, runner) } : day,
    ),
  )
  return { ...plan, days }
}

/** A later day's shortfall may have its cause on the days before it, so as many of those are tried as is quick. */
async function explainLater(input: DayInput, days: PlannedDay[], last: number, runner: Runner): Promise<Shortfall[]> {
  const affordable = Math.floor(WEEK.explainedChoices / (1 + choicesOf(input.site, days[last].steps.length)))
  const span = range(Math.max(0, last + 1 - Math.max(1, affordable)), last + 1)
  const facts = daysOf(input)
  const day = inputOver(
    input,
    span.map((k) => facts[k]),
    days[span[0]].opening,
    { ofLaterDays: true },
  )
  const request = { day, steps: span.flatMap((k) => days[k].steps), now: 0, date: days[last].date }
  const result = await unlessFailed(runner.run(explainTask, request), () => {})
  return result?.shortfalls.filter(({ date = request.date }) => date === request.date) ?? days[last].shortfalls
}
