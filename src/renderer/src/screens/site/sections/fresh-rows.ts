import type { Mode, Site } from '../../../../../core/site/schema'
import { BLANK } from '../draft'

/** A blank line for the first product that the machine does not make yet, or else for another speed of its last. */
export const freshMode = (site: Site, modes: Mode[]): Record<keyof Mode, string> => ({
  product:
    site.products.find(({ id }) => modes.every((mode) => mode.product !== id))?.id ?? modes.at(-1)?.product ?? BLANK,
  minRate: BLANK,
  maxRate: BLANK,
  baseMw: BLANK,
  kwhPerUnit: BLANK,
})

export const freshShift = (): object => ({ from: '06:00', to: '22:00', weekdays: [1, 2, 3, 4, 5] })
