import type { Week } from '../../../../contract/week-documents'
import { daysOf } from '../../../../core/model/input'
import { importOf, type Step } from '../../../../core/model/schedule'
import { nameOf } from '../../../../core/site/names'
import type { DeliveryDay } from '../../../../core/time/day'
import { joinDays } from '../../../../workflow/times'
import { palette } from '../../charts/palette'
import { machineText } from '../../day/instruction'
import { levelsOf, type Levels } from '../../day/levels'
import { unitOf } from '../../day/products'
import { formatAmount, formatPrice } from '../../lib/format'
import { levelLanes } from '../../timeline/day-lanes'
import type { Readout, Series } from '../../timeline/lane'

/** A week's days on one axis. */
export interface WeekView {
  week: Week
  day: DeliveryDay
  steps: Step[]
  levels: Levels
  prices: { price: number; estimated: boolean; low?: number; high?: number }[]
  sunIsEstimated: boolean[]
}

export function weekView(week: Week): WeekView {
  const { input, days } = week
  const facts = daysOf(input)
  const steps = days.flatMap((day) => day.steps)
  return {
    week,
    day: joinDays(
      days.map(({ date }) => date),
      input.site,
    ),
    steps,
    levels: levelsOf(input, { steps, stocks: days.flatMap((day) => day.stocks) }),
    prices: days.flatMap(({ prices, estimate }, k) =>
      prices.map((price, t) => ({
        price,
        estimated: !!facts[k].estimated?.prices,
        low: estimate?.p10?.[t],
        high: estimate?.p90?.[t],
      })),
    ),
    sunIsEstimated: facts.flatMap(({ outcomes, estimated }) => outcomes.map(() => !!estimated?.sun)),
  }
}

type Lanes = Record<'prices' | 'power' | 'battery' | 'stocks', Series[]>

export function weekLanes({ week, day, steps, levels, prices, sunIsEstimated }: WeekView): Lanes {
  const colours = palette.value
  const mw = (of: (step: Step, t: number) => number): number[] => steps.map((step, t) => of(step, t) / day.stepHours)
  const drawn = (series: Series[]): Series[] => series.filter(({ values }) => values.some(Boolean))
  const priced = (estimated: boolean): Series['values'] =>
    prices.map((step) => (step.estimated === estimated ? step.price : null))
  const sun = (estimated: boolean): number[] => mw((step, t) => (sunIsEstimated[t] === estimated ? step.pvMwh : 0))
  const range: Series = {
    label: 'Likely range',
    colour: colours.price,
    shape: 'band',
    opacity: 0.16,
    floor: prices.map(({ low, price }) => low ?? price),
    values: prices.map(({ high, price }) => high ?? price),
  }
  return {
    prices: drawn([
      { label: 'Real', colour: colours.price, shape: 'line', values: priced(false) },
      { label: 'Estimated', colour: colours.price, shape: 'dashed', values: priced(true) },
      ...(prices.some(({ low }) => low !== undefined) ? [range] : []),
    ]),
    power: drawn([
      { label: 'Sun', colour: colours.solar, shape: 'band', opacity: 0.7, values: sun(false) },
      { label: 'Sun, estimated', colour: colours.solar, shape: 'band', opacity: 0.3, values: sun(true) },
      { label: 'Bought', colour: colours.dayAhead, shape: 'line', values: mw(importOf) },
    ]),
    ...levelLanes(week.input.site, steps, levels),
  }
}

export function weekReadout({ week, day, steps, levels, prices, sunIsEstimated }: WeekView, t: number): Readout[] {
  const [colours, { site }, step] = [palette.value, week.input, steps[t]]
  const { price, estimated, low, high } = prices[t]
  const mw = (mwh: number): string => formatAmount(mwh / day.stepHours, 'MW')
  const lines: (Readout | false | undefined)[] = [
    { label: estimated ? 'Price, estimated' : 'Price', colour: colours.price, value: formatPrice(price) },
    low !== undefined &&
      high !== undefined && { label: 'Likely range', value: `${formatPrice(low)} to ${formatPrice(high)}` },
    step.pvMwh > 1e-4 && {
      label: sunIsEstimated[t] ? 'Sun, estimated' : 'Sun',
      colour: colours.solar,
      value: mw(step.pvMwh),
    },
    { label: 'Bought', colour: colours.dayAhead, value: mw(importOf(step)) },
    ...site.machines
      .filter(({ id }) => step.runs.some((run) => run.machine === id))
      .map((machine) => ({ label: nameOf(machine), value: machineText(site, step, machine.id) })),
    site.battery && { label: 'Battery after', colour: colours.battery, value: formatAmount(step.socMwh, 'MWh') },
    ...site.products.map((product, j) => ({
      label: nameOf(product),
      colour: colours.product(j),
      value: formatAmount(levels.stocks[j][t + 1], unitOf(site, product.id)),
    })),
  ]
  return lines.filter((line) => !!line)
}
