import type { Metering } from '../../core/market/settlement'
import { round } from '../../core/numbers'
import { deliveryDay } from '../../core/time/day'
import { ask, quote } from '../question'
import { choose, wrongDownload, type Preference } from '../series/choose'
import { isIrradiance, isLabel, isPrice, optionalColumn, type Column } from '../series/columns'
import { cutDay } from '../series/cut'
import type { RecipeFor } from '../series/table-days'
import type { Sheet } from '../series/track'
import { note, type ReadContext } from '../table/table'
import { says } from '../table/words'
import { meterTrack } from './track'
import { meterSays } from './words'

const headed =
  (test: (header: string) => boolean): Preference =>
  ({ header }) =>
    test(header)

/** The columns that may hold active power or energy through a meter. */
function meterColumns({ table, columns }: Sheet): Column[] {
  const foreign = [meterSays.other, meterSays.generated, says.sun, says.instrument, says.weather]
  return columns.filter(
    (column) =>
      !isPrice(column) &&
      column.unit?.kind !== 'price' &&
      !isIrradiance(column) &&
      !isLabel(table, column) &&
      !foreign.some((test) => test(column.header)),
  )
}

/** "Import/export" is one column with a sign. */
const isFedIn = ({ header }: Column): boolean =>
  meterSays.fedIn(header) && !meterSays.grid(header.replace(/grid|net/gi, ''))

function drawnColumn(sheet: Sheet, preferred: Preference, what: string): Column {
  const fit = meterColumns(sheet).filter((column) => !isFedIn(column))
  if (!fit.length) throw wrongDownload(sheet.table, sheet.columns, what, 'column')
  const preferences = [headed((text) => !meterSays.counter(text)), headed((text) => !says.bound(text)), preferred]
  return choose(sheet.table, fit, preferences, 'column', what)
}

function refuseNegative(values: number[], { header }: Column, date: string, { site }: ReadContext): void {
  const t = values.findIndex((value) => value < 0)
  if (t >= 0)
    throw ask(
      `${quote(header)} is below zero on ${date} at ${deliveryDay(date, site).steps[t].start.slice(11, 16)}. Use a column that counts only what is drawn, as positive numbers.`,
      ['column'],
    )
}

/** MW a step. */
export const baseLoadRecipe: RecipeFor<number[]> = (sheet, named) => {
  const { context, columns } = sheet
  const isBase = columns.some(headed(meterSays.base)) ? meterSays.base : meterSays.drawn
  const lead = meterTrack(sheet, named ?? drawnColumn(sheet, headed(isBase), 'the load'))
  return {
    lead,
    phrase: lead.phrase,
    day(timeline, date) {
      const mwh = cutDay(timeline, lead, date, context)
      refuseNegative(mwh, lead.column, date, context)
      return mwh.map((each) => round((each * 60) / context.site.stepMinutes, 8))
    },
  }
}

export const meteringRecipe: RecipeFor<Required<Metering>> = (sheet, named) => {
  const { table, context, columns } = sheet
  const isImport = columns.some((column) => meterSays.grid(column.header) && !isFedIn(column))
    ? meterSays.grid
    : meterSays.drawn
  const lead = meterTrack(sheet, named ?? drawnColumn(sheet, headed(isImport), 'the import'))
  const column = optionalColumn(columns, context.options, 'exportColumn', () => {
    const fit = meterColumns(sheet).filter((each) => each !== lead.column && isFedIn(each))
    return fit.length
      ? choose(table, fit, [headed((text) => !meterSays.counter(text))], 'exportColumn', 'the export')
      : undefined
  })
  const fedIn = column && meterTrack(sheet, column, lead)
  context.reading.options.exportColumn = column?.header ?? 'none'
  const signed = !fedIn && lead.numbers.some((value) => value < 0)
  if (signed && !lead.numbers.some((value) => value > 0))
    throw ask(`${quote(lead.column.header)} is never above zero. Use a column that counts the import as positive.`, [
      'column',
    ])
  if (!fedIn)
    note(context, signed ? 'Values below zero count as export.' : 'No column gives the export, so it counts as zero.')
  // One column with a sign is parted before its periods are added up, or an hour would net its quarters.
  const part = (sign: number): typeof lead => ({ ...lead, rate: (span) => Math.max(0, sign * lead.rate(span)) })
  return {
    lead,
    phrase: fedIn ? `${lead.phrase} as the import and ${fedIn.phrase} as the export` : lead.phrase,
    day(timeline, date) {
      const importMwh = cutDay(timeline, fedIn ? lead : part(1), date, context)
      refuseNegative(importMwh, lead.column, date, context)
      // Some meters write their export with a minus.
      const out: typeof lead = fedIn ? { ...fedIn, rate: (span) => Math.abs(fedIn.rate(span)) } : part(-1)
      return { importMwh, exportMwh: cutDay(timeline, out, date, context) }
    },
  }
}
