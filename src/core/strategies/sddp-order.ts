import { policyOf } from '../controllers/cuts'
import { meanCurve } from '../forecast/forecast'
import { randomOf } from '../forecast/scenarios'
import type { DayModel } from '../model/day-model'
import type { DayInput } from '../model/input'
import { lotMwh, mostOrderMwh, roundOrder } from '../model/grid/order'
import { problemOf, type Problem } from '../model/problem'
import { NUDGE } from '../model/bus'
import { orderOf, type Step } from '../model/schedule'
import { openingSituation } from '../model/situation'
import { stagedDay, type StagedDay } from '../model/stages'
import { nudgeOf } from '../model/step'
import { tightenDay } from '../model/tighten'
import { range, sum } from '../numbers'
import type { Task } from '../parallel'
import { Sddp } from '../sddp/sddp'
import { cutsThatMatter } from '../sddp/stage'
import { train, type Training } from '../sddp/train'
import { stepsOf } from '../search/follow'
import { EFFORTS, solveModel } from '../search/solve-day'
import { column, constant, minus, plus, valueOf } from '../solver/linear'
import { meanDay, calmAndReplay } from './mean-day'
import type { Decision } from '../plan/plan'

/** How an order is made of the training. */
export interface Fitting {
  /** The weight of the cuts against the mean day, from 0 to 1. */
  hedge: number
  /** How far a purchase may stray from the trained one, as a share of the largest machine's load. */
  leeway: number
}

export interface SddpRequest {
  day: DayInput
  seed: number
  caution: number
  iterations: number
  /** One order for each. */
  fittings: Fitting[]
  effort: keyof typeof EFFORTS
  start?: Step[]
}

export interface SddpOrders extends Training {
  orders: Pick<Decision, 'steps' | 'policy'>[]
}

export interface SddpProgress {
  iteration: number
  bound: number
}

/** A bound in money. The tie-break on the order is no real cost, so the most that it can come to is given back. */
export function boundInMoney(problem: Problem, bound: number): number {
  return (bound - NUDGE * sum(range(0, problem.steps).map((t) => mostOrderMwh(problem, t)))) / problem.scale
}

/** Trains SDDP on the relaxed day, and turns its first stage into orders for whole machines. */
function sddpOrders(request: SddpRequest, report: (progress: SddpProgress) => void): SddpOrders {
  const { day, seed, caution, iterations, effort } = request
  const problem = problemOf(day)
  const staged = stagedDay({ problem, caution })
  const sddp = new Sddp(staged.stages, randomOf(seed, 'train'))
  try {
    const stopping = { iterations: staged.links.length ? iterations : 0, stall: { iterations: 80, share: 2e-5 } }
    const { centre, ...training } = train(sddp, stopping, (iteration, bound) => {
      if (iteration % 5 === 0) report({ iteration, bound: boundInMoney(problem, bound) })
    })
    let { start } = request
    const orders = request.fittings.map((fitting) => {
      const model = wholeFirstStage(problem, staged, sddp, fitting.hedge)
      stayNear(model, staged, centre, fitting.leeway)
      const solution = solveModel(model, EFFORTS[effort], start)
      const relaxedOrder = (): number[] =>
        roundOrder(
          problem,
          staged.ahead.map((quantity) => valueOf(quantity, sddp.first()[0].values)),
        )
      const steps = solution
        ? calmAndReplay(model, stepsOf(model, solution, meanCurve(day.outcomes)))
        : meanDay({ day, orderMwh: relaxedOrder(), start, effort })
      start = steps
      // Under caution the cuts value another objective than the controller's.
      return { steps, policy: caution ? undefined : policyOf(problem, sddp, staged.links, orderOf(steps)) }
    })
    return { ...training, bound: boundInMoney(problem, training.bound), orders }
  } finally {
    sddp.dispose()
  }
}

/**
 * The first stage with whole machines and whole lots, through to the end of the mean day. The cuts keep the order
 * hedged; the mean day's share of the objective fits it to a schedule that the plant can really run.
 */
function wholeFirstStage(
  problem: Problem,
  { stages, head, tail, ahead }: StagedDay,
  sddp: Sddp,
  hedge: number,
): DayModel {
  const [node] = sddp.nodes[0]
  const program = node.withCuts(cutsThatMatter(node.cuts, sddp.visited[0]))
  const chain = [...head, ...tail]
  program.minimise(node.future, hedge - 1)
  program.minimise(stages[0].floor, 1 - hedge)
  program.minimise(nudgeOf(chain), 1 - hedge)
  tightenDay(program, problem, openingSituation(problem), chain, meanCurve(problem.input.outcomes))
  for (const { cutShort } of chain.flatMap((step) => step.machines))
    if (cutShort !== undefined) program.fix(cutShort, 0)
  return { problem, program, chain, ahead }
}

/** In the solver's money: a hundredth of a usual price. */
const PULL = 1

/** Far from where they were made, the cuts flatter the future, so the order for the uncertain steps stays close. */
function stayNear(
  { problem, program, ahead }: DayModel,
  { stages, links }: StagedDay,
  centre: number[],
  leeway: number,
): void {
  const reach = Math.max(
    lotMwh(problem),
    leeway * Math.max(problem.mostDrawMwh / 10, ...problem.machines.map((machine) => machine.mostLoadMwh)),
  )
  for (const quantity of ahead.slice(links[0]?.t ?? problem.steps)) {
    const [above, below] = [column(program.addColumn(0, reach)), column(program.addColumn(0, reach))]
    program.equal(quantity, plus(constant(centre[stages[0].outgoing.indexOf(quantity)]), minus(above, below)))
    program.minimise(plus(above, below), PULL)
  }
}

export const sddpOrdersTask: Task<SddpRequest, SddpOrders, SddpProgress> = { name: 'sddp-orders', run: sddpOrders }
