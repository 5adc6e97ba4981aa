import type { DayInput } from '../../model/input'
import type { Battery, Plant, Site } from '../../site/schema'

export interface Size {
  solarMw: number
  batteryMwh: number
  selling: boolean
}

/** `ev`, because sizing plans hundreds of days, and sizes differ by far more than strategies do. */
export const SIZING_DEFAULTS = {
  days: 12,
  strategy: 'ev' as const,
  controller: 'auto' as const,
  selling: [false, true],
}

const DAYS_A_MONTH = 365 / 12

/** The paper's battery, for a site that has none: four hours to fill, and 90% efficient each way. */
const NEW_BATTERY: Battery = {
  capacityMwh: 1,
  chargeMw: 0.25,
  dischargeMw: 0.25,
  chargeEfficiency: 0.9,
  dischargeEfficiency: 0.9,
}

/** The day with other panels and another battery, set up so that one day can stand for any day of the year. */
export function resize(day: DayInput, size: Size, exportPrice?: number): DayInput {
  const site = resizePlant(day.site, size, exportPrice)
  return { ...day, site, opening: { ...day.opening, socMwh: site.battery?.minMwh ?? 0, peakSoFarMw: 0 } }
}

function resizePlant(site: Plant, { solarMw, batteryMwh, selling }: Size, exportPrice?: number): Plant {
  const { grid = {} } = site
  return {
    ...site,
    pv: { peakMw: solarMw },
    battery: batteryMwh > 0 ? batteryOf(site.battery?.capacityMwh ? site.battery : NEW_BATTERY, batteryMwh) : undefined,
    grid: {
      ...grid,
      exportLimitMw: selling ? grid.exportLimitMw || solarMw : 0,
      exportPrice: exportPrice ?? grid.exportPrice ?? 'market',
      // The peak is billed once a period, so a day bears its share of it.
      peakChargePerMw: grid.peakChargePerMw && grid.peakChargePerMw / (grid.peakPeriod === 'year' ? 365 : DAYS_A_MONTH),
    },
  }
}

/** It opens empty and owes nothing at midnight: a charge that came for free would flatter a large battery. */
function batteryOf(like: Battery, capacityMwh: number): Battery {
  const factor = capacityMwh / like.capacityMwh
  const { chargeEfficiency, dischargeEfficiency, wearCostPerMwh } = like
  return {
    capacityMwh,
    chargeMw: like.chargeMw * factor,
    dischargeMw: like.dischargeMw * factor,
    minMwh: (like.minMwh ?? 0) * factor,
    chargeEfficiency,
    dischargeEfficiency,
    wearCostPerMwh,
  }
}

/** Sizes around today's that are worth a look. */
export function usualSizes(site: Site): { solarMw: number[]; batteryMwh: number[] } {
  const solarMw = site.pv?.peakMw ?? 0
  const batteryMwh = site.battery?.capacityMwh || solarMw
  const tidy = (value: number): number => Number(value.toPrecision(10))
  return {
    solarMw: [1, 1.5, 2].map((factor) => tidy(factor * solarMw)),
    batteryMwh: [0, 0.5, 1, 2].map((factor) => tidy(factor * batteryMwh)),
  }
}
