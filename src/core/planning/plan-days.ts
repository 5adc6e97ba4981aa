import { InputError, unlessFailed } from '../errors'
import { priceBlindCosts } from '../explain/price-blind'
import { explainTask } from '../explain/shortfalls'
import { weekReasons } from '../explain/week'
import { effortOf } from '../methods'
import { daysOf, inputOver, type DayInput } from '../model/input'
import { problemOf, type Problem } from '../model/problem'
import { replay } from '../model/replay/replay'
import type { DayResult, Shortfall } from '../model/schedule'
import { choicesOf } from '../model/size-limit'
import { range, sum } from '../numbers'
import type { Runner } from '../parallel'
import type { Plan, PlanProgress } from '../plan/plan'
import type { PlannedDay, WeekPlan } from '../plan/week'
import { carryOver } from '../site/opening'
import { interval, type Interval } from '../statistics'
import { dayText } from '../time/horizon'
import { WEEK } from '../tuning'
import { addBids } from './auction/choose-bids'
import type { PriceScenarios } from './auction/priced'
import { makePlan } from './make-plan'
import { planHeld } from './plan-held'
import { firstPlanOfDays } from './week/first-plan'
import { walkDays, type DayToOrder, type WalkOptions } from './week/walk'

export interface DaysRequest extends Omit<WalkOptions, 'orderedOnly'> {
  day: DayInput
  /** From `lookAhead`, where the first day's prices are still to come. */
  priceScenarios?: PriceScenarios
}

/** Plans the input's days, and orders the first `orderDays` of them. */
export async function planDays(
  request: DaysRequest,
  runner: Runner,
  report: (progress: PlanProgress) => void,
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
    const made = await makePlan({ ...options, day: input, outdated: true }, runner, report, { interimPlans })
    const plan = { ...(await bid(made, input, input, 0)), savingOnPriceBlind: savingOf(problem, made) }
    return { ...plan, days: layOutDays(input, [plan], plan.steps) }
  }

  const share = WEEK.schedulingShare / (WEEK.schedulingShare + orderDays)
  const phase = count > 1 ? `Scheduling ${count} days` : 'Scheduling the machines'
  let last: PlanProgress = { phase, done: 0 }
  let hasOffered = false
  const tell = (progress: PlanProgress): void => {
    hasOffered ||= progress.best !== undefined
    report((last = { ...progress, done: Math.max(last.done, progress.done) }))
  }
  tell(last)
  // Taking one day's plan early would leave the other ordered days without theirs.
  const interim = { interimPlans: interimPlans && orderDays === 1 }
  const waits = interim.interimPlans && !options.held && effortOf(options) !== 'quick'
  const offer = (best: Plan): void => void (hasOffered || tell({ phase: last.phase, done: last.done, best }))
  // The final plan does not depend on an offer, so one that fails is only missed.
  const offered = waits && firstPlanOfDays(input, options, runner).then(offer, () => undefined)
  async function order({ index, day, days, previous, keep }: DayToOrder): Promise<Plan> {
    const name = orderDays > 1 ? `${dayText(problem.horizon, day.date)}: ` : ''
    const hear = (news: PlanProgress): void =>
      tell({ ...news, phase: name + news.phase, done: share + (0.95 * (1 - share) * (index + news.done)) / orderDays })
    const own = { ...options, day, previous, keep }
    const plan = await (options.held ? planHeld(own, runner, hear) : makePlan(own, runner, hear, interim))
    if (days.estimated?.prices) tell({ phase: `${name}Trying the order on sampled prices`, done: last.done })
    return bid(plan, days, day, index)
  }
  const { ordered, steps } = await walkDays(input, { ...options, orderDays }, runner, order, (part) =>
    tell({ phase, done: share * part }),
  )
  await offered
  const whole = replay(problem, steps)
  const savingOnPriceBlind = savingOf(problem, whole)
  const plans = ordered.map(({ decided }) => ({ ...decided, savingOnPriceBlind }))
  const laidOut = layOutDays(input, plans, steps)
  const days = await Promise.all(
    laidOut.map(async (day, k) =>
      k && day.shortfalls.length ? { ...day, shortfalls: await explainLater(input, laidOut, k, runner) } : day,
    ),
  )
  const week = { cost: whole.cost, warnings: whole.warnings, reasons: weekReasons(problem, whole) }
  return { ...plans[0], days, ...(count > 1 && { week }) }
}

/** The days' goods move between them, so only their mean saving says anything. */
function savingOf(problem: Problem, result: DayResult): Interval {
  const blind = priceBlindCosts(problem, result)
  return interval([(sum(blind) - result.cost) / blind.length])
}

/** Each day on its own, from the close of the one before. */
function layOutDays(input: DayInput, plans: Plan[], steps: Plan['steps']): PlannedDay[] {
  let { opening } = input
  let from = 0
  return daysOf(input).map((facts, k, all): PlannedDay => {
    const problem = problemOf(inputOver(input, [facts], opening, { ofLaterDays: true }))
    const own = steps.slice(from, (from += problem.steps))
    const shared = { date: facts.date, estimated: facts.estimated, opening, prices: problem.prices.dayAhead }
    const day: PlannedDay =
      k < plans.length
        ? { ...shared, ...plans[k], ordered: true }
        : { ...shared, ...replay(problem, own), ordered: false }
    if (all[k + 1]) opening = carryOver(input.site, day.closing, facts.date, all[k + 1].date)
    return day
  })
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
