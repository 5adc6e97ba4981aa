import { z } from 'zod'
import { amount, group, optional, required } from '../../field'

const efficiency = z.number().gt(0).max(1)

export const batterySchema = group({
  capacityMwh: required(amount, 'Capacity', 'The highest level that a plan may use.', 'MWh'),
  chargeMw: required(amount, 'Charging power', 'The most that it takes in.', 'MW'),
  dischargeMw: required(amount, 'Discharging power', 'The most that it gives out.', 'MW'),
  chargeEfficiency: required(efficiency, 'Charging efficiency', 'The share of the energy taken in that is stored.'),
  dischargeEfficiency: required(
    efficiency,
    'Discharging efficiency',
    'The share of the energy drawn from store that reaches the site.',
  ),
  minMwh: optional(amount, 'Lowest level', 'A reserve that no plan touches. Default 0.', 'MWh'),
  initialMwh: optional(
    amount,
    'Opening level',
    'At midnight, unless a day carries its own over. Default: the lowest level.',
    'MWh',
  ),
  wearCostPerMwh: optional(amount, 'Wear cost', 'Paid on all that it discharges. Default 0.', '{currency}/MWh'),
  endValuePerMwh: optional(
    amount,
    'Worth at midnight',
    "What energy is worth that is left when a plan's last day ends. It steers the plan and is not part of the cost.",
    '{currency}/MWh',
  ),
  endTargetMwh: optional(
    amount,
    'Target at midnight',
    "A level to end a plan's last day at or above, where that can be done.",
    'MWh',
  ),
})

export type Battery = z.infer<typeof batterySchema>
/** A battery without its charge. */
export type BatterySpec = Omit<Battery, 'initialMwh'>
