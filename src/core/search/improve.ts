import { randomOf } from '../forecast/scenarios'
import { DEFAULT_SEED } from '../methods'
import { shortColumns, type DayModel } from '../model/day-model'
import { solveMilp, type MilpLimits } from '../solver/milp'
import { isBroken, type Exclusion, type Program, type Solution } from '../solver/program'
import { SEARCH } from '../tuning'
import type { SearchOptions } from './attempt'
import { onColumns, unlessSolverFails } from './follow'
import { disagreements, patches, promising } from './neighbourhood'

/** A day under search: its model, the program in force, and that program's relaxed solution. */
export interface Search {
  model: DayModel
  program: Program
  relaxed: Solution
  /** Gains under this are not worth finding. */
  gap: number
  /** The exclusions known to bind, shared by all the small searches. */
  enforce: Set<Exclusion>
}

export function searchOf(model: DayModel, relaxed: Solution, gap: number, meetDemand: boolean): Search {
  const program = model.program.copy()
  // A price alone would let a sliver of demand go rather than start a machine for it.
  if (meetDemand) for (const index of shortColumns(model.chain)) program.fix(index, 0)
  return {
    model,
    program,
    relaxed,
    gap,
    enforce: new Set(program.exclusions.filter((pair) => isBroken(pair, relaxed.values))),
  }
}

/** A small MILP: every on/off column but the `free` ones is fixed as in `around`. */
function within(
  search: Search,
  around: ArrayLike<number>,
  free: readonly number[],
  limits: Partial<MilpLimits>,
): Solution | undefined {
  const { gap, enforce } = search
  const program = search.program.copy()
  const open = new Set(free)
  for (const index of onColumns(search.model)) if (!open.has(index)) program.fix(index, Math.round(around[index]))
  return unlessSolverFails(() => solveMilp(program, { ...SEARCH.small, light: true, gap, enforce, ...limits }).best)
}

/** A first schedule: what the relaxation has whole stays, and the rest is searched. */
export function roundRelaxation(search: Search): Solution | undefined {
  const { values } = search.relaxed
  const fractional = disagreements(onColumns(search.model), values.map(Math.round), values)
  return within(search, values, fractional, { nodes: 50, pivots: 2 * SEARCH.small.pivots })
}

/** Large-neighbourhood search, by turns where a gain is likely and at random. */
export function improve(
  search: Search,
  start: Solution,
  rounds: number,
  { seed = DEFAULT_SEED, report }: SearchOptions = {},
): Solution {
  const { model, relaxed, gap } = search
  const random = randomOf(seed, 'build')
  let best = start
  let exhausted: Solution | undefined
  for (let round = 0; round < rounds && best.objective > relaxed.objective + gap; round++) {
    const guided = round % 2 === 0 && best !== exhausted
    const free = [
      ...(guided ? promising(model, best.values, relaxed.values) : []),
      ...patches(model, guided ? 20 * Math.min(round, 1) : 60, random),
    ]
    const found = within(search, best.values, free, { start: best })
    if (found && found.objective < best.objective - 1e-6) best = found
    else if (guided) exhausted = best
    report?.((round + 1) / rounds)
  }
  return best
}
