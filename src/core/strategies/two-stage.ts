import { reschedule } from '../controllers/reschedule'
import { isCertain } from '../forecast/forecast'
import { sampleDays, weatherOf } from '../forecast/scenarios'
import { BAD_DAYS, badDayWeight } from '../model/caution'
import type { DayModel } from '../model/day-model'
import type { DayInput } from '../model/input'
import { buildOrder, orderCost, orderNudge, roundOrder } from '../model/grid/order'
import { problemOf, type Problem } from '../model/problem'
import type { Step } from '../model/schedule'
import { openingSituation } from '../model/situation'
import { stateOf } from '../model/state'
import { buildChain, nudgeOf, objectiveOf } from '../model/step'
import type { Task } from '../parallel'
import { choicesIn, follow, moneyScale, onColumns } from '../search/follow'
import { searchAround } from '../search/improve'
import { SolverError } from '../solver/highs'
import { column, minus, plus, valueOf } from '../solver/linear'
import { withLp } from '../solver/living-lp'
import { solveMilp } from '../solver/milp'
import { Program, type Solution } from '../solver/program'
import { meanDayTask } from './mean-day'
import type { Strategy } from './strategy'

interface TwoStageRequest {
  day: DayInput
  seed: number
  caution: number
  rounds: number
  /** The mean day's plan, from which every scenario starts. */
  start: Step[]
}

const SCENARIOS = 10
/** Up to this many on/off choices, HiGHS also searches the whole program. */
const SMALL = 500

/** As in the paper: the median curve weighs a half, and nine sampled days share the rest. */
function scenariosOf(day: DayInput, seed: number): { pvMwh: number[]; chance: number }[] {
  const sampled = sampleDays(weatherOf(day), SCENARIOS - 1, seed, 'build')
  return [
    { pvMwh: day.outcomes.map((step) => step[4]), chance: 0.5 },
    ...sampled.map((pvMwh) => ({ pvMwh, chance: 0.5 / sampled.length })),
  ]
}

/** One program: a shared order, and a whole day of decisions for each scenario. */
function buildTwoStage(problem: Problem, scenarios: ReturnType<typeof scenariosOf>, caution: number): DayModel[] {
  const program = new Program()
  const ahead = buildOrder(program, problem, true)
  const before = stateOf(problem, openingSituation(problem))
  const weight = badDayWeight(caution)
  const threshold = column(weight ? program.addColumn(-Infinity, Infinity) : program.addColumn(0, 0))
  program.minimise(plus(orderCost(problem, ahead), orderNudge(ahead)))
  program.minimise(threshold, weight)
  return scenarios.map(({ pvMwh, chance }) => {
    const chain = buildChain(program, problem, { from: 0, before, pvMwh, ahead, elastic: true })
    program.minimise(objectiveOf(chain), chance * (1 - weight))
    program.minimise(nudgeOf(chain), chance)
    if (weight) {
      const above = column(program.addColumn(0, Infinity))
      program.atMost(minus(objectiveOf(chain), threshold), above)
      program.minimise(above, (chance * weight) / BAD_DAYS)
    }
    return { problem, program, chain, ahead }
  })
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
  const models = buildTwoStage(problem, scenarios, caution)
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
    if (switches.length > SMALL) return orderIn(solution)
    return orderIn(
      solveMilp(program, { nodes: 10, gap: 1e-3 * moneyScale(models[0], solution), start: solution, light: true })
        .best ?? solution,
    )
  })
}

export const twoStageTask: Task<TwoStageRequest, number[], number> = { name: 'two-stage', run: twoStageOrder }

export const twoStage: Strategy = async ({ day, seed, caution, effort, previous }, { runner, report, offer }) => {
  report({ phase: 'Planning the average day', done: 0 })
  const start = await runner.run(meanDayTask, { day, start: previous })
  if (day.outcomes.every(isCertain)) return { strategy: 'two-stage', steps: start }
  offer?.({ strategy: 'ev', steps: start })
  const phase = `Fitting one order to ${SCENARIOS} possible days`
  report({ phase, done: 0.2 })
  const request = { day, seed, caution, start, rounds: effort === 'quick' ? 2 : 4 }
  const orderMwh = await runner.run(twoStageTask, request, (done) => report({ phase, done: 0.2 + 0.6 * done }))
  return { strategy: 'two-stage', steps: await runner.run(meanDayTask, { day, orderMwh, start }) }
}
