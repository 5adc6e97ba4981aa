import { column, constant, minus, plus, times, total, ZERO, type Linear } from '../../solver/linear'
import type { StepContext } from '../bus'
import { levelBefore } from '../stock/rows'

/** In the solver's money, where a MWh costs about 100: enough to break a tie, too little to buy anything. */
export const NUDGE = 1e-3

export interface BatteryColumns {
  charge: Linear
  discharge: Linear
}

/**
 * Battery, wear, and its worth at midnight.
 *   soc' = soc + ηc·charge − discharge/ηd      never both in one step
 */
export function battery({ program, problem, t, before, after, money, penalties, nudges }: StepContext): BatteryColumns {
  const spec = problem.site.battery
  if (!spec) return { charge: ZERO, discharge: ZERO }
  const limits = problem.limits[t]
  const charge = program.addColumn(0, limits.chargeMwh)
  const discharge = program.addColumn(0, limits.dischargeMwh)
  const soc = column(program.addColumn(limits.soc.low, limits.soc.high))
  const opening = levelBefore(limits.soc, before.soc[0])
  program.equal(
    soc,
    plus(opening, column(charge, spec.chargeEfficiency), column(discharge, -1 / spec.dischargeEfficiency)),
  )
  program.exclusions.push([[charge], [discharge]])
  if (limits.chargeMwh && limits.dischargeMwh && problem.prices.credit[t] < 0) {
    // Wasting energy pays here. These rows hold in either direction, and leave a relaxation less of it.
    program.atMost(plus(column(charge, 1 / limits.chargeMwh), column(discharge, 1 / limits.dischargeMwh)), constant(1))
    program.atMost(plus(opening, column(charge, spec.chargeEfficiency)), constant(limits.soc.high))
    program.atMost(column(discharge, 1 / spec.dischargeEfficiency), minus(opening, constant(limits.soc.low)))
  }
  after.soc = [soc]
  money.push(column(discharge, spec.wearCostPerMwh ?? 0))
  // At equal cost, store a surplus and keep it: tomorrow or a cloud may need it.
  nudges.push(column(discharge, NUDGE), times((-NUDGE * problem.stepHours) / 24, soc))
  if (t === problem.steps - 1) {
    penalties.push(times(-(spec.endValuePerMwh ?? 0), soc))
    if (spec.endTargetMwh) {
      const missing = column(program.addColumn(0, Infinity))
      program.atMost(constant(spec.endTargetMwh), plus(soc, missing))
      penalties.push(times(problem.penalties.endTargetPerMwh, missing))
    }
  }
  return { charge: column(charge), discharge: column(discharge) }
}

export interface SupplyColumns {
  /** The solar energy that is used. Its upper bound is the step's sun. */
  solar: number
  /** The part of the order that is used. */
  taken: number
  intraday: number
  exported: Linear
}

/**
 * Balance, with the grid's limits and prices. The order itself is priced by `orderCost`.
 *   solar + taken + intraday + discharge = load + charge + export      solar ≤ pv      taken ≤ ahead
 */
export function balance(
  context: StepContext,
  pvMwh: number,
  ahead: Linear,
  { charge, discharge }: BatteryColumns,
): SupplyColumns {
  const { program, problem, t, money } = context
  const { prices, mostDrawMwh } = problem
  const known = ahead.columns.length === 0
  const solar = program.addColumn(0, pvMwh)
  const taken = program.addColumn(0, known ? Math.min(ahead.constant, mostDrawMwh) : mostDrawMwh)
  const intraday = program.addColumn(0, mostDrawMwh)
  if (!known) program.atMost(column(taken), ahead)
  const imported = plus(column(taken), column(intraday))
  const exported = exports(context, [taken, intraday], plus(column(solar), discharge))
  program.equal(plus(column(solar), imported, discharge), plus(...context.load, charge, exported))
  money.push(
    column(taken, prices.credit[t]),
    column(intraday, prices.intraday[t]),
    times(problem.carbonPerMwh, imported),
  )
  importLimit(context, imported, charge)
  peakCharge(context, imported)
  return { solar, taken, intraday, exported }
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

/** Import limit. Only base load may overrun it, and then nothing else draws power. */
function importLimit(
  { program, problem, t, machines, penalties }: StepContext,
  imported: Linear,
  charge: Linear,
): void {
  const limit = problem.limits[t].importMwh
  if (limit >= problem.mostDrawMwh) return
  const unavoidable = problem.baseLoadMwh[t] - limit
  if (unavoidable <= 0) return program.atMost(imported, constant(limit))
  const overrun = program.addColumn(0, unavoidable)
  program.atMost(imported, plus(constant(limit), column(overrun)))
  const movable = total([charge, ...machines.flatMap((machine) => [machine.running, machine.warming])])
  program.exclusions.push([[overrun], movable.columns])
  penalties.push(column(overrun, problem.penalties.overrunPerMwh))
}

/** Peak charge, paid as the peak rises.   peak' = peak + rise ≥ import / h */
function peakCharge({ program, problem, before, after, money }: StepContext, imported: Linear): void {
  after.peak = before.peak.map((peak) => {
    const next = column(program.addColumn(0, Infinity))
    program.atMost(peak, next)
    program.atMost(imported, times(problem.stepHours, next))
    money.push(times(problem.site.grid?.peakChargePerMw ?? 0, minus(next, peak)))
    return next
  })
}
