// The battery for all who work without a solver. A flow is measured on the site's side, and is positive when charging.
import type { BatterySpec } from './fields'
import type { BatteryLimits } from './layout'

type Losses = Pick<BatterySpec, 'chargeEfficiency' | 'dischargeEfficiency'>

const LOSSLESS: Losses = { chargeEfficiency: 1, dischargeEfficiency: 1 }

export const levelAfter = (socMwh: number, flowMwh: number, battery = LOSSLESS): number =>
  socMwh + (flowMwh > 0 ? battery.chargeEfficiency * flowMwh : flowMwh / battery.dischargeEfficiency)

export const flowBetween = (fromMwh: number, toMwh: number, battery = LOSSLESS): number =>
  (toMwh - fromMwh) * (toMwh > fromMwh ? 1 / battery.chargeEfficiency : battery.dischargeEfficiency)

/** The lowest and the highest flow that its power and its band allow in a step. */
export const flowRange = (socMwh: number, limits: BatteryLimits, battery?: Losses): [number, number] => [
  Math.max(-limits.dischargeMwh, flowBetween(socMwh, limits.soc.low, battery)),
  Math.min(limits.chargeMwh, flowBetween(socMwh, limits.soc.high, battery)),
]
