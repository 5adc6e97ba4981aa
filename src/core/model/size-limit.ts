import { InputError } from '../errors'
import { sum } from '../numbers'
import type { Plant } from '../site/schema'

/** Ten times the cement example in machines and four times in steps at once, with room for a 25-hour day. */
const MOST_CHOICES = 9000
const MOST_PRODUCTS = 40

/** How many on/off choices a day holds: one per step, machine and product that it can make. */
export const choicesOf = (site: Plant, steps: number): number => steps * sum(site.machines.map((m) => m.modes.length))

export function checkSize(site: Plant, steps: number): void {
  const choices = choicesOf(site, steps)
  if (choices > MOST_CHOICES)
    throw new InputError(
      `"${site.name}" is too large to plan: it has ${choices} choices a day (steps × machines × the products of each), and Sunmill takes ${MOST_CHOICES}. Use longer steps, or join machines that always run together.`,
    )
  if (site.products.length > MOST_PRODUCTS)
    throw new InputError(
      `"${site.name}" is too large to plan: it has ${site.products.length} products, and Sunmill takes ${MOST_PRODUCTS}. Group products that are made alike.`,
    )
}
