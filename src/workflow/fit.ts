import type { DayEvent } from '../core/model/input'
import { openingAt } from '../core/site/opening'
import type { Opening, Site } from '../core/site/schema'

const makes = (site: Site, machine: string, product?: string | null): boolean =>
  site.machines.some(({ id, modes }) => id === machine && (!product || modes.some((mode) => mode.product === product)))

export const hasProduct = (site: Site, product: string): boolean => site.products.some(({ id }) => id === product)

/** Drops what the site no longer has, and fills in what is new. */
export function fitOpening(site: Site, opening: Opening): Opening {
  const machines = Object.entries(opening.machines).filter(
    ([id, state]) => makes(site, id, state.product) && makes(site, id, state.lastProduct),
  )
  return openingAt(site, { ...opening, machines: Object.fromEntries(machines) })
}

export function applies(event: DayEvent, site: Site): boolean {
  if ('machine' in event) return makes(site, event.machine, event.kind === 'pin' ? event.product : null)
  return 'product' in event ? hasProduct(site, event.product) : !!site.battery
}
