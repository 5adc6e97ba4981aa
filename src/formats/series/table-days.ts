import { createHash } from 'node:crypto'
import type { Reading } from '../../contract/reading'
import { quote } from '../question'
import { isUnnamed } from '../table/header'
import { note, wantsPrices, type ReadContext, type Table } from '../table/table'
import { squash } from '../table/words'
import { datesIn, weekdaysOf } from '../time/dates'
import { withSurestTime } from '../time/rival-times'
import { buildTimeline, type Timeline } from '../time/timeline'
import { lacksYear } from '../time/yearless'
import { dateText } from '../time/zone'
import { hasColumn, headersOf, namedColumn, numberColumns, type Column } from './columns'
import { datesOf, type Extent } from './cut'
import { askWhich, matching } from './names'
import { chooseSeries } from './rows'
import { splitSeries } from './split-series'
import type { ReadTrack, Sheet } from './track'

/** How one kind of file makes a day out of its columns. */
export interface Recipe<Day> {
  /** The column whose values decide which rows count. */
  lead: ReadTrack
  phrase: string
  check?(timeline: Timeline): void
  day(timeline: Timeline, date: string, extent?: Extent): Day
}

/** `named` is the column that the planner asked for. */
export type RecipeFor<Day> = (sheet: Sheet, named?: Column) => Recipe<Day>

/** The days of one table. `dates` is empty for a table that names none. */
export interface TableDays<Day> {
  dates: string[]
  day(date: string, extent?: Extent): Day
  reading: Reading
}

export const layoutOf = ({ headers, hints }: Table): string =>
  createHash('sha256')
    .update(
      [
        hints.provider,
        ...headers
          .filter((header) => !isUnnamed(header))
          .map((header) => squash(datesIn(header).reduce((rest, date) => rest.replace(date, ''), header))),
      ].join('|'),
    )
    .digest('hex')
    .slice(0, 16)

/** Among columns for the days of the week, "Sun" is no more solar than "Sat" is a price. */
function checkWeekdays(columns: Column[]): void {
  const names = headersOf(columns).flatMap((header) => /^\p{L}{3,}/u.exec(header)?.[0] ?? [])
  if (names.some((name) => /^sun$/i.test(name)) && names.filter(weekdaysOf).length > 1)
    throw askWhich('The columns are days of the week, without their dates', 'column', headersOf(columns))
}

export function tableDays<Day>(whole: Table, context: ReadContext, recipeFor: RecipeFor<Day>): TableDays<Day> {
  const { options, reading } = context
  for (const text of whole.hints.notes ?? []) note(context, text)
  const series = splitSeries(whole)
  // To a planner an area is a column, also where the file lists areas one under the other.
  const namesSeries =
    options.column !== undefined && series.length > 1 && !hasColumn(numberColumns(whole), options.column)
  const wanted = options.series ?? (namesSeries ? options.column : undefined)
  const table = withSurestTime(chooseSeries(whole, series, wanted, context), context)
  const all = numberColumns(table)
  reading.choices.columns = headersOf(all)
  // And where it has a column for each, a series is those columns.
  const ofSeries = new Set(wanted && series.length < 2 && wantsPrices(context) ? matching(headersOf(all), wanted) : [])
  const isNamed = options.column === undefined || matching([...ofSeries], options.column).length > 0
  const columns = ofSeries.size && isNamed ? all.filter(({ header }) => ofSeries.has(header)) : all
  const named = options.column === undefined || namesSeries ? undefined : namedColumn(columns, options.column, 'column')
  if (named) reading.options.column = named.header
  else if (context.kind !== 'actual-days') checkWeekdays(columns)
  const recipe = recipeFor({ table, columns, context }, named)
  const { lead } = recipe
  reading.options.column = lead.column.header

  const timelineFor = (givenDay?: number): Timeline => {
    const instant = /_instant/i.test(lead.column.header)
    const timeline = buildTimeline(table, { valueOf: (row) => lead.numbers[row], instant, givenDay }, context)
    const origin = [
      table.hints.provider && `${table.hints.provider} file`,
      table.sheet && reading.choices.sheets.length > 1 && `sheet ${quote(table.sheet)}`,
    ]
    const of = reading.options.series ? ` for ${quote(reading.options.series)}` : ''
    const undated = givenDay === undefined ? '' : `, taken to be of ${dateText(givenDay)}`
    reading.sentence = `Read ${recipe.phrase}${of}${origin.some(Boolean) ? `, from the ${origin.filter(Boolean).join(', ')}` : ''}: ${timeline.phrase}${undated}.`
    recipe.check?.(timeline)
    return timeline
  }
  const yearless = table.nearDay === undefined && lacksYear(table)
  if (!yearless && (table.time.date !== undefined || table.time.dateParts)) {
    const timeline = timelineFor()
    return {
      dates: datesOf(timeline, lead, context),
      day: (date, extent) => recipe.day(timeline, date, extent),
      reading,
    }
  }
  note(
    context,
    `The file names no ${yearless ? 'year' : 'date'}. Check that it is for this ${yearless ? 'year' : 'day'}.`,
  )
  return { dates: [], day: (date, extent) => recipe.day(timelineFor(Date.parse(date)), date, extent), reading }
}
