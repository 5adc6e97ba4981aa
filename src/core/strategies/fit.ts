// From a training on fractions of machines to an order for whole ones.
import { policyOf } from '../controllers/cuts'
import { meanCurve } from '../forecast/forecast'
import type { DayModel } from '../model/day-model'
import { lotMwh, roundOrder } from '../model/grid/order'
import type { DayInput } from '../model/input'
import { problemOf, type Problem } from '../model/problem'
import { orderOf, type Step } from '../model/schedule'
import { openingSituation } from '../model/situation'
import { stagedDay, type StagedDay } from '../model/stages'
import { nudgeOf } from '../model/step'
import { tightenDay } from '../model/tighten'
import type { Task } from '../parallel'
import type { Decision } from '../plan/plan'
import { withFuture } from '../sddp/node'
import { cutsThatMatter } from '../sddp/stage'
import { stepsOf } from '../search/follow'
import { EFFORTS, solveModel } from '../search/solve-day'
import { column, constant, minus, plus, valueOf } from '../solver/linear'
import { withLp } from '../solver/living-lp'
import { PULL, type Fitting } from '../tuning'
import { calmAndReplay, meanDay } from './mean-day'
import type { Training } from './training'

export interface FitRequest extends Fitting {
  day: DayInput
  caution: number
  training: Training
  effort: keyof typeof EFFORTS
  start?: Step[]
}

export type Order = Pick<Decision, 'steps' | 'policy'>

function fitOrder(
  { day, caution, training, hedge, leeway, effort, start }: FitRequest,
  report: (done: number) => void,
): Order {
  const problem = problemOf(day)
  const staged = stagedDay({ problem, caution })
  const model = wholeFirstStage(problem, staged, training, hedge)
  stayNear(model, staged, training.centre, leeway)
  const solution = solveModel(model, EFFORTS[effort], start, { report })
  const steps = solution
    ? calmAndReplay(model, stepsOf(model, solution, meanCurve(day.outcomes)))
    : meanDay({ day, orderMwh: relaxedOrder(model), start, effort })
  // Under caution the cuts value another objective than the controller's.
  return { steps, policy: caution ? undefined : policyOf(problem, training, staged.links, orderOf(steps)) }
}

function relaxedOrder({ problem, program, ahead }: DayModel): number[] {
  const { values } = withLp(program, (lp) => (lp.solve(true), lp.solution()))
  return roundOrder(
    problem,
    ahead.map((quantity) => valueOf(quantity, values)),
  )
}

/**
 * The first stage with whole machines and whole lots, through to the end of the mean day. The cuts keep the order
 * hedged; the mean day's share of the objective fits it to a schedule that the plant can really run.
 */
function wholeFirstStage(
  problem: Problem,
  { stages, head, tail, ahead }: StagedDay,
  { cuts, visited }: Training,
  hedge: number,
): DayModel {
  const { program, future } = withFuture(stages[0], cutsThatMatter(cuts[0][0], visited[0]))
  const chain = [...head, ...tail]
  program.minimise(future, hedge - 1)
  program.minimise(stages[0].floor, 1 - hedge)
  program.minimise(nudgeOf(chain), 1 - hedge)
  tightenDay(program, problem, openingSituation(problem), chain, meanCurve(problem.outcomes))
  return { problem, program, chain, ahead }
}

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

export const fitTask: Task<FitRequest, Order, number> = { name: 'fit', run: fitOrder }
