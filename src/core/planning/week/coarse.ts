import { certainSun, meanCurve } from '../../forecast/forecast'
import { inSteps } from '../../forecast/learning/sun-day'
import { meansInSteps } from '../../market/prices'
import { daysOf, inputOver, type DayEvent, type DayFacts, type DayInput } from '../../model/input'
import type { Plant } from '../../site/schema'

/** The plant without lots, and without the rules that tie a machine to its past. */
export const withoutHistory = (site: Plant): Plant => ({
  ...site,
  market: { ...site.market, lotMw: undefined },
  machines: site.machines.map(({ id, modes, shifts, unavailable, runCostPerHour, idleMw }) => {
    return { id, modes, shifts, unavailable, runCostPerHour, idleMw }
  }),
})

/**
 * The days in long steps, on their mean sun, for a relaxation that is solved many times. There a part of a machine at
 * full rate stands for a slow one, and inputs need not wait a step, so that it finds no shortfall that is none.
 */
export function coarsen(input: DayInput, minutes = 60): DayInput {
  const parts = minutes / input.site.stepMinutes
  const plain = withoutHistory(input.site)
  const site: Plant = {
    ...plain,
    // No site may have such steps, but a horizon can be laid out in them.
    stepMinutes: minutes as Plant['stepMinutes'],
    products: plain.products.map((product) => (parts > 1 ? { ...product, sameStepInputs: true } : product)),
    machines: plain.machines.map((machine) => ({
      ...machine,
      modes: machine.modes.map((mode) => ({ ...mode, minRate: mode.maxRate })),
    })),
  }
  const days = daysOf(input).map((day) => inLongSteps(day, parts))
  return inputOver({ ...input, site }, days, input.opening, input.worth && { ...input.worth, machines: undefined })
}

function inLongSteps({ date, outcomes, prices, events, baseLoadMw, placedMwh }: DayFacts, parts: number): DayFacts {
  const count = Math.ceil(outcomes.length / parts)
  const means = (values?: number[]): number[] | undefined => values && meansInSteps(values, count)
  const moved = (event: DayEvent): DayEvent => {
    if ('from' in event) return { ...event, from: Math.ceil(event.from / parts), to: Math.floor(event.to / parts) }
    return 'at' in event ? { ...event, at: Math.floor(event.at / parts) } : event
  }
  return {
    date,
    outcomes: certainSun(inSteps(meanCurve(outcomes), count)),
    prices: { dayAhead: means(prices?.dayAhead), intraday: means(prices?.intraday) },
    events: events?.filter((event) => event.kind !== 'pin' || event.product === null).map(moved),
    baseLoadMw: means(baseLoadMw),
    placedMwh: placedMwh && inSteps(placedMwh, count),
  }
}
