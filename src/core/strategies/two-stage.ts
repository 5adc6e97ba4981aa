import { reschedule } from '../controllers/reschedule'
import { unlessFailed } from '../errors'
import { sampleDays, weatherOf } from '../forecast/scenarios'
import { roundOrder } from '../model/grid/order'
import type { DayInput } from '../model/input'
import { problemOf, type Problem } from '../model/problem'
import type { Step } from '../model/schedule'
import { openingSituation } from '../model/situation'
import type { Task } from '../parallel'
import { choicesIn, follow, moneyScale, onColumns } from '../search/follow'
import { searchAround } from '../search/around'
import { SolverError } from '../solver/highs'
import { valueOf } from '../solver/linear'
import { withLp } from '../solver/living-lp'
import { solveMilp } from '../solver/milp'
import type { Solution } from '../solver/program'
import { SCHEDULING, TWO_STAGE } from '../tuning'
import { meanDayTask } from './mean-day'
import { coverScenarios, isSunCertain, LEFT_OUT, schedulesFirst } from './orders'
import { buildScenarios, type Scenario } from './scenario-program'
import { findSchedule } from './schedule'
import { begin, between, type Strategy } from './strategy'

interface TwoStageRequest {
  day: DayInput
  seed: number
  caution: number
  rounds: number
  /** The mean day's plan, from which every scenario starts. */
  start: Step[]
}

/** As in the paper: the median curve weighs a half, and nine sampled days share the rest. */
function scenariosOf(day: DayInput, seed: number): Scenario[] {
  const sampled = sampleDays(weatherOf(day), TWO_STAGE.scenarios - 1, seed, 'build')
  return [
    { pvMwh: day.outcomes.map((step) => step[4]), chance: 0.5 },
    ...sampled.map((pvMwh) => ({ pvMwh, chance: 0.5 / sampled.length })),
  ]
}

/** One scenario's day on a given order, searched from its last schedule. */
const improved = (problem: Problem, pvMwh: number[], orderMwh: number[], kept: Step[]): Step[] =>
  reschedule({ problem, orderMwh, changed: true }, { situation: openingSituation(problem), pvMwh, kept }, searchAround)

/**
 * The program is too large to search whole, so it is solved by turns: each scenario's machines for the order, then the
 * order for all those machines. The first order is the relaxation's.
 */
function twoStageOrder(
  { day, seed, caution, rounds, start }: TwoStageRequest,
  report: (done: number) => void,
): number[] {
  const problem = problemOf(day)
  const scenarios = scenariosOf(day, seed)
  const models = buildScenarios(problem, scenarios, caution)
  const [{ program, ahead }] = models
  const switches = models.flatMap(onColumns)
  const orderIn = ({ values }: Solution): number[] =>
    roundOrder(
      problem,
      ahead.map((quantity) => valueOf(quantity, values)),
    )
  return withLp(program, (lp) => {
    if (lp.solve(true) === Infinity) throw new SolverError('The two-stage program has no solution.')
    let solution: Solution = lp.solution()
    let days = scenarios.map(() => start)
    for (let round = 0; round < rounds; round++) {
      const orderMwh = orderIn(solution)
      days = days.map((last, k) => improved(problem, scenarios[k].pvMwh, orderMwh, last))
      const choices = new Float64Array(program.cost.length)
      models.forEach((model, k) => choicesIn(model, days[k]).forEach((value, index) => (choices[index] ||= value)))
      const joint = follow(lp, switches, choices, 1)
      if (!joint) return orderMwh
      solution = joint
      report((round + 1) / rounds)
    }
    if (switches.length > TWO_STAGE.smallProgram) return orderIn(solution)
    return orderIn(
      solveMilp(program, { nodes: 10, gap: 1e-3 * moneyScale(models[0], solution), start: solution, light: true })
        .best ?? solution,
    )
  })
}

export const twoStageTask: Task<TwoStageRequest, number[], number> = { name: 'two-stage', run: twoStageOrder }

/** Machines with a history make the program too large even for that, so all scenarios keep the mean day's schedule. */
export const twoStage: Strategy = async (request, context) => {
  const { day, seed, caution, effort } = request
  if (isSunCertain(day)) return { strategy: 'two-stage', steps: (await findSchedule(request, context)).steps }
  const held = schedulesFirst(day)
  const share = held ? 0.9 : 0.3
  const { steps: start } = await findSchedule(request, between(0, share, context), { isRival: !held })
  context.offer?.({ strategy: 'ev', steps: start })
  const fitting = between(share, 1, context)
  const byTurns = async (): Promise<Step[]> => {
    const report = begin(`Fitting one order to ${TWO_STAGE.scenarios} possible days`, fitting)
    const input = { day, seed, caution, start, rounds: TWO_STAGE.turns[effort] }
    const orderMwh = await context.runner.run(twoStageTask, input, (done) => report(0.8 * done))
    return context.runner.run(meanDayTask, { day, orderMwh, start, effort: SCHEDULING.fitting[effort] }, (done) =>
      report(0.8 + 0.2 * done),
    )
  }
  const steps = held
    ? (await coverScenarios(request, fitting, start, scenariosOf(day, seed)))?.steps
    : await unlessFailed(byTurns(), () => context.note(LEFT_OUT))
  return { strategy: 'two-stage', steps: steps ?? start }
}
