import { range, sum } from '../../numbers'
import { nameOf } from '../../site/names'
import type { Gap } from '../easing/trial'
import { amountText, byAmount, inputShare, withSite, type Lever } from '../easing/lever'

/** Silos, safety stocks, and the stock of whatever the missing product is made from. */
export function stockLevers(gap: Gap): Lever[] {
  const { problem, situation } = gap
  const share = (j: number, k: number): number => inputShare(problem, j, k)
  return problem.site.products.flatMap((product, k) => {
    const name = nameOf(product)
    const { minStock = 0, maxStock } = product
    const amount = (quantity: number, more?: string): string => amountText(product, quantity, more)
    const needed = gap.quantity * (k === gap.j ? 1 : share(gap.j, k))
    const modes = problem.machines.flatMap((machine) => machine.modes)
    const aStep = sum(modes.map((mode) => mode.most * (Number(mode.product === k) + share(mode.product, k))))
    const dayLong = aStep * range(situation.t, problem.steps).length
    const typical = needed || aStep || gap.quantity
    const band = problem.limits[situation.t].stocks[k]
    const stock = band.reading ?? situation.stocks[k]
    return [
      byAmount(maxStock === undefined ? 0 : dayLong + needed, typical, {
        limit: `the room for ${name} (${amount(maxStock ?? 0)})`,
        ease: (trial, more) => withSite(trial, (site) => (site.products[k].maxStock = (maxStock ?? 0) + more)),
        remedy: (more) => `room for ${amount(more, 'more ')} of ${name}`,
      }),
      byAmount(minStock, typical, {
        limit: `the least stock of ${name} (${amount(minStock)})`,
        ease: (trial, less) => withSite(trial, (site) => (site.products[k].minStock = minStock - less)),
        remedy: (less) => `letting ${name} fall ${amount(less)} under its least stock`,
      }),
      byAmount(share(gap.j, k) ? Math.min(band.high - stock, dayLong + needed) : 0, typical, {
        limit: `the supply of its input ${name}`,
        ease: (trial, more) => {
          const reading = {
            kind: 'stock-reading',
            product: product.id,
            quantity: stock + more,
            at: situation.t,
          } as const
          return { ...trial, day: { ...trial.day, events: [...(trial.day.events ?? []), reading] } }
        },
        remedy: (more) =>
          `${amount(more, 'more ')} of ${name} in stock ${situation.t ? 'now' : 'at the start of the day'}`,
      }),
    ]
  })
}
