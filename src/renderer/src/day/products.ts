import { nameIn } from '../../../core/site/names'
import type { Plant } from '../../../core/site/schema'
import { formatAmount } from '../lib/format'

export const unitOf = (site: Plant, product: string): string =>
  site.products.find(({ id }) => id === product)?.unit || 'units'

/** Such as "120 t of Slag cement". */
export const quantityText = (site: Plant, product: string, quantity: number): string =>
  `${formatAmount(quantity, unitOf(site, product))} of ${nameIn(site.products, product)}`
