import { daysBetween } from '../time/day'
import type { Opening, Plant, Site } from './schema'

/** The midnight state that the site file itself gives. */
export function openingOf(site: Site): Opening {
  return {
    stocks: Object.fromEntries(site.products.map((p) => [p.id, p.initialStock ?? 0])),
    socMwh: site.battery?.initialMwh ?? site.battery?.minMwh ?? 0,
    machines: Object.fromEntries(site.machines.flatMap((m) => (m.initial ? [[m.id, m.initial]] : []))),
    peakSoFarMw: site.grid?.peakSoFarMw ?? 0,
  }
}

/** An opening for just this site's parts. What `opening` does not name has the site's own value. */
export function openingAt(site: Site, opening: Opening): Opening {
  const own = openingOf(site)
  const [stocks, machines] = [new Map(Object.entries(opening.stocks)), new Map(Object.entries(opening.machines))]
  return {
    stocks: Object.fromEntries(site.products.map(({ id }) => [id, stocks.get(id) ?? own.stocks[id]])),
    socMwh: site.battery ? opening.socMwh : 0,
    machines: Object.fromEntries(
      site.machines.flatMap(({ id, initial }) => {
        const state = machines.get(id) ?? initial
        return state ? [[id, state]] : []
      }),
    ),
    peakSoFarMw: site.grid ? opening.peakSoFarMw : 0,
  }
}

/** Days with the same value share one peak. */
export const peakPeriodOf = ({ grid }: Pick<Plant, 'grid'>, date: string): string =>
  date.slice(0, grid?.peakPeriod === 'year' ? 4 : 7)

/** How a later day opens. Over the days between, the machines stand still; in a new billing period the peak is zero. */
export function carryOver(site: Pick<Plant, 'grid'>, closing: Opening, closedDate: string, nextDate: string): Opening {
  const idleHours = 24 * (daysBetween(closedDate, nextDate) - 1)
  const rested = Object.entries(closing.machines).map(([id, { product, hours, lastProduct }]) => [
    id,
    { product: null, hours: idleHours + (product ? 0 : hours), lastProduct: product ?? lastProduct },
  ])
  return {
    ...closing,
    machines: idleHours > 0 ? Object.fromEntries(rested) : closing.machines,
    peakSoFarMw: peakPeriodOf(site, closedDate) === peakPeriodOf(site, nextDate) ? closing.peakSoFarMw : 0,
  }
}

/** A site without its opening state and its deliveries, in fact and not only in type. */
export function plantOf(site: Plant): Plant {
  const without = <Part extends object>(part: Part, key: string): Part => ({ ...part, [key]: undefined })
  return {
    ...without(site, 'demand'),
    products: site.products.map((product) => without(product, 'initialStock')),
    machines: site.machines.map((machine) => without(machine, 'initial')),
    battery: site.battery && without(site.battery, 'initialMwh'),
    grid: site.grid && without(site.grid, 'peakSoFarMw'),
  }
}
