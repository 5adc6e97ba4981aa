import { extractStep } from '../../model/extract'
import { IDLE } from '../../model/machine/layout'
import { switchesOf } from '../../model/pattern'
import type { Step } from '../../model/schedule'
import { stateOf } from '../../model/state'
import { buildStep } from '../../model/step'
import { clamp, sum } from '../../numbers'
import { branch } from '../../solver/branch'
import { constant, plus } from '../../solver/linear'
import { withLp } from '../../solver/living-lp'
import { Program } from '../../solver/program'
import type { Controller, ControlSetup, Moment } from '../controller'
import { guardedStep } from '../guard'
import { batchesAt, batchOf, ratesOf, stocksAfter, type Batch } from './batches'
import { placeOn } from './grid'
import { movesFrom } from './moves'
import { ValueTable, valueAt } from './table'

interface Choice {
  batch: Batch
  socMwh: number
  value: number
}

/** The best few batches have their rates tuned, machine by machine, among this many. */
const TUNING = { batches: 8, rates: 21 }

let last: { key: string; table: ValueTable } | undefined

/** The window asks for one step at a time, so the last table is kept. It depends on nothing but its key. */
function tableFor({ problem, orderMwh }: ControlSetup): ValueTable {
  const key = JSON.stringify([problem.input, orderMwh])
  if (last?.key !== key) last = { key, table: new ValueTable(problem, orderMwh) }
  return last.table
}

/** Stochastic dynamic programming on a grid of stocks and battery levels. */
export const sdp: Controller = (setup) => {
  const table = tableFor(setup)
  return (moment) => {
    const choice = bestChoice(table, moment)
    return guardedStep(setup, moment, choice && stepOf(setup, moment, choice))
  }
}

/** Tries every assignment of whole machines, from the true state and under the sun that is seen. */
function bestChoice(table: ValueTable, { situation, pvMwh }: Omit<Moment, 'kept'>): Choice | undefined {
  const { problem, grid } = table
  const { t, stocks } = situation
  const supply = { problem, t, pvMwh: pvMwh[t], aheadMwh: table.orderMwh[t] + problem.terms.contractMwh[t] }
  const [row, after] = [table.newRow(), [...stocks]]
  const choicesOf = (batch: Batch): Choice[] => {
    const own = stocksAfter(problem, t, stocks, batch, after) + batch.labour
    if (own === Infinity) return []
    table.rowAt(t + 1, after, row)
    const moves = movesFrom(supply, grid.soc, situation.socMwh, batch)
    return bestOf(
      moves.map(({ socMwh, cost }) => ({ batch, socMwh, value: own + cost + valueAt(row, placeOn(grid.soc, socMwh)) })),
    )
  }
  const tuned = (start: Choice): Choice =>
    start.batch.jobs.reduce((choice, { mode: m }, i) => {
      if (m === IDLE) return choice
      const mode = problem.machines[i].modes[m]
      const { jobs, made } = choice.batch
      const j = mode.product
      const owed = sum(problem.demand.slice(t).map((step) => step[j])) + problem.limits[t].stocks[j].low - stocks[j]
      const finishing = clamp(owed - made[j] + jobs[i].quantity, mode.least, mode.most)
      const others = [finishing, ...ratesOf(mode, TUNING.rates)].map((quantity) =>
        jobs.map((job, k) => (k === i ? { mode: m, quantity } : job)),
      )
      return bestOf([choice, ...others.flatMap((changed) => choicesOf(batchOf(problem, t, changed)))])[0]
    }, start)
  return bestOf(bestOf(batchesAt(problem, t, grid.rates).flatMap(choicesOf), TUNING.batches).map(tuned))[0]
}

const bestOf = (choices: Choice[], count = 1): Choice[] => choices.sort((a, b) => a.value - b.value).slice(0, count)

/** The model's own step, held to the choice. The rules are thereby kept by the code that every method shares. */
function stepOf({ problem, orderMwh }: ControlSetup, { situation, pvMwh }: Moment, choice: Choice): Step | undefined {
  const { t } = situation
  const { jobs } = choice.batch
  const program = new Program()
  const before = stateOf(problem, situation)
  const step = buildStep(program, problem, { t, before, pvMwh: pvMwh[t], ahead: constant(orderMwh[t]) })
  program.minimise(plus(step.objective, step.nudge))
  const pattern = problem.horizon.steps.map(() => jobs.map((job) => job.mode))
  for (const [index, value] of switchesOf([step], pattern)) program.fix(index, value)
  jobs.forEach(({ mode, quantity }, i) => {
    if (mode !== IDLE) program.equal(step.machines[i].made[mode], constant(quantity))
  })
  for (const soc of step.after.soc) program.equal(soc, constant(choice.socMwh))
  const solution = withLp(program, (lp) => branch(lp, { nodes: 8 }))
  return solution && extractStep(problem, step, solution.values, pvMwh[t])
}
