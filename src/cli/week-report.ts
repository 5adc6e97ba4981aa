import { mean, sum } from '../core/numbers'
import type { PlannedDay, WeekPlan } from '../core/plan/week'
import { nameOf } from '../core/site/names'
import type { Plant } from '../core/site/schema'
import { weekdayName } from '../core/time/horizon'
import { money } from './day-report'
import { figure, table } from './terminal'

const estimatesOf = ({ estimated }: PlannedDay): string =>
  (['prices', 'sun'] as const).filter((what) => estimated?.[what]).join(' and ')

/** A line for each day, with the stocks that it closes on, and why they move. */
export function weekText(site: Plant, { days, week }: WeekPlan): string[] {
  if (!week) return []
  const header = ['Day', '', 'Estimated', 'Mean price', 'Bought MWh', 'Cost', ...site.products.map(nameOf)]
  const rows = days.map((day) => [
    `${weekdayName(day.date).slice(0, 3)} ${day.date}`,
    day.ordered ? 'ordered' : '',
    estimatesOf(day),
    figure(mean(day.prices), 2),
    figure(sum(day.steps.map((step) => step.dayAheadMwh + step.intradayMwh)), 2),
    money(site, day.cost),
    ...site.products.map(({ id }) => figure(day.closing.stocks[id], 1)),
  ])
  const total = `Cost of the ${days.length} days on the mean sun: ${money(site, week.cost)}`
  return ['', ...table([header, ...rows], [0, 1, 2]), '', total, ...week.reasons.map(({ text }) => text)]
}
