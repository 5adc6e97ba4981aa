import { InputError } from '../errors'
import { buildDay, isShort, type DayModel, type DayQuestion } from '../model/day-model'
import type { Step } from '../model/schedule'
import { clamp } from '../numbers'
import { SolverError } from '../solver/highs'
import { column, total } from '../solver/linear'
import { withLp } from '../solver/living-lp'
import { solveMilp, type MilpResult } from '../solver/milp'
import type { Solution } from '../solver/program'
import { choicesIn, follow, meetsDemand, moneyScale, onColumns, stepsOf } from './follow'
import { improve, roundRelaxation, searchOf, type Search } from './improve'

/** How hard to search. Limits are counts, never times, so the result is the same on any computer. */
export interface Effort {
  /** The share of the day's cost within which a plan counts as the best. */
  gap: number
  /** Small searches around the best schedule so far. */
  rounds: number
  /** HiGHS also searches the whole day if those end further than this share above the relaxation. */
  wholeAbove: number
}

export const EFFORTS = {
  thorough: { gap: 3e-4, rounds: 16, wholeAbove: 0 },
  good: { gap: 3e-4, rounds: 12, wholeAbove: 0.015 },
  normal: { gap: 1e-3, rounds: 4, wholeAbove: Infinity },
  /** Any plan that meets the demand. */
  rough: { gap: 0.05, rounds: 0, wholeAbove: Infinity },
} satisfies Record<string, Effort>

/** A day with no more on/off choices than this is always searched whole, unless any plan will do. */
const SMALL_DAY = 60

/** Nodes times on/off choices squared: a small day is searched deeply, and a large one hardly past its root. */
const WHOLE_DAY_WORK = 2e6

/** The best plan that the effort finds for the rest of a day. `start` is a schedule of the whole day to improve on. */
export function solveDay(question: DayQuestion, effort: Effort, start?: readonly Step[]): Step[] {
  // Owed runs are given up only where nothing else is possible.
  for (const elastic of [false, true]) {
    const model = buildDay(question, { elastic })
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
  const switches = onColumns(model)
  return withLp(model.program, (lp) => {
    if (lp.solve(true) === Infinity) return undefined
    const relaxed = lp.solution()
    const kept = start && follow(lp, switches, choicesIn(model, start))
    const gap = effort.gap * moneyScale(model, relaxed)
    const keptMeets = meetsDemand(model, kept)
    if (kept && keptMeets && kept.objective <= relaxed.objective + gap) return kept
    const mayMeet = keptMeets || !isShort(model.chain, relaxed.values)
    const found =
      (mayMeet && searchDay(searchOf(model, relaxed, gap, true), effort, keptMeets ? kept : undefined)) ||
      searchDay(searchOf(model, relaxed, gap, false), { ...effort, wholeAbove: Math.min(effort.wholeAbove, 0.5) }, kept)
    // Solving once more with the choices fixed removes the search's rounding.
    return found && (follow(lp, switches, found.values) ?? found)
  })
}

function searchDay(search: Search, effort: Effort, kept?: Solution): Solution | undefined {
  const choices = onColumns(search.model).length
  const isWithin = (solution: Solution, share: number): boolean =>
    solution.objective <= search.relaxed.objective + search.gap * Math.max(1, share / effort.gap)
  const rounded = roundRelaxation(search)
  let best = kept && kept.objective <= (rounded?.objective ?? Infinity) ? kept : rounded
  const small = choices <= SMALL_DAY && effort.rounds > 0
  best &&= improve(search, best, small ? 0 : Math.min(effort.rounds, 4))
  if (best && isWithin(best, small ? 0 : effort.wholeAbove)) return improve(search, best, effort.rounds - 4, 2)
  const nodes = clamp(Math.round(WHOLE_DAY_WORK / (choices + 1) ** 2), 1, 2000)
  let whole = searchWhole(search, nodes, best)
  if (!whole.best && whole.stop === 'nodes') whole = searchWhole(search, nodes + 300)
  best = whole.best ?? best
  return best && whole.stop !== 'proved' ? improve(search, best, effort.rounds, 2) : best
}

/**
 * Adds a whole number of steps per machine and product. Steps of equal price are interchangeable, so cuts and
 * branches on these counts say more than those on single steps. Presolve would take them out again.
 */
export function searchWhole({ model, program, gap, enforce }: Search, nodes: number, start?: Solution): MilpResult {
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
