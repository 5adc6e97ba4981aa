import { methodName, type ComparedRow, type Comparison, type Profile } from '../core/studies/compare/comparison'
import { nameOf } from '../core/site/names'
import type { Plant } from '../core/site/schema'
import { deliveryDay } from '../core/time/day'
import type { SheetTable, TableCell, TableColumn } from './file-jobs'

const column = (title: string, format: TableColumn['format']): TableColumn => ({ title, format })

/** How the days were drawn, and how to read the table. */
export function comparisonNotes({ days, errors, persistence, seed, caution, steered }: Comparison): string[] {
  const drawn = errors === 'persistent' ? `persistent errors (${persistence.toFixed(2)} an hour)` : 'independent errors'
  return [
    days === 1
      ? 'The sun is certain, so there is one day to run.'
      : `${days} sampled days with ${drawn}, the same for every row; seed ${seed}. Intervals are 95%.`,
    'Regret is the cost above that of knowing the sun when the order is placed.',
    ...(steered ? ['Regret, differences and the bound count penalties and the end value too; costs do not.'] : []),
    ...(caution ? [`The orders were chosen with caution ${caution}. The lower bound is on the mean, without it.`] : []),
  ]
}

function standingOf({ refusal, best, extra }: ComparedRow): string {
  if (refusal) return refusal
  if (!extra) return best ? 'Best' : ''
  return extra.withinNoise ? 'Within the noise of the best' : 'Worse than the best'
}

/** The comparison as the sheets of a workbook: the table, then the figures' data. */
export function comparisonTables(comparison: Comparison, site: Plant, date: string): SheetTable[] {
  const { rows, foresight, lowerBound, verdict } = comparison
  const money = (title: string): TableColumn => column(`${title} (${site.currency})`, 'money')
  const table: SheetTable = {
    name: 'Comparison',
    title: `${site.name}: strategies compared for ${date}`,
    columns: [
      column('Strategy', 'text'),
      column('Controller', 'text'),
      ...['Expected cost', 'Interval from', 'Interval to', 'Worst tenth', 'Paid ahead', 'Above the best'].map(money),
      column('Regret', 'percent'),
      column('Above the lower bound', 'percent'),
      column('Days with a shortfall', 'integer'),
      column('Seconds to plan', 'number'),
      column('Seconds a day', 'number'),
      column('Standing', 'text'),
    ],
    rows: [
      ...rows.map((row) => [row.strategy, row.controller, ...cellsOf(row), standingOf(row)]),
      ...(foresight ? [['foresight', null, ...cellsOf({ figures: foresight }), null]] : []),
    ],
    notes: [
      ...(verdict ? [verdict] : []),
      ...comparisonNotes(comparison),
      ...(lowerBound === undefined ? [] : [`The lower bound is ${lowerBound.toFixed(2)} ${site.currency}.`]),
    ],
  }
  return [table, profileTable(comparison, site, date)]
}

function cellsOf({ figures, extra, regret, aboveBound, seconds }: Partial<ComparedRow>): TableCell[] {
  const { cost, paidAhead, daysShort } = figures ?? {}
  const money = [cost?.mean, cost?.low, cost?.high, cost?.worstTenth, paidAhead, extra?.mean]
  return [...money, regret?.mean, aboveBound?.mean, daysShort, seconds?.plan, seconds?.perDay].map((v) => v ?? null)
}

function profileTable({ rows, foresight }: Comparison, site: Plant, date: string): SheetTable {
  const { steps } = deliveryDay(date, site)
  const cells = (name: string, profile?: Profile): TableCell[][] => {
    if (!profile) return []
    const { aheadMwh, intradayMwh, machinesRunning, socMwh, stocks } = profile
    const series = [aheadMwh, intradayMwh, machinesRunning, socMwh.mean, socMwh.p10, socMwh.p90, ...stocks]
    return steps.map(({ start }, t) => [name, start, ...series.map((values) => values[t])])
  }
  return {
    name: 'By period',
    title: 'Means over the sampled days',
    columns: [
      column('Method', 'text'),
      column('Start', 'time'),
      column('Bought ahead (MWh)', 'energy'),
      column('Bought intraday (MWh)', 'energy'),
      column('Machines running', 'number'),
      ...['Battery', 'Battery P10', 'Battery P90'].map((title) => column(`${title} (MWh)`, 'energy')),
      ...site.products.map((product) => column(`Stock of ${nameOf(product)}`, 'number')),
    ],
    rows: [
      ...rows.flatMap((row) => cells(methodName(row), row.figures?.profile)),
      ...cells('foresight', foresight?.profile),
    ],
  }
}
