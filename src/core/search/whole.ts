import type { Solution } from '../solver/program'
import { column, total } from '../solver/linear'
import { solveMilp, type MilpResult } from '../solver/milp'
import { clamp } from '../numbers'
import { SEARCH } from '../tuning'
import type { Search } from './improve'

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
