import { eventsOver, type DayInput } from '../../../core/model/input'
import type { DayResult } from '../../../core/model/schedule'

export interface Levels {
  socMwh: number[]
  /** In the order of the site's products. */
  stocks: number[][]
}

/** The battery and the stocks at the start of each step and at midnight, with the planner's readings in their place. */
export function levelsOf(input: DayInput, result: Pick<DayResult, 'steps' | 'stocks'>): Levels {
  const { site, opening } = input
  const socMwh = [opening.socMwh, ...result.steps.map((step) => Math.max(0, step.socMwh))]
  const stocks = site.products.map(({ id }, j) => [
    opening.stocks[id],
    ...result.stocks.map((step) => Math.max(0, step[j] ?? 0)),
  ])
  for (const event of eventsOver(input)) {
    if (event.kind === 'battery-reading') socMwh[event.at] = event.socMwh
    if (event.kind === 'stock-reading')
      stocks[site.products.findIndex(({ id }) => id === event.product)][event.at] = event.quantity
  }
  return { socMwh, stocks }
}
