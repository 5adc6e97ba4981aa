import { constant, plus, times, total, type Linear } from '../solver/linear'
import type { Program } from '../solver/program'
import { batteryRows, type BatteryColumns } from './battery/rows'
import type { MachineColumns, StepContext } from './bus'
import { gridRows, type SupplyColumns } from './grid/rows'
import { machineRows } from './machine/rows'
import type { Problem } from './problem'
import { stockRows } from './stock/rows'
import { mapState, type State } from './state'

export interface StepColumns extends BatteryColumns, SupplyColumns {
  t: number
  /** The step's own columns begin here. */
  firstColumn: number
  ahead: Linear
  machines: MachineColumns[]
  shorts: (number | undefined)[]
  after: State
  /** What the step costs beside the order, in the solver's scale. */
  money: Linear
  /** The same with penalties and end value. The caller puts it in the objective. */
  objective: Linear
  /** Tie-breaks. A lower bound leaves them out. */
  nudge: Linear
}

export interface StepInput {
  t: number
  before: State
  pvMwh: number
  ahead: Linear
  elastic?: StepContext['elastic']
}

/** One step of the plant. Every strategy and controller is built of these, so a rule is written once. */
export function buildStep(program: Program, problem: Problem, input: StepInput): StepColumns {
  const { t, before, pvMwh, ahead, elastic = false } = input
  const firstColumn = program.cost.length
  const context: StepContext = {
    program,
    problem,
    t,
    before,
    after: mapState(before, (value) => value),
    elastic,
    machines: [],
    takes: [constant(problem.baseLoadMwh[t])],
    gives: [],
    movable: [],
    money: [],
    penalties: [],
    nudges: [],
  }
  machineRows(context)
  const shorts = stockRows(context)
  const flows = batteryRows(context)
  const supply = gridRows(context, pvMwh, ahead)
  const money = times(problem.scale, total(context.money))
  return {
    t,
    firstColumn,
    ahead,
    machines: context.machines,
    shorts,
    ...flows,
    ...supply,
    after: context.after,
    money,
    objective: plus(money, times(problem.scale, total(context.penalties))),
    nudge: total(context.nudges),
  }
}

export interface ChainInput {
  from: number
  to?: number
  before: State
  /** Indexed by the step of the horizon. */
  pvMwh: readonly number[]
  ahead: readonly Linear[]
  elastic?: StepContext['elastic']
}

/** Steps `from` up to `to`, each starting where the last one ended. */
export function buildChain(program: Program, problem: Problem, input: ChainInput): StepColumns[] {
  const { from, to = problem.steps, pvMwh, ahead, elastic } = input
  const chain: StepColumns[] = []
  for (let t = from; t < to; t++)
    chain.push(
      buildStep(program, problem, {
        t,
        before: chain.at(-1)?.after ?? input.before,
        pvMwh: pvMwh[t],
        ahead: ahead[t],
        elastic,
      }),
    )
  return chain
}

export const objectiveOf = (chain: readonly StepColumns[]): Linear => total(chain.map((step) => step.objective))

export const nudgeOf = (chain: readonly StepColumns[]): Linear => total(chain.map((step) => step.nudge))
