import { certainSun } from '../../../src/core/forecast/forecast'
import { randomOf } from '../../../src/core/forecast/scenarios'
import { dayInput } from '../../../src/core/model/input'
import { addDays } from '../../../src/core/time/day'
import { range, round, sum } from '../../../src/core/numbers'
import { parseSite } from '../../../src/core/site/parse'

/** A seeded plant of two stages whose machines have every kind of history, with a day's prices and sun. */
export function runPlant(seed: number, { machines = 4, stepMinutes = 15, busy = 0.45, days = 1 } = {}) {
  const random = randomOf(seed, 'build')
  const between = (low, high, decimals = 2) => round(low + (high - low) * random(), decimals)
  const sometimes = (share, value) => (random() < share ? value : undefined)
  const early = Math.max(1, Math.round(0.4 * machines))
  const parts = range(0, Math.min(12, early)).map((k) => `part-${k}`)
  const goods = range(0, Math.min(28, machines - early + 1)).map((k) => `good-${k}`)
  const made = range(0, machines).map((i) => {
    const list = i < early ? parts : goods
    const products = [...new Set(range(0, random() < 0.3 ? 3 : 2).map((k) => list[(i + k) % list.length]))]
    const rate = between(10, 16) * (i < early ? 1.7 : 1)
    return {
      id: `machine-${i}`,
      modes: products.map((product) => ({
        product,
        minRate: round(rate * between(0.5, 0.8), 1),
        maxRate: round(rate * between(0.85, 1.1), 1),
        baseMw: between(0.1, 0.25),
        kwhPerUnit: between(20, 45),
      })),
      startCost: between(20, 120),
      runCostPerHour: sometimes(0.5, 20),
      minRunHours: between(1, 3, 0),
      minRestHours: sometimes(0.5, 1),
      maxStarts: sometimes(0.3, 2),
      warmUp: sometimes(0.3, { hours: 0.5, mw: 0.2 }),
      unavailable: sometimes(0.3, [{ from: '22:00', to: '05:00' }]),
      initial: sometimes(0.2, { product: products[0], hours: 0.5 }),
      changeovers: products.flatMap((from) =>
        products.flatMap((to) =>
          from === to ? [] : [{ from, to, hours: between(0, 4, 0) / 4, cost: between(20, 90) }],
        ),
      ),
    }
  })
  const daily = (id) =>
    24 * busy * sum(made.flatMap(({ modes }) => modes.map((m) => (m.product === id ? m.maxRate / modes.length : 0))))
  const size = machines / 5
  const site = {
    format: 1,
    name: `Plant ${seed}`,
    timeZone: 'Europe/Paris',
    currency: 'EUR',
    stepMinutes,
    products: [
      ...parts.map((id) => ({ id, unit: 't', initialStock: 40, minStock: 10, maxStock: between(100, 160) })),
      ...goods.map((id, k) => ({
        id,
        unit: 't',
        initialStock: round(0.2 * daily(id), 0),
        maxStock: round(daily(id), 0) + 40,
        inputs: { [parts[k % parts.length]]: between(0.7, 1) },
      })),
    ],
    machines: made,
    incompatible: goods.length > 3 ? [[goods[0], goods[2]]] : [],
    demand: goods.flatMap((product) => [
      { product, quantity: round(0.4 * daily(product), 0), due: `${between(11, 15, 0)}:00` },
      { product, quantity: round(0.6 * daily(product), 0), due: `${between(20, 24, 0)}:00` },
    ]),
    baseLoadMw: 0.3,
    pv: { peakMw: 3 * size },
    battery: sometimes(0.7, {
      capacityMwh: 2 * size,
      chargeMw: size,
      dischargeMw: size,
      chargeEfficiency: 0.95,
      dischargeEfficiency: 0.95,
      wearCostPerMwh: 10,
      endTargetMwh: size,
    }),
    grid: {
      importLimitMw: 3.2 * size,
      exportLimitMw: size,
      exportPrice: 20,
      peakChargePerMw: between(200, 1500),
      peakSoFarMw: 1.8 * size,
    },
    market: { lotMw: sometimes(0.5, 0.1) },
  }
  const hours = range(0, 1440 / stepMinutes).map((t) => (t * stepMinutes) / 60)
  const bump = (hour, at, width) => Math.exp(-(((hour - at) / width) ** 2))
  const [first, ...later] = range(0, days).map((day) => {
    const [dip, clear] = [between(20, 120), between(0.2, 0.9)]
    const price = (hour) =>
      between(80, 95) + 70 * bump(hour, 8, 1.5) + 120 * bump(hour, 19, 2) - dip * bump(hour, 13, 2.5)
    return {
      date: addDays('2026-06-10', day),
      outcomes: certainSun(hours.map((hour) => round((3 * size * clear * bump(hour, 13, 3.2) * stepMinutes) / 60, 3))),
      prices: { dayAhead: hours.map(price) },
    }
  })
  return dayInput(parseSite(JSON.parse(JSON.stringify(site)), 'the made-up plant'), { ...first, later, persistence: 0 })
}
