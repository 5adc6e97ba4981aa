import { dayPrices } from '../market/prices'
import { termsOf } from '../market/terms'
import type { DayInput } from '../model/input'
import { mean, sum } from '../numbers'
import type { Opening, Plant } from '../site/schema'
import { deliveryDay } from '../time/day'

/**
 * What a plant holds at a midnight, in money: each stock at the energy and labour of its leanest machine, and the charge
 * at what it gives out, both at the mean price of these days. A lane that ends with emptier silos has saved nothing.
 */
export function stockValuer(site: Plant, days: readonly DayInput[]): (state: Opening) => number {
  const perMwh = mean(
    days.map(({ date, prices }) => {
      const day = deliveryDay(date, site)
      return mean(dayPrices(site, day, prices).dayAhead) + mean(termsOf(site, day.steps).importPerMwh)
    }),
  )
  function unitValue(id: string): number {
    const ways = site.machines.flatMap(({ modes, runCostPerHour = 0 }) =>
      modes
        .filter(({ product, maxRate }) => product === id && maxRate > 0)
        .map(
          ({ baseMw, kwhPerUnit, maxRate }) =>
            perMwh * (baseMw / maxRate + kwhPerUnit / 1000) + runCostPerHour / maxRate,
        ),
    )
    const inputs = Object.entries(site.products.find((product) => product.id === id)?.inputs ?? {})
    return (ways.length ? Math.min(...ways) : 0) + sum(inputs.map(([input, amount]) => amount * unitValue(input)))
  }
  const values = site.products.map(({ id }) => ({ id, perUnit: unitValue(id) }))
  return ({ stocks, socMwh }) =>
    sum(values.map(({ id, perUnit }) => perUnit * (stocks[id] ?? 0))) +
    perMwh * socMwh * (site.battery?.dischargeEfficiency ?? 0)
}
