// A day whose machines keep to a schedule. None of their rules is left to check, so its programs are small.
import { meanCurve } from '../forecast/forecast'
import { buildDay, type DayModel } from '../model/day-model'
import type { DayInput } from '../model/input'
import { IDLE, layOutMachine } from '../model/machine/layout'
import { patternOf, switchesOf } from '../model/pattern'
import { problemOf, type Problem } from '../model/problem'
import { replay } from '../model/replay/replay'
import type { Step } from '../model/schedule'
import { openingSituation } from '../model/situation'
import type { StepColumns } from '../model/step'
import { sum } from '../numbers'
import { choicesIn, follow, stepsOf } from '../search/follow'
import { SolverError } from '../solver/highs'
import { withLp, type LivingLp } from '../solver/living-lp'
import type { Program, Solution } from '../solver/program'

/** The machines with their rates alone. Whatever else they draw on this schedule, as in a warm-up, joins the base load. */
export function heldProblem(whole: Problem, steps: readonly Step[]): Problem {
  const { site, horizon } = whole
  const machines = site.machines.map(({ id, modes }) => layOutMachine({ id, modes }, site, horizon, []))
  const baseLoadMwh = patternOf(whole, steps).map((modes, t) => {
    const making = machines.map(({ spec, modes: own }, i) => {
      const quantity = steps[t].runs.find((run) => run.machine === spec.id)?.quantity ?? 0
      return modes[i] === IDLE ? 0 : own[modes[i]].baseMwh + own[modes[i]].mwhPerUnit * quantity
    })
    const rest = steps[t].loadMwh - sum(making)
    return rest - whole.baseLoadMwh[t] > 1e-7 ? rest : whole.baseLoadMwh[t]
  })
  return { ...whole, machines, baseLoadMwh, standbyMwh: 0 }
}

/** The rates held too: the plant is then only a load, which may overrun the import limit at a penalty. */
export function loadProblem(whole: Problem, steps: readonly Step[]): Problem {
  const { site, limits, penalties } = whole
  return {
    ...whole,
    site: { ...site, machines: [], products: [] },
    machines: [],
    incompatible: [],
    demand: steps.map(() => []),
    limits: limits.map((step) => ({ ...step, stocks: [] })),
    baseLoadMwh: steps.map((step) => step.loadMwh),
    standbyMwh: 0,
    // Production would move to another step, which is dear, but no shortfall.
    penalties: { ...penalties, overrunPerMwh: 2 * penalties.dearestMwh },
  }
}

export function holdMachines(
  { problem, program, chain }: { problem: Problem; program: Program; chain: readonly StepColumns[] },
  steps: readonly Step[],
): void {
  for (const [index, value] of switchesOf(chain, patternOf(problem, steps))) program.fix(index, value)
}

/** The mean day of a schedule on an order, as a model on which other suns can be tried. */
export function heldModel(whole: Problem, steps: readonly Step[], orderMwh: readonly number[]): DayModel {
  const problem = heldProblem(whole, steps)
  const question = { problem, situation: openingSituation(problem), pvMwh: meanCurve(problem.outcomes), orderMwh }
  const model = buildDay(question, { loose: true })
  holdMachines(model, steps)
  return model
}

export const solarColumns = ({ chain }: DayModel): number[] => chain.map((step) => step.solar)

export function setSun({ chain }: DayModel, lp: LivingLp, pvMwh: readonly number[], from = 0): void {
  for (const step of chain.slice(from)) lp.setBounds(step.solar, 0, pvMwh[step.t])
}

/** A solution of a held model, with what only the schedule knows of the machines. */
export const heldSteps = (model: DayModel, found: Solution, pvMwh: readonly number[], held: readonly Step[]): Step[] =>
  stepsOf(model, found, pvMwh).map((step, t) => {
    const { warming, cutShort } = held[t]
    return { ...step, ...(warming && { warming }), ...(cutShort && { cutShort }) }
  })

/** The mean day of a schedule on another order, checked by the replay. */
export function withOrder(day: DayInput, steps: readonly Step[], orderMwh: readonly number[]): Step[] {
  const problem = problemOf(day)
  const model = heldModel(problem, steps, orderMwh)
  const found = withLp(model.program, (lp) => follow(lp, [], choicesIn(model, steps)), [])
  if (!found) throw new SolverError('The schedule could not be kept on another order.')
  return replay(problem, heldSteps(model, found, meanCurve(day.outcomes), steps)).steps
}
