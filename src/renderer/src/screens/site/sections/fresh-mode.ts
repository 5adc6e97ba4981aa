import type { Mode, Site } from '../../../../../core/site/schema'
import { BLANK } from '../draft'

/** A blank line for the first product that the machine does not make yet. */
export const freshMode = (site: Site, modes: Mode[]): Record<keyof Mode, string> => ({
  product: site.products.find(({ id }) => modes.every((mode) => mode.product !== id))?.id ?? BLANK,
  minRate: BLANK,
  maxRate: BLANK,
  baseMw: BLANK,
  kwhPerUnit: BLANK,
})
