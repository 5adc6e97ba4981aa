import type { Outline } from '../contract/day-record'
import type { DayResult } from '../core/model/schedule'
import { sum } from '../core/numbers'
import type { Plant } from '../core/site/schema'

/** What the planner must be told. Rates, the battery and purchases follow the sun all day, and are no news. */
export interface Attention {
  /** Machines that are to do something else than the crew knows, each with the first such step. */
  moved: { machine: string; from: number }[]
  /** Deliveries that are shorter than they were. */
  atRisk: Outline['short']
}

export const outlineOf = ({ machines }: Plant, { steps, shortfalls }: DayResult): Outline => ({
  making: machines.map(({ id }) =>
    steps.map(({ runs }) => runs.find(({ machine }) => machine === id)?.product ?? null),
  ),
  short: shortfalls.map(({ product, due, quantity }) => ({ product, due, quantity })),
})

/** Nothing where the day, from step `now` on, is still as it is `known`. */
export function attentionOf(site: Plant, known: Outline, result: DayResult, now: number): Attention | undefined {
  const { making, short } = outlineOf(site, result)
  const moved = site.machines
    .map(({ id }, i) => ({
      machine: id,
      from: making[i].findIndex((made, t) => t >= now && made !== known.making[i]?.[t]),
    }))
    .filter(({ from }) => from >= 0)
  const atRisk = short.filter(({ product, due, quantity }) => {
    const before = known.short.filter((each) => each.product === product && each.due === due)
    return quantity > 1.01 * sum(before.map((each) => each.quantity)) + 1e-2
  })
  return moved.length || atRisk.length ? { moved, atRisk } : undefined
}
