import type { SizePoint, Sizing } from './sizing'

const LONGEST_YEARS = 100

export interface InvestmentCosts {
  perSolarMw?: number
  perBatteryMwh?: number
}

export interface Payback {
  /** For what is added to today's sizes. */
  investment: number
  /** Investment over yearly saving, with no interest or ageing. `null`: not within a century. */
  paybackYears: number | null
}

/** None for today's size, for one that takes something away, and where the price of what is added is not given. */
export function paybackOf(point: SizePoint, today: Sizing['today'], costs: InvestmentCosts): Payback | undefined {
  const [solarMw, batteryMwh] = [point.solarMw - today.solarMw, point.batteryMwh - today.batteryMwh]
  if (solarMw < 0 || batteryMwh < 0 || solarMw + batteryMwh === 0) return undefined
  if ((solarMw && costs.perSolarMw === undefined) || (batteryMwh && costs.perBatteryMwh === undefined)) return undefined
  const investment = solarMw * (costs.perSolarMw ?? 0) + batteryMwh * (costs.perBatteryMwh ?? 0)
  const saving = point.savingPerYear.mean
  return { investment, paybackYears: saving * LONGEST_YEARS > investment ? investment / saving : null }
}
