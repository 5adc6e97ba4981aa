import { column, constant, minus, plus, times, total, ZERO, type Linear } from '../../solver/linear'
import type { StepContext } from '../bus'
import { valueLevel } from '../level/rows'

export interface SupplyColumns {
  /** The solar energy that is used. Its upper bound is the step's sun. */
  solar: number
  /** The blocks and the order. */
  bought: Linear
  /** The part of that which is used. */
  taken: number
  intraday: number
  exported: Linear
}

/**
 * The balance of the bus, with the grid's limits and prices. What was bought is priced by `orderCost`.
 *   solar + taken + intraday + Σ gives = Σ takes + export      solar ≤ pv      taken ≤ blocks + ahead
 */
export function gridRows(context: StepContext, pvMwh: number, ahead: Linear): SupplyColumns {
  const { program, problem, t, money } = context
  const { prices, terms, mostDrawMwh } = problem
  const bought = plus(ahead, constant(terms.contractMwh[t]))
  const known = ahead.columns.length === 0
  const solar = program.addColumn(0, pvMwh)
  const taken = program.addColumn(0, known ? Math.min(Math.max(0, bought.constant), mostDrawMwh) : mostDrawMwh)
  const intraday = program.addColumn(0, mostDrawMwh)
  if (!known) program.atMost(column(taken), bought)
  const imported = plus(column(taken), column(intraday))
  const exported = exports(context, [taken, intraday], plus(column(solar), ...context.gives))
  program.equal(plus(column(solar), imported, ...context.gives), plus(...context.takes, exported))
  money.push(
    column(taken, prices.credit[t]),
    column(intraday, prices.intraday[t]),
    times(terms.importPerMwh[t], imported),
  )
  importLimit(context, imported)
  peakCharge(context, imported)
  return { solar, bought, taken, intraday, exported }
}

/** Export: never in a step that imports, so only of what the site itself gives. */
function exports({ program, problem, t, money }: StepContext, imports: number[], own: Linear): Linear {
  const limit = problem.limits[t].exportMwh
  if (!limit) return ZERO
  const exported = program.addColumn(0, limit)
  program.exclusions.push([imports, [exported]])
  program.atMost(column(exported), own)
  if (problem.mostDrawMwh)
    program.atMost(
      plus(column(exported, 1 / limit), ...imports.map((index) => column(index, 1 / problem.mostDrawMwh))),
      constant(1),
    )
  money.push(column(exported, -problem.prices.export[t]))
  return column(exported)
}

/** Import limit. Only the plant at rest may overrun it, and then nothing else draws power. */
function importLimit({ program, problem, t, movable, penalties }: StepContext, imported: Linear): void {
  const limit = problem.limits[t].importMwh
  if (limit >= problem.mostDrawMwh) return
  const unavoidable = problem.baseLoadMwh[t] + problem.standbyMwh - limit
  if (unavoidable <= 0) return program.atMost(imported, constant(limit))
  const overrun = program.addColumn(0, unavoidable)
  program.atMost(imported, plus(constant(limit), column(overrun)))
  program.exclusions.push([[overrun], total(movable).columns])
  penalties.push(column(overrun, problem.penalties.overrunPerMwh))
}

/** Peak charge, paid as the peak rises.   peak' = peak + rise ≥ import / h   in the steps that count */
function peakCharge(context: StepContext, imported: Linear): void {
  const { program, problem, t } = context
  const { terms, site, input } = problem
  context.after.peak = context.before.peak.map((soFar) => {
    const peak = terms.peakStartsAfresh[t] ? ZERO : soFar
    const next = column(program.addColumn(0, Infinity))
    program.atMost(peak, next)
    if (terms.countsForPeak[t]) program.atMost(imported, times(problem.stepHours, next))
    context.money.push(times(site.grid?.peakChargePerMw ?? 0, minus(next, peak)))
    if (t === problem.steps - 1 && input.worth?.peak) valueLevel(context, input.worth.peak, next)
    return next
  })
}
