import { meanCurve } from '../../forecast/forecast'
import { meansInSteps, type DayPrices } from '../../market/prices'
import { buildOrder } from '../../model/grid/order'
import { inputOver, type DayInput } from '../../model/input'
import { pricesOver, problemOf, type Problem } from '../../model/problem'
import { openingSituation } from '../../model/situation'
import { stateOf, type State } from '../../model/state'
import { buildChain, nudgeOf, objectiveOf, type StepColumns } from '../../model/step'
import { NUDGE } from '../../model/bus'
import { daysOf } from '../../model/input'
import type { Task } from '../../parallel'
import { plus, valueOf, type Linear } from '../../solver/linear'
import { SolverError } from '../../solver/highs'
import { withLp } from '../../solver/living-lp'
import { Program } from '../../solver/program'
import { coarsen, withoutHistory } from '../week/coarse'
import { firstDayOf } from '../week/midnight'
import { afterAuction, atPrices, type PriceScenarios } from './priced'
import { BIDDING } from '../../tuning'

export interface WishRequest {
  days: DayInput
  scenarios: PriceScenarios
  /** The first day's prices and sun in each case to answer. With `alone`, the later days keep their prices. */
  cases: { dayAhead: number[]; pvMwh: number[]; alone?: boolean }[]
}

interface Part {
  problem: Problem
  ahead: Linear[]
  chain: StepColumns[]
}

/** Adds days to the program, in the first part's scale of money. The order is priced later, case by case. */
function addPart(program: Program, problem: Problem, before?: State): Part {
  const ahead = buildOrder(program, problem, false)
  const own = stateOf(problem, openingSituation(problem))
  const opening = before ? { ...own, stocks: before.stocks, soc: before.soc, peak: before.peak } : own
  const chain = buildChain(program, problem, {
    from: 0,
    before: opening,
    pvMwh: meanCurve(problem.outcomes),
    ahead,
    elastic: true,
  })
  program.minimise(plus(objectiveOf(chain), nudgeOf(chain)))
  return { problem, ahead, chain }
}

/** The costs of the columns that prices touch. */
function costsAt({ problem, ahead, chain }: Part, prices: DayPrices): [number, number][] {
  const { scale, terms } = problem
  const each = (kind: keyof DayPrices): number[] => meansInSteps(prices[kind], chain.length)
  const [dayAhead, intraday, credit, sold] = [each('dayAhead'), each('intraday'), each('credit'), each('export')]
  return chain.flatMap((step, t): [number, number][] => [
    ...ahead[t].columns.map((index): [number, number] => [index, scale * (dayAhead[t] - credit[t]) + NUDGE]),
    [step.taken, scale * (credit[t] + terms.importPerMwh[t])],
    [step.intraday, scale * (intraday[t] + terms.importPerMwh[t]) + 2 * NUDGE],
    ...step.exported.columns.map((index): [number, number] => [index, -scale * sold[t]]),
  ])
}

/** What the first day would order in each case, in MWh a step: one relaxation of all days, solved again at each price. */
function relaxedWishes({ days, scenarios, cases }: WishRequest): number[][] {
  const { site, later = [] } = days
  // The rows that keep a battery from wasting energy are only written where a price is negative.
  const lowest = cases[0].dayAhead.map((_, t) => Math.min(...cases.map(({ dayAhead }) => dayAhead[t])))
  const day = firstDayOf(days)
  const first = problemOf({
    ...atPrices(day, lowest),
    site: withoutHistory(site),
    worth: day.worth && { ...day.worth, machines: undefined },
  })
  const scale = problemOf(day).scale
  const program = new Program()
  const head = addPart(program, { ...first, scale })
  const rest = later.length
    ? coarsen(inputOver(days, later, days.opening, days.worth), BIDDING.laterMinutes)
    : undefined
  const tail = rest && addPart(program, { ...problemOf(rest), scale }, head.chain[head.chain.length - 1].after)
  const answered = afterAuction(days, scenarios)
  return withLp(program, (lp) =>
    cases.map(({ dayAhead, pvMwh, alone }) => {
      const [own, ...moved] = daysOf(answered(dayAhead))
      const laterPrices = tail && pricesOver(site, alone ? later : moved)
      lp.setCosts([
        ...costsAt(head, pricesOver(site, [own])),
        ...(tail && laterPrices ? costsAt(tail, laterPrices) : []),
      ])
      head.chain.forEach((step, t) => lp.setBounds(step.solar, 0, pvMwh[t]))
      if (lp.solve(true) === Infinity) throw new SolverError('A price scenario has no plan.')
      const { values } = lp.solution()
      return head.ahead.map((quantity) => valueOf(quantity, values))
    }),
  )
}

export const relaxedWishesTask: Task<WishRequest, number[][]> = { name: 'relaxed-wishes', run: relaxedWishes }
