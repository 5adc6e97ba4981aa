import type { SheetTable, TableCell, TableColumn } from '../../../../contract/file-jobs'
import type { HistoryDay, HistoryDays, Settlement } from '../../../../contract/history-month'
import { forecastInSteps, inSteps } from '../../../../core/forecast/learning/sun-day'
import { sum } from '../../../../core/numbers'
import { nameIn } from '../../../../core/site/names'
import type { Site } from '../../../../core/site/schema'
import { deliveryDay } from '../../../../core/time/day'
import type { RanDay } from './ran-day'

type Figure = [title: string, format: TableColumn['format'], of: (day: HistoryDay) => number | undefined]

const figures = (currency: string): Figure[] => [
  ['Forecast sun (MWh)', 'energy', ({ forecast }) => forecast && sum(forecast.value)],
  ['Real sun (MWh)', 'energy', ({ actualMwh }) => actualMwh && sum(actualMwh)],
  ['Bought ahead (MWh)', 'energy', ({ settlement }) => settlement?.aheadMwh],
  ['Bought intraday (MWh)', 'energy', ({ settlement }) => settlement?.intradayMwh],
  ...COSTS.map(([key, title]): Figure => [`${title} (${currency})`, 'money', (day) => settledIn(currency, day)?.[key]]),
  ['Estimated (1 = yes)', 'integer', ({ settlement }) => settlement && Number(!!settlement.estimated)],
]

/** The costs that a finished day is judged by. */
export const COSTS = [
  ['cost', 'Settled cost'],
  ['plannedCost', 'Planned cost'],
  ['nothingAheadCost', 'With nothing bought ahead'],
  ['foresightCost', 'With the sun known'],
  ['priceBlindCost', 'Without regard to price'],
] as const

/** Money of a day that was settled in another currency is left out of sums. */
export const settledIn = (currency: string, { settlement }: HistoryDay): Settlement | undefined =>
  settlement?.currency === currency ? settlement : undefined

export function monthTables(site: Site, month: string, days: HistoryDays, ran: Record<string, RanDay>): SheetTable[] {
  const dated = Object.entries(days).sort(([a], [b]) => (a < b ? -1 : 1))
  const shown = figures(site.currency)
  const totalOf = ([, , of]: Figure): TableCell =>
    dated.some(([, day]) => of(day) !== undefined) ? sum(dated.map(([, day]) => of(day) ?? 0)) : null
  const energy = (title: string): TableColumn => ({ title: `${title} (MWh)`, format: 'energy' })
  const when: TableColumn[] = [
    { title: 'Date', format: 'date' },
    { title: 'Period', format: 'integer' },
    { title: 'Start', format: 'time' },
  ]
  return [
    {
      name: 'Days',
      title: `${site.name}, ${month}`,
      columns: [when[0], { title: 'Strategy' }, ...shown.map(([title, format]) => ({ title, format }))],
      rows: dated.map(([date, day]) => [
        date,
        day.settlement?.strategy ?? null,
        ...shown.map(([, , of]) => of(day) ?? null),
      ]),
      total: ['Total', null, ...shown.map(totalOf)],
    },
    {
      name: 'Periods',
      columns: [
        ...when,
        ...['Forecast sun', 'Real sun', 'Bought ahead', 'Bought intraday', 'Sold', 'Load', 'Battery level'].map(energy),
      ],
      rows: dated.flatMap(([date, day]) => periodRows(site, date, day, ran[date])),
    },
    {
      name: 'Production',
      columns: [...when, { title: 'Machine' }, { title: 'Product' }, { title: 'Quantity', format: 'number' }],
      rows: dated.flatMap(([date]) => (ran[date] ? productionRows(date, ran[date]) : [])),
    },
  ]
}

function periodRows(site: Site, date: string, { actualMwh, forecast }: HistoryDay, ran?: RanDay): TableCell[][] {
  if (!actualMwh && !ran) return []
  const { steps } = deliveryDay(date, ran?.input.site ?? site)
  const [expected, real] = [
    forecast && forecastInSteps(forecast, steps.length).value,
    actualMwh && inSteps(actualMwh, steps.length),
  ]
  return steps.map(({ start }, t) => {
    const step = ran?.result.steps[t]
    const amounts = [
      expected?.[t],
      real?.[t],
      step?.dayAheadMwh,
      step?.intradayMwh,
      step?.exportMwh,
      step?.loadMwh,
      step?.socMwh,
    ]
    return [date, t + 1, start, ...amounts.map((mwh) => mwh ?? null)]
  })
}

const productionRows = (date: string, { input: { site }, result: { steps } }: RanDay): TableCell[][] =>
  steps.flatMap(({ start, runs }, t) =>
    runs.map(({ machine, product, quantity }) => [
      date,
      t + 1,
      start,
      nameIn(site.machines, machine),
      nameIn(site.products, product),
      quantity,
    ]),
  )
