// The search for plants whose machines have no history, and for days so small that HiGHS can search them whole.
import { isShort } from '../model/day-model'
import { withLp } from '../solver/living-lp'
import type { Solution } from '../solver/program'
import { SEARCH } from '../tuning'
import type { Attempt, Effort, Outcome } from './attempt'
import { byRuns } from './by-runs'
import { cheapest, choicesIn, follow, meetsDemand, moneyScale, onColumns, unlessSolverFails } from './follow'
import { improve, roundRelaxation, searchOf, type Search } from './improve'
import { nodesFor, searchWhole } from './whole'

/** Rounds the relaxation, and improves on that or on the start by small MILPs. */
export function byRelaxation(attempt: Attempt): Outcome | undefined {
  const { model, effort, start, report } = attempt
  const switches = onColumns(model)
  return withLp(model.program, (lp) => {
    if (lp.solve(true) === Infinity) return undefined
    const relaxed = lp.solution()
    const kept = start && unlessSolverFails(() => follow(lp, switches, choicesIn(model, start)))
    const gap = effort.gap * moneyScale(model, relaxed)
    const keptMeets = meetsDemand(model, kept)
    if (kept && keptMeets && kept.objective <= relaxed.objective + gap) return { best: kept, bound: relaxed.objective }
    const mayMeet = keptMeets || !isShort(model.chain, relaxed.values)
    const found =
      (mayMeet && searchDay(searchOf(model, relaxed, gap, true), effort, keptMeets ? kept : undefined, report)) ||
      searchShortDay(attempt, searchOf(model, relaxed, gap, false), kept)
    // Solving once more with the choices fixed removes the search's rounding.
    return found && { ...found, best: unlessSolverFails(() => follow(lp, switches, found.best.values)) ?? found.best }
  })
}

const isHurried = ({ model }: Search, effort: Effort): boolean =>
  effort.wholeAbove === Infinity && onColumns(model).length > SEARCH.smallDay

/** Under penalties a MILP of the whole day takes many seconds to close its gap, so a hurried search anneals instead. */
function searchShortDay(attempt: Attempt, search: Search, kept?: Solution): Outcome | undefined {
  const { effort } = attempt
  const annealed = isHurried(search, effort) && cheapest([kept, byRuns({ ...attempt, report: undefined })?.best])
  if (annealed) return { best: improve(search, annealed, Math.min(effort.rounds, 1)), bound: search.relaxed.objective }
  return searchDay(search, { ...effort, wholeAbove: Math.min(effort.wholeAbove, 0.5) }, kept)
}

function searchDay(search: Search, effort: Effort, kept?: Solution, report?: Attempt['report']): Outcome | undefined {
  const choices = onColumns(search.model).length
  const isWithin = (solution: Solution, share: number): boolean =>
    solution.objective <= search.relaxed.objective + search.gap * Math.max(1, share / effort.gap)
  const between = (from: number, to: number) => (done: number) => report?.(from + (to - from) * done)
  const bound = search.relaxed.objective
  const rounded = roundRelaxation(search)
  let best = kept && kept.objective <= (rounded?.objective ?? Infinity) ? kept : rounded
  const small = choices <= SEARCH.smallDay && effort.rounds > 0
  best &&= improve(search, best, small ? 0 : Math.min(effort.rounds, 4), { report: between(0.1, 0.3) })
  if (best && isWithin(best, small ? 0 : effort.wholeAbove))
    return { best: improve(search, best, effort.rounds - 4, { seed: 2, report: between(0.3, 1) }), bound }
  const nodes = nodesFor(choices)
  const pivots = isHurried(search, effort) ? SEARCH.finishPivots : undefined
  let whole = unlessSolverFails(() => searchWhole(search, nodes, best, pivots))
  if (!pivots && whole && !whole.best && whole.stop === 'nodes')
    whole = unlessSolverFails(() => searchWhole(search, nodes + 300))
  best = whole?.best ?? best
  if (best && whole?.stop !== 'proved')
    best = improve(search, best, effort.rounds, { seed: 2, report: between(0.6, 1) })
  return best && { best, bound: whole?.best ? Math.max(bound, whole.bound) : bound }
}
