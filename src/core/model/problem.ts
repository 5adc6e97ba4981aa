import { InputError } from '../errors'
import { dayPrices, type DayPrices } from '../market/prices'
import { mean, sum } from '../numbers'
import { openingOf } from '../site/opening'
import type { Demand, Site } from '../site/schema'
import { deliveryDay, dueStep, type DeliveryDay } from '../time/day'
import type { DayInput } from './input'
import { stepLimits, type StepLimits } from './limits'
import { machineOnDay, type DayMachine } from './machine/layout'
import { penaltiesOf, type Penalties } from './penalties'
import { checkSize } from './size-limit'

/** A delivery day laid out step by step: what the model and the replay both read. */
export interface Problem {
  input: DayInput
  site: Site
  day: DeliveryDay
  steps: number
  stepHours: number
  prices: DayPrices
  carbonPerMwh: number
  machines: DayMachine[]
  /** The site's demand with the day's rush orders. */
  orders: Demand[]
  /** `demand[t][j]`, taken at the end of step t. */
  demand: number[][]
  /** `inputs[j][k]`: how much of product k a unit of product j uses. */
  inputs: number[][]
  incompatible: [number, number][]
  baseLoadMwh: number[]
  limits: StepLimits[]
  /** The most that the site can draw in a step, with the battery charging. */
  mostDrawMwh: number
  penalties: Penalties
  /** Money times this is what the solver sees: prices of about 100. */
  scale: number
}

export function problemOf(input: DayInput): Problem {
  const { site } = input
  const day = deliveryDay(input.date, site)
  checkSize(site, day.steps.length)
  checkLengths(input, day)
  const { stepHours } = day
  const ids = site.products.map((p) => p.id)
  const events = input.events ?? []
  const prices = dayPrices(site, day, input.prices)
  const carbonPerMwh = ((site.grid?.co2KgPerMwh ?? 0) / 1000) * (site.grid?.co2PricePerTonne ?? 0)
  const machines = site.machines.map((machine) => machineOnDay(machine, ids, day, events))
  const orders = [...site.demand, ...events.filter((event) => event.kind === 'rush-order')]
  const inputs = site.products.map((p) => {
    const uses = new Map(Object.entries(p.inputs ?? {}))
    return ids.map((id) => uses.get(id) ?? 0)
  })
  const base = site.baseLoadMw ?? 0
  const baseLoadMwh = day.steps.map((s) => (Array.isArray(base) ? base[Math.floor(s.minute / 60)] : base) * stepHours)
  const typicalPrice = mean(prices.intraday.map(Math.abs)) + carbonPerMwh || 100
  return {
    input,
    site,
    day,
    steps: day.steps.length,
    stepHours,
    prices,
    carbonPerMwh,
    machines,
    orders,
    demand: demandByStep(orders, ids, day),
    inputs,
    incompatible: (site.incompatible ?? []).map(([a, b]) => [ids.indexOf(a), ids.indexOf(b)]),
    baseLoadMwh,
    limits: stepLimits(site, openingOf(site), day, events),
    mostDrawMwh:
      Math.max(...baseLoadMwh) + sum(machines.map((m) => m.mostLoadMwh)) + (site.battery?.chargeMw ?? 0) * stepHours,
    penalties: penaltiesOf({ site, machines, inputs, prices, carbonPerMwh, stepHours, typicalPrice }),
    scale: 100 / typicalPrice,
  }
}

function demandByStep(orders: Demand[], ids: string[], day: DeliveryDay): number[][] {
  const demand = day.steps.map(() => ids.map(() => 0))
  for (const { product, quantity, due } of orders) demand[dueStep(day, due)][ids.indexOf(product)] += quantity
  return demand.map((step) => step.map((quantity) => Math.max(0, quantity)))
}

function checkLengths({ outcomes, prices }: DayInput, day: DeliveryDay): void {
  const series = {
    'solar forecast': outcomes,
    'day-ahead prices': prices?.dayAhead,
    'intraday prices': prices?.intraday,
    'cleared prices': prices?.cleared,
  }
  for (const [name, values] of Object.entries(series))
    if (values && values.length !== day.steps.length)
      throw new InputError(
        `${day.date} has ${day.steps.length} steps, but the ${name} came with ${values.length}. Import that file again.`,
      )
}
