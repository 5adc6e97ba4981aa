import type { Opening, Site } from '../site/schema'
import type { DeliveryDay } from '../time/day'
import type { DayEvent } from './input'

/** A level's band at the end of a step, and the reading that replaces the level at its start. */
export interface Band {
  low: number
  high: number
  reading?: number
}

export interface StepLimits {
  stocks: Band[]
  soc: Band
  chargeMwh: number
  dischargeMwh: number
  importMwh: number
  exportMwh: number
}

/** A reading outside its band is taken as it is: from then on the band widens to it. */
function bands(low: number, high: number, opening: number, readings: (number | undefined)[]): Band[] {
  let level = opening
  return readings.map((reading) => {
    level = reading ?? level
    return { low: Math.min(low, level), high: Math.max(high, level), reading }
  })
}

export function stepLimits(site: Site, opening: Opening, day: DeliveryDay, events: DayEvent[]): StepLimits[] {
  const { battery, grid } = site
  const h = day.stepHours
  const lastAt = <Reading extends { at: number }>(readings: Reading[]): (Reading | undefined)[] =>
    day.steps.map((_, t) => readings.filter((reading) => reading.at === t).at(-1))
  const stocks = site.products.map((p) => {
    const readings = lastAt(events.filter((e) => e.kind === 'stock-reading').filter((e) => e.product === p.id))
    return bands(
      p.minStock ?? 0,
      p.maxStock ?? Infinity,
      p.initialStock ?? 0,
      readings.map((r) => r?.quantity),
    )
  })
  const socReadings = lastAt(events.filter((e) => e.kind === 'battery-reading')).map((r) => r?.socMwh)
  const soc = bands(battery?.minMwh ?? 0, battery?.capacityMwh ?? 0, opening.socMwh, socReadings)
  return day.steps.map((_, t) => {
    const out = events.some((e) => e.kind === 'battery-outage' && e.from <= t && t < e.to)
    return {
      stocks: stocks.map((product) => product[t]),
      soc: soc[t],
      chargeMwh: out ? 0 : (battery?.chargeMw ?? 0) * h,
      dischargeMwh: out ? 0 : (battery?.dischargeMw ?? 0) * h,
      importMwh: (grid?.importLimitMw ?? Infinity) * h,
      exportMwh: (grid?.exportLimitMw ?? 0) * h,
    }
  })
}
