// Orders that are hedged for a machine schedule which is already chosen.
import { isCertain } from '../forecast/forecast'
import { randomOf } from '../forecast/scenarios'
import type { DayModel } from '../model/day-model'
import { lotMwh, roundOrder } from '../model/grid/order'
import type { DayInput } from '../model/input'
import { problemOf, type Problem } from '../model/problem'
import type { Step } from '../model/schedule'
import { stagedDay } from '../model/stages'
import { range, sum } from '../numbers'
import type { Task } from '../parallel'
import { Sddp } from '../sddp/sddp'
import { train } from '../sddp/train'
import { heldProblem, holdMachines, loadProblem, withOrder } from '../simulation/held-day'
import { SolverError } from '../solver/highs'
import { valueOf } from '../solver/linear'
import { withLp, type LivingLp } from '../solver/living-lp'
import { HELD } from '../tuning'
import { buildScenarios, type Scenario } from './scenario-program'

export interface HeldRequest {
  day: DayInput
  /** The schedule to hold. */
  steps: Step[]
  caution: number
  scenarios: Scenario[]
}

/** One LP over all scenarios. With `near`, it only rounds that order to lots. Nothing if a scenario breaks the schedule. */
function solveScenarios(problem: Problem, request: HeldRequest, near?: readonly number[]): number[] | undefined {
  const dawn = problem.outcomes.findIndex((step) => !isCertain(step))
  const models = buildScenarios(problem, request.scenarios, request.caution, Math.max(0, dawn))
  const [{ program, ahead }] = models
  for (const model of models) holdMachines(model, request.steps)
  near?.forEach((quantity, t) => {
    const [index, lots] = [ahead[t].columns[0], quantity / ahead[t].weights[0]]
    program.lower[index] = Math.floor(lots + 1e-6)
    program.upper[index] = Math.ceil(lots - 1e-6)
  })
  const solve = (lp: LivingLp): number[] | undefined => {
    if (lp.solve() === Infinity) return undefined
    if (lotMwh(problem)) settleLots(lp, models, request.scenarios)
    const { values } = lp.solution()
    return ahead.map((quantity) => valueOf(quantity, values))
  }
  return withLp(program, solve, [])
}

/** A lot too many is mostly lost, and one too few costs only the markup. So the nearest is often the dearer. */
function settleLots(lp: LivingLp, models: DayModel[], scenarios: Scenario[]): void {
  const [{ problem, ahead }] = models
  const { prices, terms } = problem
  for (const turn of range(0, HELD.lotTurns)) {
    const { values } = lp.solution()
    for (let t = turn; t < ahead.length; t += HELD.lotTurns) {
      const needs = models.map(({ chain }) => values[chain[t].taken] + values[chain[t].intraday] - terms.contractMwh[t])
      const costOf = (lots: number): number => {
        const mwh = lots * lotMwh(problem)
        const later = needs.map((need) => (need - mwh) * (need > mwh ? prices.intraday[t] : prices.credit[t]))
        return mwh * prices.dayAhead[t] + sum(later.map((cost, k) => scenarios[k].chance * cost))
      }
      const [index] = ahead[t].columns
      const [down, up] = [Math.floor(values[index] + 1e-6), Math.ceil(values[index] - 1e-6)]
      lp.fix(index, costOf(up) < costOf(down) ? up : down)
    }
    lp.solve()
  }
}

function scenarioOrder(whole: Problem, request: HeldRequest, near?: readonly number[]): number[] {
  const { steps, scenarios } = request
  const size = steps.length * scenarios.length * (whole.machines.length + whole.site.products.length)
  const order =
    (size <= HELD.mostWithRates && solveScenarios(heldProblem(whole, steps), request, near)) ||
    solveScenarios(loadProblem(whole, steps), request, near)
  if (!order) throw new SolverError('No order suits all of the sampled days.')
  return roundOrder(whole, order)
}

/** The order that is cheapest over the scenarios, each of which sets its own rates and battery. */
export const heldScenariosTask: Task<HeldRequest, Step[]> = {
  name: 'held-scenarios',
  run: (request) => withOrder(request.day, request.steps, scenarioOrder(problemOf(request.day), request)),
}

type TrainRequest = HeldRequest & { seed: number; passes: number }

/**
 * SDDP with the plant's load held, so the state is only the battery, the peak and the order. A stage is an hour.
 * Unlike a scenario it cannot see ahead, which tells where a battery must guard a peak.
 */
function trainedOrder(request: TrainRequest, report: (done: number) => void): Step[] {
  const { day, steps, caution, seed, passes } = request
  const whole = problemOf(day)
  const stageSteps = Math.round(1 / whole.stepHours)
  const { stages, ahead } = stagedDay({ problem: loadProblem(whole, steps), caution, loose: true, stageSteps })
  const sddp = new Sddp(stages, randomOf(seed, 'train'))
  try {
    const { centre } = train(sddp, { iterations: passes }, (done) => report(done / passes))
    const [{ values }] = sddp.first()
    const order = ahead.map((quantity) => centre[stages[0].outgoing.indexOf(quantity)] ?? valueOf(quantity, values))
    return withOrder(day, steps, lotMwh(whole) ? scenarioOrder(whole, request, order) : roundOrder(whole, order))
  } finally {
    sddp.dispose()
  }
}

export const heldTrainingTask: Task<TrainRequest, Step[], number> = { name: 'held-training', run: trainedOrder }
