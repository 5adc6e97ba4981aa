import Papa from 'papaparse'
import type { SheetTable, TableCell, TableColumn } from '../../contract/file-jobs'
import { InputError } from '../../core/errors'

const DECIMALS: Partial<Record<NonNullable<TableColumn['format']>, number>> = { integer: 0, money: 4 }

/** The decimal mark that the planner's spreadsheet expects. */
function decimalMark(locale: string | undefined): string {
  try {
    return locale && new Intl.NumberFormat(locale).format(1.5).includes(',') ? ',' : '.'
  } catch {
    throw new InputError(`"${locale}" is not a locale. Use a tag such as en-GB or de-DE.`)
  }
}

/** Switzerland and Liechtenstein write a decimal point, and still part their lists with semicolons. */
const listSeparator = (locale: string | undefined, mark: string): string =>
  mark === ',' || (locale && /^(CH|LI)$/.test(new Intl.Locale(locale).region ?? '')) ? ';' : ','

/** A table as text. Without a separator it takes the one that spreadsheets expect in the locale. */
export function delimitedText({ columns, rows, headerRows }: SheetTable, locale?: string, separator?: string): string {
  const mark = decimalMark(locale)
  const text = (cell: TableCell, { format = 'text' }: TableColumn): string => {
    if (typeof cell === 'number') return String(Number(cell.toFixed(DECIMALS[format] ?? 6))).replace('.', mark)
    // The apostrophe keeps a spreadsheet from taking the text for a formula.
    return /^\s*[=+\-@]/.test(cell ?? '') ? `'${cell}` : (cell ?? '')
  }
  const lines = [...(headerRows ? [] : [columns.map(({ title }) => title)]), ...rows].map((row) =>
    columns.map((column, at) => text(row[at] ?? null, column)),
  )
  return `${Papa.unparse(lines, { delimiter: separator ?? listSeparator(locale, mark) })}\r\n`
}
