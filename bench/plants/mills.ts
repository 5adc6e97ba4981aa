import type { DayInput } from '../../src/core/model/input'
import { range, round, sum } from '../../src/core/numbers'
import { dayOf, diceOf, marketPrices } from './dice'

const TARIFF = {
  bands: [
    { from: '10:00', to: '17:00', price: 165 },
    { from: '23:00', to: '09:00', price: 65 },
    { from: '09:00', to: '23:00', price: 110 },
  ],
}

/**
 * The k-th of a family of hourly plants like the paper's, small enough for the plain pipeline. In each four, two are
 * under a tariff and two at market prices, and one of each pair has start costs and shortest runs.
 */
export function millsPlant(k: number): DayInput {
  const dice = diceOf(1000 + k)
  const [market, history] = [k % 2 === 1, k % 4 >= 2]
  const ids = ['coarse', 'fine']
  const machines = range(0, 2).map((i) => {
    const [rate, baseMw] = [dice.between(40, 80), dice.between(0.6, 1)]
    const modes = ids.map((product, j) => {
      const maxRate = round(rate * (1 - 0.2 * j), 1)
      return { product, minRate: round(0.65 * maxRate, 1), maxRate, baseMw, kwhPerUnit: dice.between(25, 31) + 6 * j }
    })
    return { id: `mill-${i + 1}`, modes, ...(history && { startCost: dice.of(40, 120), minRunHours: dice.of(2, 3) }) }
  })
  const busy = dice.between(0.45, 0.75)
  const [peakMw, hours] = [dice.of(2, 4, 6, 8), dice.of(0.5, 3)]
  const [capacityMwh, efficiency] = [peakMw * hours, 0.9]
  const plant = {
    name: `${peakMw} MW, ${hours} h, ${market ? 'market' : 'tariff'}${history ? ', runs' : ''}`,
    stepMinutes: 60,
    products: ids.map((id) => ({ id })),
    machines,
    demand: ids.map((product, j) => ({
      product,
      quantity: Math.round(12 * busy * sum(machines.map(({ modes }) => modes[j].maxRate))),
      due: '24:00',
    })),
    pv: { peakMw },
    battery: {
      capacityMwh,
      chargeMw: capacityMwh / 4,
      dischargeMw: capacityMwh / 4,
      chargeEfficiency: efficiency,
      dischargeEfficiency: efficiency,
    },
    tariff: market ? undefined : TARIFF,
  }
  const date = dice.of('2026-03-11', '2026-04-15', '2026-06-10', '2026-09-16')
  return dayOf(plant, date, dice.of(0, 0.75), market ? marketPrices(dice) : undefined)
}
