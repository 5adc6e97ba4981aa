import { InputError } from '../errors'
import type { Outcomes } from '../forecast/forecast'
import { dayPrices, type DayPrices } from '../market/prices'
import { termsOf, type Terms } from '../market/terms'
import { mean, sum } from '../numbers'
import type { Plant } from '../site/schema'
import { addDays, deliveryDay } from '../time/day'
import { horizonOf, type Horizon } from '../time/horizon'
import { batteryLimits, batteryWorth, type BatteryLimits } from './battery/layout'
import { baseLoadOf, gridLimits, type GridLimits } from './grid/layout'
import { daysOf, eventsOver, type DayEvent, type DayFacts, type DayInput } from './input'
import type { Band } from './level/band'
import { layOutMachine, type DayMachine } from './machine/layout'
import { withSeam } from './machine/seam'
import { penaltiesOf, type Penalties } from './penalties'
import { checkSize } from './size-limit'
import { deliveriesOf, demandByStep, stockBands, type Delivery } from './stock/layout'

export interface StepLimits extends BatteryLimits, GridLimits {
  stocks: Band[]
}

/** An input laid out on its horizon, step by step: what the rows and the replay both read. */
export interface Problem {
  input: DayInput
  site: Plant
  horizon: Horizon
  steps: number
  stepHours: number
  /** Per step: it ends at midnight. */
  endsDay: boolean[]
  outcomes: Outcomes
  /** Of all days, with their steps counted from the start of the horizon. */
  events: DayEvent[]
  prices: DayPrices
  terms: Terms
  /** Per step, the order where it is out already. */
  placedMwh: (number | undefined)[]
  machines: DayMachine[]
  deliveries: Delivery[]
  /** `demand[t][j]`, taken at the end of step t. */
  demand: number[][]
  /** `inputs[j][k]`: how much of product k a unit of product j uses. */
  inputs: number[][]
  incompatible: [number, number][]
  baseLoadMwh: number[]
  /** What the machines draw in a step when all are at rest. */
  standbyMwh: number
  limits: StepLimits[]
  /** The most that the site can draw in a step, with the battery charging. */
  mostDrawMwh: number
  /** No stock can grow beyond this. */
  mostLevel: number
  penalties: Penalties
  /** Money times this is what the solver sees: prices of about 100. */
  scale: number
}

export function problemOf(input: DayInput): Problem {
  const { site } = input
  const days = daysOf(input)
  const horizon = horizonOf(
    days.map(({ date }) => date),
    site,
  )
  const { stepHours } = horizon
  checkSize(site, horizon.days[0].to)
  days.forEach((day, k) => checkDay(day, addDays(input.date, k), horizon.days[k].to - horizon.days[k].from))
  const ids = site.products.map((p) => p.id)
  const events = eventsOver(input)
  const prices = pricesOver(site, days)
  const terms = termsOf(site, horizon.steps)
  const machines = site.machines.map((machine) =>
    layOutMachine(machine, site, horizon, events, input.opening.machines[machine.id]),
  )
  const deliveries = deliveriesOf(input, horizon)
  const inputs = site.products.map((p) => {
    const uses = new Map(Object.entries(p.inputs ?? {}))
    return ids.map((id) => uses.get(id) ?? 0)
  })
  const baseLoadMwh = baseLoadOf(input, horizon)
  const typicalPrice =
    mean(prices.intraday.map(Math.abs)) + terms.carbonPerMwh + mean(terms.feePerMwh.map(Math.abs)) || 100
  const chargeWorth = batteryWorth(input)?.perUnit ?? 0
  const penalties = penaltiesOf({ site, horizon, machines, inputs, prices, terms, typicalPrice, chargeWorth })
  const stocks = stockBands(input, horizon, events, penalties.unitCosts)
  const grid = gridLimits(input, horizon)
  const levels = stocks.flat().map((band) => Math.max(band.low, band.reading ?? 0))
  return {
    input,
    site,
    horizon,
    steps: horizon.steps.length,
    stepHours,
    endsDay: horizon.steps.map(({ date }, t) => date !== horizon.steps[t + 1]?.date),
    outcomes: days.flatMap((day) => day.outcomes),
    events,
    prices,
    terms,
    placedMwh: days.flatMap(
      ({ outcomes, placedMwh }): (number | undefined)[] => placedMwh ?? outcomes.map(() => undefined),
    ),
    machines: machines.map((machine) => withSeam(machine, input.worth?.machines?.[machine.spec.id], penalties.seam)),
    deliveries,
    demand: demandByStep(deliveries, ids, horizon),
    inputs,
    incompatible: (site.incompatible ?? []).map(([a, b]) => [ids.indexOf(a), ids.indexOf(b)]),
    baseLoadMwh,
    standbyMwh: sum(machines.map((machine) => machine.idleMwh)),
    limits: batteryLimits(input, horizon, events, penalties.dearestMwh).map((battery, t) => ({
      ...battery,
      ...grid,
      stocks: stocks.map((bands) => bands[t]),
    })),
    mostDrawMwh:
      Math.max(...baseLoadMwh) + sum(machines.map((m) => m.mostLoadMwh)) + (site.battery?.chargeMw ?? 0) * stepHours,
    mostLevel:
      [...levels, ...Object.values(input.opening.stocks), site.battery?.capacityMwh ?? 0].reduce((a, b) =>
        Math.max(a, b),
      ) +
      horizon.steps.length * sum(machines.flatMap(({ modes }) => modes.map((mode) => mode.most))),
    penalties,
    scale: 100 / typicalPrice,
  }
}

export function pricesOver(site: Plant, days: DayFacts[]): DayPrices {
  const each = days.map(({ date, prices }) => dayPrices(site, deliveryDay(date, site), prices))
  const joined = (kind: keyof DayPrices): number[] => each.flatMap((prices) => prices[kind])
  return {
    dayAhead: joined('dayAhead'),
    intraday: joined('intraday'),
    credit: joined('credit'),
    export: joined('export'),
  }
}

function checkDay({ date, outcomes, prices, baseLoadMw, placedMwh }: DayFacts, expected: string, steps: number): void {
  if (date !== expected) throw new InputError(`A plan's days must follow one another, but ${expected} is missing.`)
  const series = {
    'solar forecast': outcomes,
    'day-ahead prices': prices?.dayAhead,
    'intraday prices': prices?.intraday,
    'cleared prices': prices?.cleared,
    'base load': baseLoadMw,
    order: placedMwh,
  }
  for (const [name, values] of Object.entries(series))
    if (values && values.length !== steps)
      throw new InputError(
        `${date} has ${steps} steps, but the ${name} came with ${values.length}. Import that file again.`,
      )
}
