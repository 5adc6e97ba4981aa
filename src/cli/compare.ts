import { Option, type Command } from 'commander'
import { comparisonNotes, comparisonTables } from '../contract/compare-tables'
import { InputError } from '../core/errors'
import { compare } from '../core/studies/compare/compare'
import {
  DEFAULT_COMPARE_DAYS,
  ERROR_KINDS,
  methodName,
  MOST_COMPARE_DAYS,
  type ComparedRow,
  type Comparison,
  type ErrorKind,
} from '../core/studies/compare/comparison'
import { STRATEGIES, type ControllerName, type PlanEffort, type StrategyName } from '../core/methods'
import type { DayInput } from '../core/model/input'
import { writeUserFile } from '../disk/user-files'
import { tablesWorkbook } from '../formats/export/workbook'
import { loadDay } from './day-inputs'
import { addDayOptions, type DayOptions } from './day-options'
import { money } from './day-report'
import { effortOption, namesOption, tauOption } from './method-options'
import { figure, numberFrom, print, printJson, showProgress, table, warn, watchProgress } from './terminal'
import { withPool } from './with-pool'

type CompareOptions = DayOptions & {
  strategies: StrategyName[]
  controllers: ControllerName[]
  effort: PlanEffort
  days: number
  errors?: ErrorKind
  tau?: number
  table?: string
}

export function registerCompare(program: Command): void {
  addDayOptions(program.command('compare').description('run strategies and controllers on the same sampled days'))
    .addOption(namesOption('strategy', STRATEGIES))
    .addOption(namesOption('controller', ['auto']))
    .addOption(effortOption('normal'))
    .option('--days <n>', 'how many days to sample', numberFrom(2, MOST_COMPARE_DAYS, true), DEFAULT_COMPARE_DAYS)
    .addOption(
      new Option('--errors <kind>', 'how the days are drawn (default: as --persistence says)').choices(ERROR_KINDS),
    )
    .addOption(tauOption())
    .option('--table <file.xlsx>', 'write the table to a workbook')
    .action(run)
}

function run(options: CompareOptions): Promise<void> {
  const { strategies, controllers, days, errors, tau, effort, caution, seed } = options
  const methods = strategies.flatMap((strategy) => controllers.map((controller) => ({ strategy, controller })))
  if (options.table && !/\.xlsx$/i.test(options.table))
    throw new InputError(`--table writes a workbook, so end "${options.table}" in .xlsx.`)
  return withPool(async (pool) => {
    const {
      day,
      outlook: { priceScenarios },
    } = await loadDay(options)
    const comparison = await compare(
      { day, methods, days, errors, tau, effort, caution, seed, priceScenarios },
      pool,
      watchProgress(),
    )
    showProgress('')
    for (const row of comparison.rows) {
      if (row.refusal) warn(`${methodName(row)} was left out. ${row.refusal}`)
      if (row.figures?.daysShort) warn(`${methodName(row)} ends short on ${row.figures.daysShort} of the days.`)
    }
    if (options.json) printJson({ date: day.date, currency: day.site.currency, ...comparison })
    else print(comparisonText(day, comparison))
    // Last, so that a file that cannot be written does not cost the results.
    if (options.table) {
      const sheets = comparisonTables(comparison, day.site, day.date)
      await writeUserFile(options.table, await tablesWorkbook(sheets))
    }
  })
}

function comparisonText({ site, date }: DayInput, comparison: Comparison): string[] {
  const { rows, foresight, lowerBound, verdict } = comparison
  const decimals = Math.abs(foresight?.cost.mean ?? 0) < 10_000 ? 2 : 0
  const cash = (value: number): string => figure(value, decimals)
  const percent = (share?: number): string => (share === undefined ? '' : `${figure(100 * share, 2)}%`)
  const line = (name: string, row: Partial<ComparedRow>): string[][] => {
    if (!row.figures) return []
    const { cost, paidAhead } = row.figures
    return [
      [
        name,
        ...[cost.mean, cost.high - cost.mean, cost.worstTenth, paidAhead].map(cash),
        percent(row.regret?.mean),
        percent(row.aboveBound?.mean),
        ...(row.seconds ? [figure(row.seconds.plan, 1), figure(row.seconds.perDay, 2)] : ['', '']),
        row.extra ? `${cash(row.extra.mean)}${row.extra.withinNoise ? ' (noise)' : ''}` : row.best ? 'best' : '',
      ],
    ]
  }
  const amounts = ['Expected', '+/-', 'Worst tenth', 'Paid ahead']
  return [
    `${site.name}, ${date}, in ${site.currency}`,
    '',
    ...table([
      ['Method', ...amounts, 'Regret', 'Over bound', 'Plan s', 'Day s', 'Over best'],
      ...rows.flatMap((row) => line(methodName(row), row)),
      ...line('foresight', { figures: foresight }),
    ]),
    '',
    ...(verdict ? [verdict] : []),
    ...(lowerBound === undefined ? [] : [`Lower bound: ${money(site, lowerBound)}`]),
    ...comparisonNotes(comparison),
  ]
}
