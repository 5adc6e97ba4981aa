import type { DayEvent } from '../../../core/model/input'
import { nameIn } from '../../../core/site/names'
import type { Plant } from '../../../core/site/schema'
import type { DeliveryDay } from '../../../core/time/day'
import { edgeLabels } from '../../../workflow/times'
import { formatAmount } from '../lib/format'
import { quantityText } from './products'

export const EVENT_NAMES: Record<DayEvent['kind'], string> = {
  breakdown: 'Machine breakdown',
  'battery-outage': 'Battery outage',
  'rush-order': 'Rush delivery',
  'stock-reading': 'Stock reading',
  'battery-reading': 'Battery reading',
  pin: 'Pin a machine',
}

/** The kinds of event that can happen at this site. */
export const eventKinds = (site: Plant): DayEvent['kind'][] =>
  (Object.keys(EVENT_NAMES) as DayEvent['kind'][]).filter((kind) => {
    if (kind === 'battery-outage' || kind === 'battery-reading') return site.battery
    return kind === 'breakdown' || kind === 'pin' ? site.machines.length : site.products.length
  })

export function describeEvent(event: DayEvent, site: Plant, day: DeliveryDay): string {
  const edges = edgeLabels(day)
  const when = 'from' in event ? `${edges[event.from]}–${edges[event.to]}` : 'at' in event ? edges[event.at] : event.due
  switch (event.kind) {
    case 'breakdown':
      return `${nameIn(site.machines, event.machine)} is down, ${when}`
    case 'battery-outage':
      return `The battery is out of use, ${when}`
    case 'pin':
      return `${nameIn(site.machines, event.machine)} is held ${event.product ? `on ${nameIn(site.products, event.product)}` : 'still'}, ${when}`
    case 'rush-order':
      return `${quantityText(site, event.product, Math.abs(event.quantity))} ${event.quantity < 0 ? 'less' : 'more'} by ${when}`
    case 'stock-reading':
      return `${quantityText(site, event.product, event.quantity)} in stock at ${when}`
    case 'battery-reading':
      return `${formatAmount(event.socMwh, 'MWh')} in the battery at ${when}`
  }
}
