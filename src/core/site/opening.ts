import type { Opening, Site } from './schema'

/** The midnight state that the site file itself gives. */
export function openingOf(site: Site): Opening {
  return {
    stocks: Object.fromEntries(site.products.map((p) => [p.id, p.initialStock ?? 0])),
    socMwh: site.battery?.initialMwh ?? site.battery?.minMwh ?? 0,
    machines: Object.fromEntries(site.machines.flatMap((m) => (m.initial ? [[m.id, m.initial]] : []))),
    peakSoFarMw: site.grid?.peakSoFarMw ?? 0,
  }
}

/** The site as it stands at midnight. What the opening does not name keeps the site's own value. */
export function withOpening(site: Site, opening: Opening): Site {
  const stocks = new Map(Object.entries(opening.stocks))
  const machines = new Map(Object.entries(opening.machines))
  return {
    ...site,
    products: site.products.map((p) => ({ ...p, initialStock: stocks.get(p.id) ?? p.initialStock })),
    machines: site.machines.map((m) => ({ ...m, initial: machines.get(m.id) ?? m.initial })),
    battery: site.battery && { ...site.battery, initialMwh: opening.socMwh },
    grid: site.grid && { ...site.grid, peakSoFarMw: opening.peakSoFarMw },
  }
}

/** The billing period is the calendar month, so on its first day the peak starts again from zero. */
export const carryOver = (closing: Opening, closedDate: string, nextDate: string): Opening =>
  closedDate.slice(0, 7) === nextDate.slice(0, 7) ? closing : { ...closing, peakSoFarMw: 0 }
