import { column, constant, minus, plus, times, ZERO, type Linear } from '../../solver/linear'
import { NUDGE, type StepContext } from '../bus'
import { levelBefore, steerLevel } from '../level/rows'

export interface BatteryColumns {
  charge: Linear
  discharge: Linear
}

/**
 * Battery and wear.
 *   soc' = soc + ηc·charge − discharge/ηd      never both in one step
 */
export function batteryRows(context: StepContext): BatteryColumns {
  const { program, problem, t, before, after } = context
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
  context.takes.push(column(charge))
  context.gives.push(column(discharge))
  context.movable.unshift(column(charge))
  context.money.push(column(discharge, spec.wearCostPerMwh ?? 0))
  // At equal cost, store a surplus and keep it: tomorrow or a cloud may need it.
  context.nudges.push(column(discharge, NUDGE), times((-NUDGE * problem.stepHours) / 24, soc))
  steerLevel(context, limits.soc, opening, soc)
  return { charge: column(charge), discharge: column(discharge) }
}
