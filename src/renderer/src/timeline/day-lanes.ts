import { meanCurve } from '../../../core/forecast/forecast'
import type { DayPrices } from '../../../core/market/prices'
import type { DayInput } from '../../../core/model/input'
import type { DayResult, Step } from '../../../core/model/schedule'
import { sum } from '../../../core/numbers'
import type { Plant } from '../../../core/site/schema'
import type { DeliveryDay } from '../../../core/time/day'
import { palette } from '../charts/palette'
import type { Levels } from '../day/levels'
import type { Series } from './lane'

export interface DayView {
  input: DayInput
  result: DayResult
  day: DeliveryDay
  prices: DayPrices
  levels: Levels
  now?: number
  /** Steps whose sun was not measured. */
  assumed?: number[]
}

type Lanes = Record<'purchases' | 'battery' | 'stocks', Series[]> & { sun?: Series[] }

/** What a step makes of the site's `j`-th product, less what it uses of it for others. */
function netMade({ products }: Plant, step: Step, j: number): number {
  const { id } = products[j]
  const perUnit = (made: string): number =>
    Number(made === id) - (products.find((p) => p.id === made)?.inputs?.[id] ?? 0)
  return sum(step.runs.map(({ product, quantity }) => quantity * perUnit(product)))
}

export function dayLanes({ input, result, day, prices, levels, now, assumed = [] }: DayView): Lanes {
  const colours = palette.value
  const mw = (of: (step: Step, t: number) => number): number[] => result.steps.map((s, t) => of(s, t) / day.stepHours)
  const sunny = input.outcomes.some((step) => step[8] > 0)
  const forecast = meanCurve(input.outcomes)
  const solar = { colour: colours.solar, shape: 'band' } as const
  const blocks = { colour: colours.blocks }
  const moved = result.steps.some(
    (step, t) => now !== undefined && t > now && Math.abs(step.pvMwh - forecast[t]) > 1e-3,
  )
  const pastSun = (isAssumed: boolean): number[] =>
    mw((step, t) => (t < (now ?? 0) && assumed.includes(t) === isAssumed ? step.pvMwh : 0))
  const exported = mw((step) => -step.exportMwh)
  const optional = (wanted: boolean, series: Series): Series[] => (wanted ? [series] : [])
  return {
    sun:
      now === undefined || !sunny
        ? undefined
        : [
            ...optional(pastSun(false).some(Boolean), {
              ...solar,
              label: 'Seen',
              shape: 'area',
              values: pastSun(false),
            }),
            ...optional(pastSun(true).some(Boolean), {
              label: 'Assumed',
              colour: colours.price,
              shape: 'area',
              opacity: 0.25,
              values: pastSun(true),
            }),
            { label: 'Forecast', colour: colours.price, shape: 'dashed', values: mw((_, t) => forecast[t]) },
            ...optional(moved, {
              ...solar,
              label: 'Outlook',
              shape: 'line',
              values: mw((step) => step.pvMwh).map((value, t) => (t < now ? null : value)),
            }),
            {
              ...solar,
              label: 'Likely range',
              opacity: 0.22,
              floor: mw((_, t) => input.outcomes[t][0]),
              values: mw((_, t) => input.outcomes[t][8]),
            },
          ],
    purchases: [
      ...optional(
        result.steps.some((step) => step.contractMwh),
        {
          ...blocks,
          label: 'Blocks',
          shape: 'area',
          values: mw((step) => (step.contractMwh ?? 0) + Math.min(0, step.dayAheadMwh)),
        },
      ),
      ...optional(
        result.steps.some((step) => step.dayAheadMwh < -1e-6),
        {
          ...blocks,
          label: 'Sold back',
          shape: 'band',
          opacity: 0.3,
          values: mw((step) => Math.min(0, step.dayAheadMwh)),
        },
      ),
      { label: 'Ahead', colour: colours.dayAhead, shape: 'area', values: mw((step) => Math.max(0, step.dayAheadMwh)) },
      { label: 'Intraday', colour: colours.intraday, shape: 'area', values: mw((step) => step.intradayMwh) },
      ...optional(
        exported.some((value) => value < -1e-6),
        { label: 'Export', colour: colours.export, shape: 'band', values: exported },
      ),
      ...optional(now === undefined && sunny, {
        ...solar,
        label: 'Sun used',
        shape: 'area',
        opacity: 0.55,
        values: mw((step) => step.pvMwh - step.curtailedMwh),
      }),
      now === undefined
        ? {
            label: input.estimated?.prices ? 'Price forecast' : 'Day-ahead price',
            colour: colours.price,
            shape: 'dashed',
            right: true,
            values: prices.dayAhead,
          }
        : { label: 'Intraday price', colour: colours.price, shape: 'dashed', right: true, values: prices.intraday },
    ],
    ...levelLanes(input.site, result.steps, levels),
  }
}

export function levelLanes(site: Plant, steps: Step[], levels: Levels): Pick<Lanes, 'battery' | 'stocks'> {
  const colours = palette.value
  return {
    battery: [
      {
        colour: colours.battery,
        shape: 'level',
        opacity: 0.18,
        values: levels.socMwh,
        ends: steps.map((step) => Math.max(0, step.socMwh)),
      },
    ],
    stocks: levels.stocks.map((values, j) => ({
      colour: colours.product(j),
      shape: 'level',
      values,
      ends: steps.map((step, t) => Math.max(0, values[t] + netMade(site, step, j))),
    })),
  }
}
