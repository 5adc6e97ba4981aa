// From which machine runs when to a whole solution: rates, battery and purchases.
import type { DayModel } from '../model/day-model'
import { switchesOf, type Pattern } from '../model/pattern'
import { branch } from '../solver/branch'
import { withLp, type LivingLp } from '../solver/living-lp'
import type { Solution } from '../solver/program'
import { SEARCH } from '../tuning'
import { reduce } from '../solver/reduce'

/** The purchases that come in whole lots: each one's step and column. */
export function lotColumns({ program, ahead }: DayModel): { t: number; index: number }[] {
  const whole = new Set(program.integers)
  return ahead.flatMap(({ columns }, t) => (whole.has(columns[0]) ? [{ t, index: columns[0] }] : []))
}

/** The model with any quantity allowed in place of whole lots. */
export function withoutLots(model: DayModel): DayModel {
  const lots = new Set(lotColumns(model).map(({ index }) => index))
  if (!lots.size) return model
  const program = model.program.copy()
  program.integers = program.integers.filter((index) => !lots.has(index))
  return { ...model, program }
}

/** The best solution with this pattern, if it can be kept. `hint` says which way the flows go, and fixes the lots. */
export function settle(model: DayModel, pattern: Pattern, hint?: ArrayLike<number>): Solution | undefined {
  const lots = hint ? lotColumns(model).map(({ index }) => [index, Math.round(hint[index])] as const) : []
  const reduced = reduce(model.program, [...switchesOf(model.chain, pattern), ...lots])
  if (!reduced) return undefined
  const found = withLp(reduced.program, (lp) =>
    branch(lp, { nodes: SEARCH.flowNodes, hint: hint && reduced.shrink(hint) }),
  )
  return found && reduced.expand(found)
}

/** The same in whole lots. Each purchase is rounded the cheaper way, and then moved a lot at a time, `passes` times over. */
export function settleInLots(
  model: DayModel,
  pattern: Pattern,
  passes: number,
  hint?: ArrayLike<number>,
): Solution | undefined {
  const { dayAhead, intraday, credit } = model.problem.prices
  const reduced = reduce(withoutLots(model).program, switchesOf(model.chain, pattern))
  if (!reduced) return undefined
  const lots = lotColumns(model)
    .map(({ t, index }) => ({ t, index: reduced.placeOf[index] }))
    .filter(({ index }) => index >= 0)
  const found = withLp(reduced.program, (lp) => {
    const free = branch(lp, { nodes: SEARCH.flowNodes, hint: hint && reduced.shrink(hint) })
    if (!free || !lots.length) return free
    const { lower, upper } = reduced.program
    for (const { t, index } of lots) {
      const below = Math.floor(free.values[index] + 1e-6)
      const part = free.values[index] - below
      const isUp = part * (intraday[t] - dayAhead[t]) > (1 - part) * (dayAhead[t] - credit[t])
      lp.fix(
        index,
        Math.max(Math.ceil(lower[index] - 1e-6), Math.min(Math.floor(upper[index] + 1e-6), below + Number(isUp))),
      )
    }
    const rounded = branch(lp, { nodes: SEARCH.flowNodes, hint: free.values })
    return (
      rounded &&
      moveLots(
        lp,
        lots.map(({ index }) => index),
        rounded,
        free,
        passes,
      )
    )
  })
  return found && reduced.expand(found)
}

function moveLots(lp: LivingLp, lots: number[], rounded: Solution, free: Solution, passes: number): Solution {
  let best = rounded
  for (let pass = 0, before; pass < passes && before !== best; pass++) {
    before = best
    for (const index of lots) {
      const now = lp.lower[index]
      const other = now + Math.sign(free.values[index] - now)
      if (
        Math.abs(free.values[index] - now) < 1e-6 ||
        other > lp.program.upper[index] ||
        other < lp.program.lower[index]
      )
        continue
      lp.fix(index, other)
      const found = branch(lp, { nodes: 4, cutoff: best.objective - 1e-6, hint: best.values })
      if (found) best = found
      else lp.fix(index, now)
    }
  }
  return best
}
