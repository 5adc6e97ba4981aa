import { figure } from '../src/cli/terminal'
import type { ComparedRow, Comparison } from '../src/core/studies/compare/comparison'
import { pairedInterval, type Interval } from '../src/core/statistics'
import { spread } from './spread'

export interface Cell {
  peakMw: number
  batteryHours: number
  comparison: Comparison
}

const markdown = (header: string[], rows: (string | number)[][]): string[] => [
  ...[header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`),
  '',
]

const thousands = (value: Interval): string => spread(value, 1e-3, 0)
const percent = (value: Interval): string => spread(value, 100, 1)

const costs = (row: ComparedRow): number[] => row.figures!.dayCosts
const regretGap = (a: ComparedRow, b: ComparedRow): string => percent(pairedInterval(a.regret!.days, b.regret!.days))

/** The rows of each cell are `ev`, `two-stage` and `sddp`. Money is in thousands. */
export function dayAheadTables(cells: Cell[]): string[] {
  return [
    ...markdown(
      ['MWp', 'Strategy', 'Cost', 'Regret %', 'Paid ahead', 'Days short'],
      cells.flatMap(({ peakMw, comparison }) =>
        comparison.rows.map(({ strategy, figures, regret }) => [
          peakMw,
          strategy,
          thousands(figures!.cost),
          percent(regret!),
          figure(figures!.paidAhead / 1000),
          figures!.daysShort,
        ]),
      ),
    ),
    ...markdown(
      ['MWp', 'ev − two-stage', 'ev − sddp', 'two-stage − sddp'],
      cells.map(({ peakMw, comparison }) => {
        const [ev, twoStage, sddp] = comparison.rows
        return [peakMw, regretGap(ev, twoStage), regretGap(ev, sddp), regretGap(twoStage, sddp)]
      }),
    ),
  ]
}

/** The rows of each cell are `fixed`, `look-ahead` and `mpc`; a park's batteries follow each other, smallest first. */
export function intradayTables(cells: Cell[]): string[] {
  const mpcOf = (cell: Cell): ComparedRow => cell.comparison.rows[2]
  return [
    ...markdown(
      ['MWp', 'Battery h', 'fixed', 'look-ahead', 'mpc', 'fixed − look-ahead', 'look-ahead − mpc', 'Days short'],
      cells.map(({ peakMw, batteryHours, comparison: { rows } }) => [
        peakMw,
        batteryHours,
        ...rows.map((row) => percent(row.regret!)),
        regretGap(rows[0], rows[1]),
        regretGap(rows[1], rows[2]),
        rows.map((row) => row.figures!.daysShort).join(', '),
      ]),
    ),
    ...markdown(
      ['MWp', 'Battery h', 'Cost with mpc', 'Saved per added hour', 'Highest regret %'],
      cells.map((cell, k) => {
        const smaller = cells[k - 1]?.peakMw === cell.peakMw ? cells[k - 1] : undefined
        const saved = smaller && pairedInterval(costs(mpcOf(smaller)), costs(mpcOf(cell)))
        return [
          cell.peakMw,
          cell.batteryHours,
          thousands(mpcOf(cell).figures!.cost),
          saved ? spread(saved, 1e-3 / (cell.batteryHours - smaller.batteryHours), 1) : '',
          figure(100 * Math.max(...mpcOf(cell).regret!.days), 1),
        ]
      }),
    ),
  ]
}
