import { isCertain, meanCurve } from '../forecast/forecast'
import { markovChain, weatherOf, type Link, type Weather } from '../forecast/scenarios'
import { range, sum } from '../numbers'
import type { Bounds, Stage } from '../sddp/stage'
import { column, constant, minus, plus, times, ZERO, type Linear } from '../solver/linear'
import { Program } from '../solver/program'
import { BAD_DAYS, badDayWeight } from './caution'
import { buildOrder, orderCost, orderNudge } from './grid/order'
import type { Problem } from './problem'
import { openingSituation } from './situation'
import { flatten, mapState, stateOf, type State } from './state'
import { buildChain, objectiveOf, type StepColumns } from './step'
import { tightenLoad } from './tighten'
import { worthAt } from './worth'

export interface StagedQuestion {
  problem: Problem
  /** Left out, the first stage chooses the order, and it travels on as state. */
  orderMwh?: readonly number[]
  caution?: number
  /** Leaves out the rows that know of whole machines: the paper's relaxation. */
  loose?: boolean
  /** So many steps share a stage and their sun's rank. Over one, the day is a coarser one, and its bound is none. */
  stageSteps?: number
}

export interface StagedDay {
  stages: Stage[]
  /** The uncertain steps. Stage s + 1 begins with `links[s]`. */
  links: Link[]
  /** The first stage's steps, its mean-sun tail, and the order. */
  head: StepColumns[]
  tail: StepColumns[]
  ahead: Linear[]
}

/**
 * The relaxed day as stages for SDDP. The state is the plant's, then the order still to be delivered, then, under
 * caution, the cost so far above the threshold of a bad day.
 *
 * Two shortcuts: a step whose sun is certain joins the stage before it, and the first stage also holds the rest of
 * the day on the mean sun, as a floor under its future (Jensen's inequality).
 */
export function stagedDay(question: StagedQuestion): StagedDay {
  const { problem, orderMwh } = question
  const weather = weatherOf(problem.input)
  const links = markovChain(everyNth(weather, question.stageSteps ?? 1))
  const pvMwh = meanCurve(weather.outcomes)
  const weight = badDayWeight(question.caution)
  const ends = [...links.map((link) => link.t), problem.steps]
  const opening = stateOf(problem, openingSituation(problem))

  const steps = (program: Program, from: number, to: number, before: State, ahead: Linear[]): StepColumns[] =>
    buildChain(program, problem, { from, to, before, pvMwh, ahead, elastic: true })
  /** What a day that ends this far above the threshold adds to the cautious objective. */
  function badDay(program: Program, excess: Linear): Linear {
    if (!weight) return ZERO
    const above = column(program.addColumn(0, Infinity))
    program.atMost(excess, above)
    return times(weight / BAD_DAYS, above)
  }
  const stateAfter = (plant: State, ahead: Linear[], t: number, excess: Linear): Linear[] => [
    ...flatten(plant),
    ...(orderMwh ? [] : ahead.slice(t)),
    ...(weight ? [excess] : []),
  ]

  const program = new Program()
  const ahead = orderMwh?.map(constant) ?? buildOrder(program, problem, true)
  const head = steps(program, 0, ends[0], opening, ahead)
  const tighten = (program: Program, chain: StepColumns[]): void => {
    if (!question.loose) for (const step of chain) tightenLoad(program, problem, step, pvMwh[step.t])
  }
  tighten(program, head)
  const reached = head.at(-1)?.after ?? opening
  const tail = steps(program, ends[0], problem.steps, reached, ahead)
  const cost = plus(orderCost(problem, ahead), objectiveOf(head))
  const threshold = weight ? column(program.addColumn(-Infinity, Infinity)) : ZERO
  const excess = minus(cost, threshold)
  program.minimise(plus(times(1 - weight, cost), times(weight, threshold), orderNudge(orderMwh ? [] : ahead)))
  const first: Stage = {
    program,
    incoming: [],
    outgoing: stateAfter(reached, ahead, ends[0], excess),
    outcomes: [{ bounds: [], markov: 0 }],
    chances: [[1]],
    floor: plus(times(1 - weight, objectiveOf(tail)), badDay(program, plus(excess, objectiveOf(tail)))),
  }

  const later = links.map(({ t, chances }, s): Stage => {
    const program = new Program()
    const incoming: number[] = []
    const arriving = (): Linear => column(incoming[incoming.push(program.addColumn(0, 0)) - 1])
    const before = mapState(opening, arriving)
    const ordered = orderMwh?.map(constant) ?? range(0, problem.steps).map((k) => (k < t ? ZERO : arriving()))
    const excessBefore = weight ? arriving() : ZERO
    const chain = steps(program, t, ends[s + 1], before, ordered)
    const excessAfter = plus(excessBefore, objectiveOf(chain))
    tighten(program, chain.slice(1))
    // Each outcome has rows of its own, eased by what more sun there is. Switching them off would double the pivots.
    const reliefs = (question.loose ? [] : weather.outcomes[t]).map((pv) => {
      const relief = program.addColumn(0, 0)
      tightenLoad(program, problem, chain[0], pv, column(relief))
      return relief
    })
    const cloudy = chain.filter((step) => !isCertain(weather.outcomes[step.t]))
    const last = s === links.length - 1
    program.minimise(plus(times(1 - weight, objectiveOf(chain)), last ? badDay(program, excessAfter) : ZERO))
    return {
      program,
      incoming,
      outgoing: last ? [] : stateAfter(chain[chain.length - 1].after, ordered, ends[s + 1], excessAfter),
      outcomes: weather.outcomes[t].map((pv, rank) => ({
        bounds: [
          ...cloudy.map((step) => ({ column: step.solar, lower: 0, upper: weather.outcomes[step.t][rank] })),
          ...reliefs.map((relief, k) => fixedAt(relief, Math.max(0, pv - weather.outcomes[t][k]))),
        ],
        markov: weather.persistence > 0 && !last ? rank : 0,
      })),
      chances,
      floor: constant(last ? 0 : leastCostFrom(problem, ends[s + 1])),
    }
  })
  return { stages: [first, ...later], links, head, tail, ahead }
}

/** The weather with only every n-th of its uncertain steps left uncertain. */
function everyNth(weather: Weather, n: number): Weather {
  let seen = 0
  return { ...weather, outcomes: weather.outcomes.map((step) => (isCertain(step) || seen++ % n ? [step[0]] : step)) }
}

const fixedAt = (index: number, value: number): Bounds => ({ column: index, lower: value, upper: value })

/** No end of a day can earn more than this: every negative price and every export used in full. */
export function leastCostFrom(problem: Problem, from: number): number {
  const { prices, terms, limits, steps, mostDrawMwh, mostLevel, scale, input } = problem
  const earnings = range(from, steps).map(
    (t) =>
      Math.max(0, -prices.credit[t] - terms.importPerMwh[t]) * 2 * mostDrawMwh +
      Math.max(0, prices.export[t]) * limits[t].exportMwh,
  )
  const { soc, stocks } = limits[steps - 1]
  const closing = [soc, ...stocks, { low: 0, high: mostDrawMwh / problem.stepHours, worth: input.worth?.peak }]
  const worths = closing.map(({ low, high, worth }) => {
    const levels = [low, Math.min(high, mostLevel), ...(worth?.bends ?? []).map(({ at }) => at)]
    return worth ? Math.max(0, ...levels.map((level) => worthAt(worth, level))) : 0
  })
  return -scale * (sum(earnings) + sum(worths))
}
