import { certainSun } from '../../../src/core/forecast/forecast'
import type { DayFacts, DayInput } from '../../../src/core/model/input'
import { inline } from '../../../src/core/parallel'
import { planDays, type DaysRequest } from '../../../src/core/planning/plan-days'
import type { Site } from '../../../src/core/site/schema'
import { addDays } from '../../../src/core/time/day'
import { hourly, tinyDay } from './days'

export const FRIDAY = '2026-06-12'

/** The tiny plant over as many days as there are lists of prices, from a Friday, with no sun. */
export function tinyWeek(
  site: Partial<Site>,
  prices: number[][],
  first: Partial<DayFacts> = {},
  from = FRIDAY,
): DayInput {
  const [day, ...later] = prices.map((dayAhead, k) => ({
    date: addDays(from, k),
    outcomes: certainSun(hourly(0)),
    prices: { dayAhead },
  }))
  return tinyDay({ demand: [], ...site }, { ...day, ...first, later })
}

export const planWeek = (day: DayInput, more: Partial<DaysRequest> = {}, runner = inline) =>
  planDays({ day, strategy: 'ev', ...more }, runner, () => {}, { interimPlans: false })

export const madeOn = ({ steps }): number =>
  steps.flatMap((step) => step.runs).reduce((all, run) => all + run.quantity, 0)
