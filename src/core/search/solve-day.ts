import { InputError } from '../errors'
import { buildDay, isShort, shortColumns, type DayModel, type DayQuestion } from '../model/day-model'
import type { Step } from '../model/schedule'
import { clamp } from '../numbers'
import { SolverError } from '../solver/highs'
import { column, total } from '../solver/linear'
import { withLp } from '../solver/living-lp'
import { solveMilp, type MilpLimits, type MilpResult } from '../solver/milp'
import { isBroken, type Program, type Solution } from '../solver/program'
import { choicesIn, follow, meetsDemand, moneyScale, onColumns, stepsOf } from './follow'

/** How hard to search. Limits are counted in nodes, so the result is the same on any computer. */
export interface Effort {
  /** The share of the day's cost within which a plan counts as the best. */
  gap: number
  /** Nodes times on/off choices squared: a small day is searched deeply, and a large one hardly past its root. */
  work: number
}

export const EFFORTS = {
  thorough: { gap: 5e-4, work: 2e6 },
  normal: { gap: 2e-3, work: 0 },
  /** Any plan that meets the demand. */
  rough: { gap: 0.05, work: 0 },
} satisfies Record<string, Effort>

/** The best plan that the effort finds for the rest of a day. `start` is a schedule of the whole day to improve on. */
export function solveDay(question: DayQuestion, effort: Effort, start?: readonly Step[]): Step[] {
  // Owed runs are given up only where nothing else is possible.
  for (const elastic of [false, true]) {
    const model = buildDay(question, elastic)
    const solution = solveModel(model, effort, start)
    if (solution) return stepsOf(model, solution, question.pvMwh)
  }
  if (question.problem.input.events?.some((event) => event.kind === 'pin' && event.product !== null))
    throw new InputError(
      'A pinned machine cannot run as asked: its rest, warm-up, changeover or starts, a full silo, a missing input, a shared resource or the import limit forbids it. Undo the pin, or move it.',
    )
  throw new SolverError('The solver found no plan for this day.')
}

export function solveModel(model: DayModel, effort: Effort, start?: readonly Step[]): Solution | undefined {
  const { program } = model
  const switches = onColumns(model)
  return withLp(program, (lp) => {
    if (lp.solve(true) === Infinity) return undefined
    const relaxed = lp.solution()
    const kept = start && follow(lp, switches, choicesIn(model, start))
    const gap = effort.gap * moneyScale(model, relaxed)
    if (kept && meetsDemand(model, kept) && kept.objective <= relaxed.objective + gap) return kept

    const limits: MilpLimits = {
      gap,
      nodes: clamp(Math.round(effort.work / (switches.length + 1) ** 2), 1, 2000),
      enforce: program.exclusions.filter((pair) => isBroken(pair, relaxed.values)),
    }
    let found: Solution | undefined
    if (!isShort(model.chain, relaxed.values)) {
      // A price alone would let a sliver of demand go rather than start a machine for it.
      const strict = program.copy()
      for (const index of shortColumns(model.chain)) strict.fix(index, 0)
      found = search(model, strict, { ...limits, start: meetsDemand(model, kept) ? kept : undefined })
    }
    found ??= search(model, program, { ...limits, start: kept })
    // Solving once more with the choices fixed removes the search's rounding.
    return found && (follow(lp, switches, found.values) ?? found)
  })
}

function search(model: DayModel, program: Program, limits: MilpLimits): Solution | undefined {
  const run = (nodes: number): MilpResult => solveCounted(model, program, { ...limits, nodes })
  const first = run(limits.nodes)
  return (first.best || first.stop === 'infeasible' ? first : run(limits.nodes + 300)).best
}

/**
 * Adds a whole number of steps per machine and product. Steps of equal price are interchangeable, so cuts and
 * branches on these counts say more than those on single steps. Presolve would take them out again.
 */
export function solveCounted(
  { problem, chain }: Pick<DayModel, 'problem' | 'chain'>,
  program: Program,
  limits: MilpLimits,
): MilpResult {
  const counted = program.copy()
  const groups = problem.machines.flatMap((machine, i) =>
    machine.modes.map((_, m) => chain.map((step) => step.machines[i].on[m])),
  )
  for (const group of groups)
    counted.equal(column(counted.addInteger(0, group.length)), total(group.map((index) => column(index))))
  const { start } = limits
  const counts = groups.map((group) => group.filter((index) => start && start.values[index] > 0.5).length)
  const simple = problem.machines.every((machine) => !machine.tracksStarts && !machine.changeovers)
  return solveMilp(counted, {
    ...limits,
    start: start && { ...start, values: Float64Array.from([...start.values, ...counts]) },
    options: simple ? { presolve: 'off' } : {},
  })
}
