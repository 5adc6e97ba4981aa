import { shortColumns } from '../model/day-model'
import { clamp } from '../numbers'
import { column, total } from '../solver/linear'
import { solveMilp, type MilpResult } from '../solver/milp'
import type { Solution } from '../solver/program'
import { SEARCH } from '../tuning'
import type { Attempt, Outcome } from './attempt'
import { cheapest, meetsDemand, moneyScale, onColumns, patternIn, unlessSolverFails } from './follow'
import type { Search } from './improve'
import { settle } from './settle'

/** A small day is searched deeply, and a large one hardly past its root. */
export const nodesFor = (choices: number): number =>
  clamp(Math.round(SEARCH.wholeDayWork / (choices + 1) ** 2), 1, 2000)

/**
 * Adds a whole number of steps per machine and product. Steps of equal price are interchangeable, so cuts and
 * branches on these counts say more than those on single steps. Presolve would take them out again.
 */
export function searchWhole(
  { model, program, gap, enforce }: Omit<Search, 'relaxed'>,
  nodes: number,
  start?: Solution,
  pivots?: number,
): MilpResult {
  const { problem, chain } = model
  const counted = program.copy()
  const groups = problem.machines.flatMap((machine, i) =>
    machine.modes.map((_, m) => chain.map((step) => step.machines[i].on[m])),
  )
  for (const group of groups)
    counted.equal(column(counted.addInteger(0, group.length)), total(group.map((index) => column(index))))
  const counts = groups.map((group) => group.filter((index) => start && start.values[index] > 0.5).length)
  const simple = problem.machines.every((machine) => !machine.tracksStarts && !machine.changeovers)
  const result = solveMilp(counted, {
    nodes,
    pivots,
    gap,
    enforce,
    start: start && { ...start, values: Float64Array.from([...start.values, ...counts]) },
    options: simple ? { presolve: 'off' } : {},
  })
  return {
    ...result,
    best: result.best && { ...result.best, values: result.best.values.slice(0, program.cost.length) },
  }
}

/** Hands what has been found to HiGHS, which may better it or prove it. */
export function finishWhole({ model, effort }: Attempt, { best, bound }: Outcome): Outcome {
  const program = model.program.copy()
  if (meetsDemand(model, best)) for (const index of shortColumns(model.chain)) program.fix(index, 0)
  const search = { model, program, gap: effort.gap * moneyScale(model, best), enforce: new Set([]) }
  const choices = onColumns(model).length
  const pivots = Math.round(SEARCH.finishPivots * Math.max(1, SEARCH.middlingDay / (choices + 1)) ** 2)
  const whole = unlessSolverFails(() => searchWhole(search, nodesFor(choices), best, pivots))
  if (!whole?.best) return { best, bound }
  const exact = settle(model, patternIn(model, whole.best), whole.best.values)
  return { best: cheapest([best, exact]) ?? best, bound: Math.max(bound, whole.bound) }
}
