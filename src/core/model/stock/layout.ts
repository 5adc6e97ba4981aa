import { deliveriesOn } from '../../site/deliveries'
import type { Demand } from '../../site/schema'
import { dueStep } from '../../time/day'
import type { Horizon } from '../../time/horizon'
import { daysOf, endsThePlan, type DayEvent, type DayInput } from '../input'
import { bandsOf, closedBands, type Band } from '../level/band'

/** A delivery on its day, taken at the end of step `t`. */
export interface Delivery extends Pick<Demand, 'product' | 'quantity' | 'due'> {
  date: string
  t: number
}

export function deliveriesOf(input: DayInput, horizon: Horizon): Delivery[] {
  return daysOf(input).flatMap(({ date, events = [] }, k) => {
    const { from, to } = horizon.days[k]
    const day = { stepMinutes: horizon.stepMinutes, steps: horizon.steps.slice(from, to) }
    const lines = [...deliveriesOn(input.site, input.demand, date), ...events.filter((e) => e.kind === 'rush-order')]
    return lines.map(({ product, quantity, due }) => ({ product, quantity, due, date, t: from + dueStep(day, due) }))
  })
}

export function demandByStep(deliveries: Delivery[], ids: string[], horizon: Horizon): number[][] {
  const demand = horizon.steps.map(() => ids.map(() => 0))
  for (const { product, quantity, t } of deliveries) demand[t][ids.indexOf(product)] += quantity
  return demand.map((step) => step.map((quantity) => Math.max(0, quantity)))
}

/** The most that a plan should leave of a product that is made only for deliveries. */
export const orderedStock = ({ site, opening }: Pick<DayInput, 'site' | 'opening'>, j: number): number => {
  const { id, targetStock = 0, minStock = 0 } = site.products[j]
  return Math.max(opening.stocks[id] ?? 0, targetStock, minStock)
}

/** `bands[j][t]` */
export function stockBands(input: DayInput, horizon: Horizon, events: DayEvent[], unitCosts: number[]): Band[][] {
  const last = endsThePlan(input)
  return input.site.products.map((product, j) => {
    const readings: (number | undefined)[] = horizon.steps.map(() => undefined)
    for (const event of events)
      if (event.kind === 'stock-reading' && event.product === product.id) readings[event.at] = event.quantity
    const { minStock: low = 0, maxStock: high = Infinity } = product
    const unitCost = unitCosts[j]
    const bands = bandsOf({ low, high, opening: input.opening.stocks[product.id] ?? 0, readings, unitCost }, horizon)
    const own = last && product.madeToOrder ? { perUnit: 0, ceiling: orderedStock(input, j) } : undefined
    const worth = input.worth?.stocks?.[product.id] ?? own
    return closedBands(bands, { target: last ? product.targetStock : undefined, worth, unitCost })
  })
}
