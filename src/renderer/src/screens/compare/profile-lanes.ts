import type { Profile } from '../../../../core/studies/compare/comparison'
import { nameOf } from '../../../../core/site/names'
import type { DayInput } from '../../../../core/model/input'
import { palette } from '../../charts/palette'
import { unitOf } from '../../day/products'
import { formatAmount } from '../../lib/format'
import type { Readout, Series } from '../../timeline/lane'

export interface Lane {
  title: string
  unit: string
  series: Series[]
}

/** One quantity of a profile, which is drawn for a method and again for foresight. */
interface Trace {
  name: string
  colour: string
  unit: string
  of(profile: Profile): number[]
}

/** What one method does through the day, with what foresight does as a dashed line. */
export function profileLanes(
  { site, opening }: DayInput,
  own: Profile,
  foresight?: Profile,
): { lanes: Lane[]; readout(t: number): Readout[] } {
  const colours = palette.value
  const mw = (mwh: number[]): number[] => mwh.map((value) => (value * 60) / site.stepMinutes)
  const ahead: Trace = { name: 'Bought ahead', colour: colours.dayAhead, unit: 'MW', of: (p) => mw(p.aheadMwh) }
  const intraday: Trace = { name: 'Intraday', colour: colours.intraday, unit: 'MW', of: (p) => mw(p.intradayMwh) }
  const running: Trace = { name: 'Machines', colour: colours.export, unit: '', of: (p) => p.machinesRunning }
  const battery: Trace = { name: 'Battery', colour: colours.battery, unit: 'MWh', of: (p) => p.socMwh.mean }
  const stocks = site.products.map((product, j): Trace => ({
    name: nameOf(product),
    colour: colours.product(j),
    unit: unitOf(site, product.id),
    of: (p) => p.made[j].map((made) => made + opening.stocks[product.id]),
  }))

  const drawn = ({ name, colour, of }: Trace, look: Pick<Series, 'shape'> & Partial<Series>): Series => ({
    label: name,
    colour,
    values: of(own),
    ...look,
  })
  const known = (of: Trace['of'], look?: Partial<Series>): Series[] =>
    foresight ? [{ label: 'Foresight', colour: colours.text, shape: 'dashed', values: of(foresight), ...look }] : []
  const bought = (p: Profile): number[] => mw(p.aheadMwh.map((mwh, t) => mwh + p.intradayMwh[t]))
  const spread = { label: 'On 8 days in 10', values: own.socMwh.p90, floor: own.socMwh.p10, opacity: 0.22 }
  const lanes: (Lane | false)[] = [
    {
      title: 'Purchases',
      unit: 'MW',
      series: [drawn(ahead, { shape: 'area' }), drawn(intraday, { shape: 'area' }), ...known(bought)],
    },
    site.machines.length > 0 && {
      title: 'Machines running',
      unit: 'on average',
      series: [drawn(running, { shape: 'band', opacity: 0.45 }), ...known(running.of)],
    },
    !!site.battery && {
      title: 'Battery after each step',
      unit: 'MWh',
      series: [
        drawn(battery, { shape: 'line', label: 'Mean' }),
        drawn(battery, { shape: 'band', ...spread }),
        ...known(battery.of),
      ],
    },
    stocks.length > 0 && {
      title: 'Stocks before any delivery',
      unit: [...new Set(stocks.map(({ unit }) => unit))].join(', '),
      series: stocks.flatMap((stock) => [
        drawn(stock, { shape: 'line' }),
        ...known(stock.of, { label: undefined, colour: stock.colour }),
      ]),
    },
  ]
  return {
    lanes: lanes.filter((lane) => lane !== false),
    readout: (t) =>
      [ahead, intraday, running, ...(site.battery ? [battery] : []), ...stocks].map(({ name, colour, unit, of }) => ({
        label: name,
        colour,
        value: formatAmount(of(own)[t], unit) + (foresight ? ` (foresight ${formatAmount(of(foresight)[t])})` : ''),
      })),
  }
}
