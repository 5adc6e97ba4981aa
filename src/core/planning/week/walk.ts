import { unlessFailed } from '../../errors'
import { isCertain } from '../../forecast/forecast'
import { effortOf, heedsCaution, type PlanOptions } from '../../methods'
import { daysOf, type DayInput } from '../../model/input'
import { problemOf } from '../../model/problem'
import { replay } from '../../model/replay/replay'
import type { DayResult, Step } from '../../model/schedule'
import { orderedStock } from '../../model/stock/layout'
import type { Worth } from '../../model/worth'
import { sum } from '../../numbers'
import type { Runner } from '../../parallel'
import type { Decision } from '../../plan/plan'
import { methodFor } from '../../search/method'
import { WEEK } from '../../tuning'
import { daysAfter, firstDayOf, midnightTask } from './midnight'
import { horizonTask } from './schedule'

/** One ordered day, as its strategy gets it. */
export interface DayToOrder {
  /** From 0. */
  index: number
  /** The day alone, with the worth of its midnight. */
  day: DayInput
  /** The day with those after it, and their schedule. */
  days: DayInput
  steps: Step[]
  /** The day's part of that schedule. */
  previous: Step[]
  /** Nothing is left to decide: `previous` is the plan. */
  keep: boolean
}

export interface WalkOptions extends PlanOptions {
  orderDays?: number
  /** An earlier schedule of the first days, or of all. */
  previous?: Step[]
  /** A schedule of all days whose machines are settled, so that only the orders are left to decide. */
  held?: Step[]
  /** Nobody will look at the later days, so they are not fitted to the last ordered day's close. */
  orderedOnly?: boolean
  /** Each midnight is held to the schedule, and what more or less would be worth there is not worked out. */
  floorsOnly?: boolean
}

export interface Walk<Decided> {
  ordered: { day: DayInput; decided: Decided }[]
  /** Of all days. With `orderedOnly`, the later ones follow the first schedule, not the ordered days as decided. */
  steps: Step[]
}

const shortOf = ({ shortfalls }: DayResult): number => sum(shortfalls.map(({ quantity }) => quantity))

/**
 * Schedules all days on the mean sun. Then each ordered day in turn is handed to `order` with the worth of its midnight,
 * and the days after it are fitted to its close. An order that would lose one of their deliveries is not taken.
 */
export async function walkDays<Decided extends Decision>(
  input: DayInput,
  options: WalkOptions,
  runner: Runner,
  order: (toOrder: DayToOrder) => Promise<Decided>,
  report: (scheduled: number) => void = () => {},
): Promise<Walk<Decided>> {
  const { strategy, orderDays = 1, floorsOnly } = options
  const nothingAhead = strategy === 'none'
  const certain = problemOf(input).outcomes.every(isCertain)
  const efforts = WEEK.efforts[effortOf(options)]
  const request = {
    days: input,
    nothingAhead,
    start: options.previous,
    effort: certain ? efforts.certain : efforts.afresh,
  }
  let steps = options.held ?? (await runner.run(horizonTask, request, report))
  let days: DayInput = { ...input, worth: input.worth ?? closingCeilings(input) }
  const walk: Walk<Decided> = { ordered: [], steps: [] }
  for (let index = 0; index < orderDays; index++) {
    const last = !days.later?.length
    const day = last
      ? days
      : firstDayOf(days, await runner.run(midnightTask, { days, steps, nothingAhead, floorsOnly }))
    const [previous, after] = [steps.slice(0, day.outcomes.length), steps.slice(day.outcomes.length)]
    const keep = !heedsCaution(strategy) || day.placedMwh !== undefined || day.outcomes.every(isCertain)
    const toOrder = { index, day, days, steps, previous, keep }
    // No strategy works on a day whose order is placed, so what a dive has rounded there is improved here.
    const polishes = !last && !options.held && day.placedMwh && methodFor(problemOf(days)) === 'diving'
    const polishing = polishes && runner.run(horizonTask, { days: day, start: previous, effort: efforts.placed })
    const polished = polishing ? await unlessFailed(polishing, () => {}) : undefined
    let decided = await order({ ...toOrder, previous: polished ?? previous })
    steps = after
    if (!last) {
      const from = (own: Step[]): DayInput => daysAfter(days, replay(problemOf(day), own).closing)
      if ((!keep || polished) && !(options.orderedOnly && index === orderDays - 1)) {
        const rest = from(decided.steps)
        const fitting = runner.run(horizonTask, { days: rest, nothingAhead, start: after, effort: efforts.refit })
        const fitted = await unlessFailed(fitting, () => {})
        const allowed = shortOf(replay(problemOf(from(previous)), after)) + 1e-3
        if (fitted && shortOf(replay(problemOf(rest), fitted)) <= allowed) steps = fitted
        else decided = await order({ ...toOrder, keep: true })
      }
      days = from(decided.steps)
    }
    walk.ordered.push({ day, decided })
    walk.steps.push(...decided.steps)
  }
  return { ...walk, steps: [...walk.steps, ...steps] }
}

/** What is made to order is measured against the stock of the plan's first midnight, whichever day comes to be first. */
function closingCeilings(input: DayInput): Worth | undefined {
  const ceilings = input.site.products.flatMap(({ id, madeToOrder }, j) =>
    madeToOrder ? [[id, { perUnit: 0, ceiling: orderedStock(input, j) }]] : [],
  )
  return ceilings.length && daysOf(input).length > 1 ? { stocks: Object.fromEntries(ceilings) } : undefined
}
