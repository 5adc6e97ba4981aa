import type { Horizon } from '../../time/horizon'
import { endsThePlan, type DayEvent, type DayInput } from '../input'
import { bandsOf, closedBands, type Band } from '../level/band'
import type { LevelWorth } from '../worth'

export interface BatteryLimits {
  soc: Band
  chargeMwh: number
  dischargeMwh: number
}

/** When the plan ends, a worth that the site names wins over one that was worked out. */
export function batteryWorth(input: Pick<DayInput, 'site' | 'worth'>): LevelWorth | undefined {
  const own = endsThePlan(input) ? input.site.battery?.endValuePerMwh : undefined
  return own === undefined ? input.site.battery && input.worth?.battery : { perUnit: own }
}

export function batteryLimits(
  input: DayInput,
  horizon: Horizon,
  events: DayEvent[],
  unitCost: number,
): BatteryLimits[] {
  const { battery } = input.site
  const readings: (number | undefined)[] = horizon.steps.map(() => undefined)
  for (const event of events) if (event.kind === 'battery-reading') readings[event.at] = event.socMwh
  const level = {
    low: battery?.minMwh ?? 0,
    high: battery?.capacityMwh ?? 0,
    opening: battery ? input.opening.socMwh : 0,
  }
  const target = endsThePlan(input) ? battery?.endTargetMwh : undefined
  const bands = bandsOf({ ...level, readings, unitCost }, horizon)
  return closedBands(bands, { target, worth: batteryWorth(input), unitCost }).map((soc, t) => {
    const out = events.some((e) => e.kind === 'battery-outage' && e.from <= t && t < e.to)
    return {
      soc,
      chargeMwh: out ? 0 : (battery?.chargeMw ?? 0) * horizon.stepHours,
      dischargeMwh: out ? 0 : (battery?.dischargeMw ?? 0) * horizon.stepHours,
    }
  })
}
