import { range, sum } from '../numbers'
import { clockText, inWindow } from '../time/day'
import type { SitePath } from './fields'
import { nameOf } from './names'
import type { SiteProblem } from './problem'
import type { Site } from './schema'

const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')

/** What a valid site allows but its planner may not mean. */
export function siteAdvice(site: Site): SiteProblem[] {
  const at = (path: SitePath, message?: string): SiteProblem[] => (message ? [{ path, message }] : [])
  return [
    ...at(['tariff'], site.tariff ? tariffGap(site, site.tariff) : 'Without a tariff, every day needs a price file.'),
    ...overDemand(site).flatMap((message) => at(['demand'], message)),
    ...at(
      ['grid'],
      site.grid?.exportPrice !== undefined && !site.grid.exportLimitMw
        ? 'Nothing is exported until there is an export limit.'
        : '',
    ),
    ...at(
      ['grid'],
      site.grid?.co2PricePerTonne && !site.grid.co2KgPerMwh
        ? 'The carbon price has no effect without a carbon intensity.'
        : '',
    ),
  ]
}

function tariffGap({ stepMinutes }: Site, { bands }: NonNullable<Site['tariff']>): string | undefined {
  const minutes = range(0, 1440 / stepMinutes).map((t) => t * stepMinutes)
  for (const [m, month] of MONTHS.entries())
    for (const [d, weekday] of WEEKDAYS.entries()) {
      const held = bands.filter(
        (band) => (band.months?.includes(m + 1) ?? true) && (band.weekdays?.includes(d + 1) ?? true),
      )
      const gap = minutes.find((minute) => !held.some((band) => inWindow(band, minute)))
      if (gap !== undefined)
        return `No band covers ${clockText(gap)} on a ${weekday} in ${month}. Such a day needs a price file.`
    }
  return undefined
}

function overDemand({ products, machines, demand }: Site): string[] {
  return products.flatMap((product) => {
    const due = sum(demand.filter((line) => line.product === product.id).map((line) => line.quantity))
    const most =
      24 * sum(machines.flatMap(({ modes }) => modes.filter((m) => m.product === product.id).map((m) => m.maxRate)))
    if (due <= most + (product.initialStock ?? 0)) return []
    return most
      ? `More ${nameOf(product)} is due than the machines can make in a whole day, so plans will fall short.`
      : `No machine makes ${nameOf(product)}, so plans will fall short.`
  })
}
