import fc from 'fast-check'
import { certainSun, decilesThrough } from '../../../src/core/forecast/forecast'
import { dayInput, type DayEvent, type DayInput } from '../../../src/core/model/input'
import { range, round, sum } from '../../../src/core/numbers'
import { parseSite } from '../../../src/core/site/parse'
import type { Machine } from '../../../src/core/site/schema'
import { addDays, clockText, deliveryDay } from '../../../src/core/time/day'

const of = fc.constantFrom
/** Present one time in `odds`. */
const rarely = <Value>(value: fc.Arbitrary<Value>, odds = 3) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: odds - 1 }, { arbitrary: value, weight: 1 })
const list = <Value>(value: fc.Arbitrary<Value>, minLength: number, maxLength = minLength) =>
  fc.array(value, { minLength, maxLength })
const clock = (from: number, to: number) => fc.integer({ min: 2 * from, max: 2 * to }).map((k) => clockText(30 * k))

const window = fc.record({
  from: rarely(clock(0, 23), 2),
  to: rarely(clock(1, 24), 2),
  weekdays: rarely(of([1, 2, 3, 4, 5], [3, 7], [6])),
  lastDate: rarely(of('2026-06-10'), 6),
})
const bands = (key: string, value: fc.Arbitrary<number>) =>
  list(
    fc.tuple(window, value).map(([when, amount]) => ({ ...when, [key]: amount })),
    1,
    2,
  )

/** `history`: with the rules that look at what a machine did before. */
function machine(ids: string[], history: boolean): fc.Arbitrary<Omit<Machine, 'id'>> {
  const rule = <Value>(value: fc.Arbitrary<Value>, odds = 3) => (history ? rarely(value, odds) : of(undefined))
  const mode = (product: string) =>
    fc
      .record({
        slow: of(1, 1, 0.7, 0.4, 0),
        maxRate: of(10, 8, 13),
        baseMw: of(0.5, 1, 0.2, 0),
        kwhPerUnit: of(40, 0, 90),
      })
      .map(({ slow, ...rest }) => ({ product, minRate: round(slow * rest.maxRate, 2), ...rest }))
  return fc.subarray(ids, { minLength: 1, maxLength: Math.min(2, ids.length) }).chain((own) => {
    const change = (from: string, to: string) =>
      fc.record({ from: of(from), to: of(to), hours: of(1, 0, 0.5, 2), cost: of(0, 30) })
    const secondSpeed = { product: own[0], minRate: 14, maxRate: 16, baseMw: 1.4, kwhPerUnit: 20 }
    return fc.record({
      modes: fc
        .tuple(rarely(of(secondSpeed), 5), ...own.map(mode))
        .map(([fast, ...modes]) => (fast ? [...modes, fast] : modes)),
      startCost: rule(of(25, 200)),
      stopCost: rule(of(15, 100), 5),
      idleMw: rarely(of(0.05, 0.3), 5),
      runCostPerHour: rarely(of(5, 40)),
      minRunHours: rule(of(2, 1.5, 4)),
      minRestHours: rule(of(2, 0.75, 3)),
      maxStarts: rule(of(1, 2, 3, 0)),
      warmUp: rule(fc.record({ hours: of(1, 0.5, 2), mw: of(0.3, 1.2) })),
      changeovers:
        own.length < 2
          ? of(undefined)
          : rule(
              fc.tuple(change(own[0], own[1]), change(own[1], own[0])).chain((both) => fc.subarray(both)),
              2,
            ),
      unavailable: rarely(list(fc.record({ from: clock(0, 23), to: clock(1, 24) }), 1), 4),
      shifts: rarely(list(window, 1, 2), 4),
      initial: rarely(fc.record({ product: of(null, ...own), hours: of(0.5, 1, 6, 0) })),
    })
  })
}

const product = fc.record({
  initialStock: rarely(of(5, 20, 45)),
  minStock: rarely(of(4, 10), 5),
  maxStock: rarely(of(40, 80, 25), 4),
  targetStock: rarely(of(15, 30), 5),
  holdingCostPerDay: rarely(of(0.5, 8), 5),
  madeToOrder: rarely(of(true), 5),
  sameStepInputs: rarely(of(true)),
  input: rarely(of(1, 0.5, 1.2)),
})

const battery = fc.record({
  capacityMwh: of(2, 5),
  chargeMw: of(1, 0.4),
  dischargeMw: of(1, 2),
  chargeEfficiency: of(0.9, 1),
  dischargeEfficiency: of(0.9, 1),
  minMwh: rarely(of(0.3)),
  initialMwh: rarely(of(1, 2, 0.1)),
  wearCostPerMwh: rarely(of(8)),
  endValuePerMwh: rarely(of(60, 150), 4),
  endTargetMwh: rarely(of(1.5), 4),
})

const grid = (history: boolean) =>
  fc.record({
    importLimitMw: rarely(of(2, 1.2, 0.8)),
    exportLimitMw: rarely(of(1, 5), 2),
    exportPrice: rarely(of<(number | 'market')[]>(40, 'market', 120, -10), 2),
    peakChargePerMw: history ? rarely(of(80, 900)) : of(undefined),
    peakSoFarMw: rarely(of(1)),
    peakWindows: rarely(list(window, 1)),
    feePerMwh: rarely(fc.oneof(of(20), bands('price', of(35, 5)))),
    co2KgPerMwh: rarely(of(400), 2),
    co2PricePerTonne: rarely(of(80), 2),
  })

export interface DayKind {
  stepMinutes?: (60 | 30 | 15)[]
  history?: boolean
  /** The most hours with uncertain sun. */
  cloudyHours?: number
}

/** Small sites with every rule of plant and contract, on days of 23, 24 and 25 hours, with prices that may be negative. */
export function randomDays({
  stepMinutes = [60],
  history = true,
  cloudyHours = 6,
}: DayKind = {}): fc.Arbitrary<DayInput> {
  return of(['a'], ['a', 'b'], ['a', 'b'], ['a', 'b', 'c'])
    .chain((ids) =>
      fc.record({
        ids: of(ids),
        minutes: of(...stepMinutes),
        date: of('2026-06-10', '2026-03-29', '2026-10-25'),
        products: list(product, ids.length),
        machines: list(machine(ids, history), 1, 2),
        apart: rarely(of(true), 4),
        demand: list(
          fc.record({
            product: of(...ids),
            quantity: fc.integer({ min: 3, max: 70 }),
            due: fc.oneof(of('24:00'), clock(5, 24)),
            weekdays: rarely(of([3, 7], [1, 4]), 5),
          }),
          1,
          3,
        ),
        baseLoadMw: rarely(fc.oneof(of(0.3, 1), list(of(0.1, 0.6), 24), bands('mw', of(0.2, 0.9)))),
        holidays: rarely(of(['2026-06-10'], ['2026-06-11']), 5),
        battery: fc.option(battery, { nil: undefined, freq: 3 }),
        grid: grid(history),
        market: fc.record({
          lotMw: rarely(of(0.1, 0.5)),
          unusedPrice: rarely(of<(number | 'market')[]>(30, -20, 'market')),
          blocks: rarely(
            bands('mw', of(0.3, 1)).map((blocks) => blocks.map((block) => ({ ...block, price: 70 }))),
            4,
          ),
          sellBack: rarely(of(true), 2),
          intradayMarkup: rarely(of(0.3, 0)),
        }),
        prices: list(fc.integer({ min: 2, max: 16 }), 24),
        negative: rarely(fc.integer({ min: 0, max: 20 })),
        money: of(10, 10, 10_000),
        sunMw: of(1.5, 4, 0.6),
        cloudy: fc.integer({ min: 1, max: cloudyHours }),
        persistence: of(0.75, 0, 1, 0.3),
      }),
    )
    .map(({ ids, minutes, date, apart, prices, negative, money, sunMw, cloudy, persistence, ...parts }): DayInput => {
      const made = parts.machines.flatMap((own) => own.modes.map((mode) => mode.product))
      const file = {
        format: 1,
        name: 'Random',
        timeZone: 'Europe/Paris',
        currency: 'EUR',
        stepMinutes: minutes,
        ...parts,
        products: parts.products.map(({ input, ...rest }, j) => ({
          id: ids[j],
          ...rest,
          inputs: input && j ? { [ids[j - 1]]: input } : undefined,
        })),
        machines: parts.machines.map((own, i) => ({ id: `m${i}`, ...own })),
        demand: parts.demand.map((order) => (made.includes(order.product) ? order : { ...order, product: made[0] })),
        incompatible: apart && ids.length > 1 ? [[ids[0], ids[ids.length - 1]]] : undefined,
        pv: { peakMw: 8 },
      }
      const site = parseSite(JSON.parse(JSON.stringify(file)), 'a random site')
      const hours = deliveryDay(date, site).steps.map((step) => Math.floor(step.minute / 60))
      const outcomes = hours.map((hour) => {
        const mwh = round((Math.max(0, 1 - ((hour - 12) / 5) ** 2) * sunMw * minutes) / 60, 3)
        const spread = range(10, 10 + cloudy).includes(hour) ? 1 : 0
        return decilesThrough(mwh * (1 - 0.8 * spread), mwh, mwh * (1 + 0.4 * spread))
      })
      const dips = (hour: number) => negative !== undefined && hour >= negative && hour < negative + 4
      const dayAhead = hours.map((hour) => money * (dips(hour) ? 4 - prices[hour] : prices[hour]))
      return dayInput(site, { date, outcomes, persistence, prices: { dayAhead } })
    })
}

/** Such days with one or two more after them, with its prices some hours earlier, and no sun. */
export const randomHorizons = (): fc.Arbitrary<DayInput> =>
  fc.tuple(randomDays({ cloudyHours: 2 }), of(1, 2)).map(([day, count]) => ({
    ...day,
    later: range(1, count + 1).map((k) => {
      const { date, steps } = deliveryDay(addDays(day.date, k), day.site)
      const dayAhead = steps.map((_, t) => day.prices?.dayAhead?.[(t + 5 * k) % 23] ?? 0)
      return { date, outcomes: certainSun(steps.map(() => 0)), prices: { dayAhead } }
    }),
  }))

/** Two days of sun that are the same before step `until`: one turns darker than any forecast, the other brighter. */
export function forkedSuns({ outcomes }: DayInput): { until: number; suns: number[][] } {
  const until = Math.floor(outcomes.length / 2)
  const suns = [(step: number[]) => step[0] / 2, (step: number[]) => step[8] * 1.1].map((after) =>
    outcomes.map((step, t) => round(t < until ? sum(step.slice(1, 3)) / 2 : after(step), 6)),
  )
  return { until, suns }
}

/** Something that goes wrong, and the step at which the planner reports it. */
export function randomEvents({ site, outcomes }: DayInput): fc.Arbitrary<{ now: number; event: DayEvent }> {
  const steps = outcomes.length
  const product = of(...site.products.map(({ id }) => id))
  const machine = of(...site.machines)
  return fc.tuple(fc.nat(steps - 1), fc.nat(2), fc.nat(Math.floor(steps / 4))).chain(([now, wait, length]) => {
    const from = Math.min(steps - 1, now + wait)
    const span = { from, to: Math.min(steps, from + 1 + length) }
    const events: fc.Arbitrary<DayEvent>[] = [
      machine.map(({ id }) => ({ kind: 'breakdown', machine: id, ...span })),
      machine.chain(({ id, modes }) =>
        of(null, modes[0].product).map((made): DayEvent => ({ kind: 'pin', machine: id, product: made, ...span })),
      ),
      fc
        .tuple(product, of(25, -10))
        .map(([id, quantity]) => ({ kind: 'rush-order', product: id, quantity, due: '24:00' })),
      fc
        .tuple(product, of(0, 12, 90))
        .map(([id, quantity]) => ({ kind: 'stock-reading', product: id, quantity, at: now })),
    ]
    if (site.battery)
      events.push(
        of({ kind: 'battery-outage', ...span }),
        of(0, 1, 6).map((socMwh) => ({ kind: 'battery-reading', socMwh, at: now })),
      )
    return fc.oneof(...events).map((event) => ({ now, event }))
  })
}
