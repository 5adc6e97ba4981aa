// Made-up plants with every rule: lines of one machine that makes a half-finished good, and two that finish it.
import { daysOf, type DayInput } from '../../src/core/model/input'
import { range, round, sum } from '../../src/core/numbers'
import type { Demand, Machine, Mode, Product } from '../../src/core/site/schema'
import { addDays } from '../../src/core/time/day'
import { dayOf, diceOf, marketPrices, type Dice } from './dice'

/** Further lines share the products of the first ones, which keeps a plant under the limit of 40. */
const MOST_GROUPS = 13

function modesOf(dice: Dice, product: string, rate: number, speeds: boolean): Mode[] {
  const [baseMw, kwhPerUnit] = [dice.between(0.1, 0.4), dice.between(20, 60)]
  const maxRate = round(rate * dice.between(0.8, 1.2), 1)
  const mode = (low: number, high: number, base: number): Mode => ({
    product,
    minRate: round(low * maxRate, 2),
    maxRate: round(high * maxRate, 2),
    baseMw: round(base * baseMw, 3),
    kwhPerUnit,
  })
  return speeds ? [mode(0.8, 1, 1), mode(0.4, 0.55, 0.6)] : [mode(dice.of(0.5, 0.7, 1), 1, 1)]
}

function machineOf(dice: Dice, id: string, modes: Mode[]): Machine {
  const products = [...new Set(modes.map((mode) => mode.product))]
  const changes = products.flatMap((from) => products.filter((to) => to !== from).map((to) => ({ from, to })))
  return {
    id,
    modes,
    startCost: dice.maybe(0.7, dice.of(30, 60, 150)),
    stopCost: dice.maybe(0.2, dice.of(10, 40)),
    runCostPerHour: dice.maybe(0.4, dice.of(10, 25)),
    idleMw: dice.maybe(0.2, 0.02),
    minRunHours: dice.maybe(0.7, dice.of(1, 2, 3)),
    minRestHours: dice.maybe(0.4, dice.of(0.5, 1, 2)),
    maxStarts: dice.maybe(0.3, dice.of(2, 3, 4)),
    warmUp: dice.maybe(0.25, { hours: dice.of(0.5, 1), mw: 0.2 }),
    changeovers: dice.maybe(
      0.7,
      changes.map((change) => ({ ...change, hours: dice.of(0.25, 0.5, 1), cost: dice.of(0, 40, 90) })),
    ),
    shifts: dice.maybe(0.35, [{ from: '05:00', to: '23:00', weekdays: [1, 2, 3, 4, 5, 6] }]),
    unavailable: dice.maybe(0.2, [{ from: '12:00', to: '13:00' }]),
    initial: dice.maybe(0.25, { product: dice.of(null, products[0]), hours: dice.of(0.5, 4) }),
  }
}

function lineOf(dice: Dice, line: number, fixedSize: boolean): Machine[] {
  const [half, ...finished] = ['half', 'plain', 'fine'].map((name) => `${name}-${line % MOST_GROUPS}`)
  const speeds = !fixedSize && dice.of(true, false, false)
  const finisher = (k: number): Machine =>
    machineOf(
      dice,
      `finisher-${line}-${k}`,
      finished.flatMap((product) => modesOf(dice, product, 6, false)),
    )
  const finishers = range(0, fixedSize ? 2 : dice.of(1, 2, 2))
  return [machineOf(dice, `maker-${line}`, modesOf(dice, half, 14, speeds)), ...finishers.map(finisher)]
}

/** Silos of some hours' work, and deliveries that take `busy` of the finishers' day. */
function goodsOf(dice: Dice, machines: Machine[], busy: number): { products: Product[]; demand: Demand[] } {
  const modes = machines.flatMap((machine) => machine.modes)
  const demand: Demand[] = []
  const products = [...new Set(modes.map((mode) => mode.product))].map((id): Product => {
    const rate = sum(modes.filter((mode) => mode.product === id).map((mode) => mode.maxRate))
    const hours = (count: number): number => round(count * rate, 1)
    const silo = {
      id,
      initialStock: hours(dice.of(1.5, 2, 3)),
      minStock: dice.maybe(0.3, hours(dice.of(0.5, 0.5, 2))),
      maxStock: dice.maybe(0.8, hours(dice.of(8, 14))),
      targetStock: dice.maybe(0.25, hours(2)),
      holdingCostPerDay: dice.maybe(0.2, 0.3),
    }
    if (id.startsWith('half')) return silo
    for (const due of [dice.of('11:00', '14:00', '16:00'), dice.of('20:00', '22:00', '24:00')])
      demand.push({ product: id, quantity: hours((busy * 24) / 4), due })
    const inputs = { [id.replace(/^[a-z]+/, 'half')]: 1.05 }
    return { ...silo, inputs, sameStepInputs: dice.maybe(0.2, true), madeToOrder: dice.maybe(0.2, true) }
  })
  return { products, demand }
}

/** The sun, the battery and the contract of a plant that can draw `mw`. */
function supplyOf(dice: Dice, mw: number): object {
  const share = (of: number): number => round(of * mw, 2)
  const working = { from: '08:00', to: '20:00', weekdays: [1, 2, 3, 4, 5] }
  return {
    baseLoadMw: dice.of<unknown>(share(0.2), [{ ...working, mw: share(0.25) }, { mw: share(0.1) }]),
    pv: { peakMw: share(dice.of(0.5, 1, 2)) },
    battery: dice.maybe(0.6, {
      capacityMwh: share(dice.of(0.5, 2)),
      minMwh: dice.maybe(0.5, share(0.05)),
      initialMwh: share(dice.of(0, 0.25)),
      chargeMw: share(0.3),
      dischargeMw: share(0.3),
      chargeEfficiency: 0.95,
      dischargeEfficiency: 0.95,
      wearCostPerMwh: dice.maybe(0.5, 10),
      endTargetMwh: dice.maybe(0.3, share(0.25)),
    }),
    grid: {
      importLimitMw: dice.maybe(0.5, share(dice.of(0.9, 1.1, 1.5))),
      exportLimitMw: dice.maybe(0.5, share(0.3)),
      exportPrice: dice.of<unknown>(20, 'market'),
      feePerMwh: dice.maybe(0.4, [{ ...working, price: 25 }, { price: 12 }]),
      peakChargePerMw: dice.maybe(0.4, dice.of(400, 3000)),
      peakSoFarMw: share(dice.of(0.5, 0.8)),
      peakWindows: dice.maybe(0.3, [working]),
      co2KgPerMwh: 200,
      co2PricePerTonne: dice.maybe(0.2, 80),
    },
    market: {
      lotMw: dice.maybe(0.4, 0.1),
      unusedPrice: dice.maybe(0.3, 'market'),
      blocks: dice.maybe(0.25, [{ mw: share(0.2), price: 85 }]),
      sellBack: dice.maybe(0.5, true),
    },
  }
}

/**
 * A seeded plant of one or two lines, on any day of a year, each rule present by chance. With `lines`, it has that many
 * of the size of `box`, in quarter-hours, with every rule on every machine.
 */
export function linesPlant(seed: number, lines?: number): DayInput {
  const dice = diceOf(seed, lines !== undefined)
  const machines = range(0, lines ?? dice.of(1, 1, 2)).flatMap((line) => lineOf(dice, line, lines !== undefined))
  const loadOf = ({ baseMw, kwhPerUnit, maxRate }: Mode): number => baseMw + (kwhPerUnit * maxRate) / 1000
  const plant = {
    name: `Plant ${seed}`,
    stepMinutes: lines ? 15 : dice.of(15, 15, 30, 60),
    machines,
    ...goodsOf(dice, machines, lines ? 0.4 : dice.between(0.25, 0.65)),
    incompatible: dice.maybe(0.2, [['plain-0', 'fine-0']]),
    ...supplyOf(dice, sum(machines.map(({ modes }) => Math.max(...modes.map(loadOf))))),
  }
  const anyDay = addDays('2026-01-01', Math.floor(dice.between(0, 364)))
  const date = lines ? '2026-04-15' : dice.of(...Array<string>(18).fill(anyDay), '2026-03-29', '2026-10-25')
  return dayOf(plant, date, dice.of(0.75, 0.75, 0), marketPrices(dice))
}

/** That plant over several days, each with sun and prices of its own. The deliveries are due every day. */
export function linesDays(seed: number, days: number): DayInput {
  const first = linesPlant(seed)
  const dice = diceOf(seed)
  const later = range(1, days).flatMap((k) => daysOf(dayOf(first.site, addDays(first.date, k), 0, marketPrices(dice))))
  return later.length ? { ...first, later } : first
}
