import { inSteps } from '../../forecast/learning/sun-day'
import { certainSun, meanCurve } from '../../forecast/forecast'
import { meansInSteps } from '../../market/prices'
import { daysOf, inputOver, type DayEvent, type DayFacts, type DayInput } from '../../model/input'
import type { Plant } from '../../site/schema'

/**
 * The days in hours, on their mean sun, with no lots and no machine history: small enough to be solved many times.
 * It errs on the side of what is possible, so that it finds no shortfall that the plant does not have.
 */
export function coarsen(input: DayInput): DayInput {
  const parts = 60 / input.site.stepMinutes
  const site: Plant = {
    ...input.site,
    stepMinutes: 60,
    market: { ...input.site.market, lotMw: undefined },
    products: input.site.products.map((product) => (parts > 1 ? { ...product, sameStepInputs: true } : product)),
    machines: input.site.machines.map(({ id, modes, shifts, unavailable, runCostPerHour, idleMw }) => ({
      ...{ id, modes, shifts, unavailable, runCostPerHour, idleMw },
    })),
  }
  const days = daysOf(input).map((day) => inHours(day, parts))
  return inputOver({ ...input, site }, days, input.opening, input.worth && { ...input.worth, machines: undefined })
}

function inHours({ date, outcomes, prices, events, baseLoadMw, placedMwh }: DayFacts, parts: number): DayFacts {
  const hours = outcomes.length / parts
  const means = (values?: number[]): number[] | undefined => values && meansInSteps(values, hours)
  const hourly = (event: DayEvent): DayEvent => {
    if ('from' in event) return { ...event, from: Math.ceil(event.from / parts), to: Math.floor(event.to / parts) }
    return 'at' in event ? { ...event, at: Math.floor(event.at / parts) } : event
  }
  return {
    date,
    outcomes: certainSun(inSteps(meanCurve(outcomes), hours)),
    prices: { dayAhead: means(prices?.dayAhead), intraday: means(prices?.intraday) },
    events: events?.filter((event) => event.kind !== 'pin' || event.product === null).map(hourly),
    baseLoadMw: means(baseLoadMw),
    placedMwh: placedMwh && inSteps(placedMwh, hours),
  }
}
