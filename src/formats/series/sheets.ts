import type { Reading } from '../../contract/reading'
import { InputError } from '../../core/errors'
import { WrongTable } from '../question'
import type { ReadContext, Table } from '../table/table'
import { numberColumns, hasColumn } from './columns'
import { askWhich, matching, pickName } from './names'
import { giveTheSame, withoutLesser } from './rival-tables'
import { splitSeries } from './split-series'
import { layoutOf, tableDays, type RecipeFor, type TableDays } from './table-days'

/** The tables to read: the one that is asked for, the only one that fits, or all where each holds other days. */
export function chooseTables<Day>(tables: Table[], context: ReadContext, recipeFor: RecipeFor<Day>): TableDays<Day>[] {
  const { options, reading } = context
  const names = tables.map((table, at) => {
    const earlier = tables.slice(0, at).filter(({ sheet }) => sheet === table.sheet).length
    return earlier || !table.sheet ? [table.sheet, `table ${earlier + 1}`].filter(Boolean).join(', ') : table.sheet
  })
  const read = (at: number, own: Reading, given = options): TableDays<Day> => {
    if (tables.length > 1) own.options.sheet = names[at]
    return tableDays({ ...tables[at], sheet: names[at] }, { ...context, options: given, reading: own }, recipeFor)
  }
  if (tables.length > 1) reading.choices.sheets = names
  // One layout for the whole file, so that the choice of sheet can be remembered under it.
  reading.layout = layoutOf(tables[0])
  if (options.sheet !== undefined && (tables.length > 1 || tables[0].sheet !== undefined))
    return [read(names.indexOf(pickName(names, options.sheet, 'sheet')), reading)]
  if (tables.length === 1 || (context.kind === 'cleared' && names[0] === 'Orders')) return [read(0, reading)]

  // An area may have a table of its own, as it may have a column or some of the rows.
  const area = options.series ?? options.column
  const [ofArea, ...others] = area === undefined ? [] : matching(names, area)
  if (
    area &&
    ofArea &&
    !others.length &&
    !tables.some((table) => hasColumn(numberColumns(table), area) || splitSeries(table).length)
  )
    return [read(names.indexOf(ofArea), reading, { ...options, [options.series ? 'series' : 'column']: undefined })]

  const tried = tables.map((table, at) => {
    const own = structuredClone(reading)
    try {
      return { at, own, table, days: read(at, own) }
    } catch (error) {
      if (error instanceof InputError) return { at, own, table, error }
      throw error
    }
  })
  // A sheet with no column of the right kind is out. One that only raises a question is still in.
  const possible = tried.filter(({ error }) => !(error instanceof WrongTable))
  const fitting = context.kind === 'cleared' ? possible : withoutLesser(possible)
  const parts = fitting.flatMap(({ days }) => days ?? [])
  const dates = parts.flatMap((part) => part.dates)
  const alike = new Set(fitting.map(({ at }) => layoutOf(tables[at]))).size <= 1
  const failed = fitting.length ? fitting.find(({ error }) => error) : tried[0]
  if (alike && failed) {
    Object.assign(reading, failed.own)
    if (fitting.length > 1) delete reading.options.sheet
    throw failed.error
  }
  if (
    alike &&
    (parts.length === 1 || (parts.every((part) => part.dates.length) && new Set(dates).size === dates.length))
  )
    return parts
  if (!failed && giveTheSame(parts)) return [parts[0]]
  throw askWhich(
    `More than one ${tables[0].sheet ? 'sheet' : 'table'} may hold the values`,
    'sheet',
    fitting.map(({ at }) => names[at]),
  )
}
