import type { Workbook, Worksheet } from 'exceljs'
import type { SheetTable, TableCell, TableColumn } from '../../contract/file-jobs'
import { legible, NOT_IN_XML } from './xml-text'

const NUMBER_FORMATS: Record<NonNullable<TableColumn['format']>, string> = {
  text: '@',
  integer: '0',
  tenths: '0.0',
  number: '#,##0.00',
  energy: '#,##0.000',
  money: '#,##0.00',
  percent: '0.0%',
  date: 'yyyy-mm-dd',
  time: 'yyyy-mm-dd hh:mm',
}

const INK = 'FF1F2933'
const RULE = { style: 'thin', color: { argb: 'FFD5DAE0' } } as const

/** A workbook with real numbers and dates, frozen headers and set widths, one page wide in print. */
export async function tablesWorkbook(sheets: SheetTable[], pageHeading?: string): Promise<Uint8Array> {
  const { default: excel } = await import('exceljs')
  const book = new excel.Workbook()
  book.creator = 'Sunmill'
  for (const table of sheets) addSheet(book, legible(table), legible(pageHeading))
  return new Uint8Array(await book.xlsx.writeBuffer())
}

function addSheet(
  book: Workbook,
  { name, title, columns, rows, headerRows, total, notes = [] }: SheetTable,
  pageHeading?: string,
): void {
  const widths = columns.map((column, at) =>
    widthOf(
      column,
      [...rows, total ?? []].map((row) => row[at]),
    ),
  )
  const headerRow = title ? 2 : 1
  // A header that holds for some of the rows must not stand over the others.
  const oneHeader = (headerRows?.length ?? 1) === 1
  const landscape = widths.reduce((all, width) => all + width, 0) > 100
  const sheet = book.addWorksheet(sheetName(name, book), {
    views: [{ ...(oneHeader ? { state: 'frozen', ySplit: headerRow } : { state: 'normal' }), showGridLines: false }],
    pageSetup: {
      ...{
        paperSize: 9,
        orientation: landscape ? 'landscape' : 'portrait',
        printTitlesRow: oneHeader ? `${headerRow}:${headerRow}` : undefined,
      },
      ...{ fitToPage: true, fitToWidth: 1, fitToHeight: 0 },
      margins: { left: 0.5, right: 0.5, top: 0.6, bottom: 0.6, header: 0.3, footer: 0.3 },
    },
    headerFooter: { oddHeader: pageHeading && `&L${printable(pageHeading)}`, oddFooter: '&L&A&R&P / &N' },
  })
  sheet.columns = widths.map((width) => ({ width }))
  if (title)
    Object.assign(sheet.addRow([title]), {
      font: { name: 'Calibri', bold: true, size: 13 },
      height: 24,
      alignment: { vertical: 'middle' },
    })
  const titles = columns.map((column) => column.title)
  if (!headerRows) addHeader(sheet, columns, titles, widths)
  rows.forEach((row, at) =>
    headerRows?.includes(at) ? addHeader(sheet, columns, row, widths) : addCells(sheet, columns, row),
  )
  if (total)
    addCells(sheet, columns, total).eachCell({ includeEmpty: true }, (cell) => {
      cell.font = { name: 'Calibri', size: 11, bold: true }
      cell.border = { top: { style: 'thin', color: { argb: INK } } }
    })
  if (notes.length) sheet.addRow([])
  for (const text of notes) sheet.addRow([text]).font = { name: 'Calibri', size: 10, color: { argb: 'FF52606D' } }
}

function addHeader(sheet: Worksheet, columns: TableColumn[], cells: TableCell[], widths: number[]): void {
  const header = addCells(sheet, columns, cells)
  header.height = 6 + LINE_POINTS * Math.max(...cells.map((cell, at) => linesOf(String(cell), widths[at] - 1)))
  header.eachCell((cell) => {
    if (typeof cell.value === 'number') cell.numFmt = '0.00'
    cell.font = { name: 'Calibri', size: 11, bold: true, color: { argb: 'FFFFFFFF' } }
    cell.fill = { type: 'pattern', pattern: 'solid', fgColor: { argb: INK } }
    cell.alignment = { ...cell.alignment, wrapText: true, vertical: 'middle' }
  })
}

/** In a page's header, "&" starts a code, and 255 characters are the most. */
const printable = (text: string): string =>
  [...text.replace(/\p{Cc}/gu, ' ')].slice(0, 120).join('').replaceAll('&', '&&')

const isLeft = ({ format }: TableColumn): boolean => !format || ['text', 'date', 'time'].includes(format)

/** Text goes in as a string, which a spreadsheet never evaluates; the text format keeps it so when it is edited. */
function addCells(sheet: Worksheet, columns: TableColumn[], cells: TableCell[]): ReturnType<Worksheet['addRow']> {
  const row = sheet.addRow([])
  columns.forEach((column, at) => {
    const value = cellValue(cells[at] ?? null, column)
    const cell = Object.assign(row.getCell(at + 1), { value })
    if (typeof value === 'string') cell.numFmt = '@'
    else if (column.format && column.format !== 'text') cell.numFmt = NUMBER_FORMATS[column.format]
    cell.alignment = {
      horizontal: isLeft(column) ? 'left' : 'right',
      vertical: 'top',
      indent: isLeft(column) ? 1 : 0,
      wrapText: String(value).length > WIDEST,
    }
    cell.border = { bottom: RULE }
    if (String(value).length > WIDEST)
      row.height = Math.max(row.height ?? 0, LINE_POINTS * linesOf(String(value), WIDEST))
  })
  return row
}

function cellValue(cell: TableCell, { format }: TableColumn): TableCell | Date {
  if (typeof cell === 'number') return Number.isFinite(cell) ? cell : null
  const dated = (format === 'date' || format === 'time') && /^\d{4}-\d\d-\d\d(T\d\d:\d\d|$)/.test(cell ?? '')
  return cell && dated ? new Date(`${cell.slice(0, 10)}T${cell.slice(11, 16) || '00:00'}Z`) : cell
}

const WIDEST = 80
const LINE_POINTS = 15

/** Spreadsheets do not fit a row to its wrapped text when they open a file, so the lines are counted here. */
function linesOf(text: string, width: number): number {
  let [lines, used] = [1, -1]
  for (const { length } of text.split(' '))
    [lines, used] = used + 1 + length > width && used > 0 ? [lines + 1, length] : [lines, used + 1 + length]
  return lines
}

function widthOf({ title, format }: TableColumn, cells: (TableCell | undefined)[]): number {
  const length = (cell: TableCell | undefined): number =>
    typeof cell === 'number'
      ? Math.round(cell).toLocaleString('en-US').length + (format === 'integer' ? 0 : 4)
      : format === 'time'
        ? 16
        : (cell?.length ?? 0)
  const longestWord = Math.max(...title.split(' ').map((word) => word.length))
  return (
    Math.min(
      WIDEST,
      cells.reduce<number>(
        (widest, cell) => Math.max(widest, length(cell)),
        Math.max(longestWord + 1, Math.min(title.length, 14)),
      ),
    ) + 3
  )
}

/** A spreadsheet refuses some signs in a sheet's name, long names, and the same name twice. */
function sheetName(wanted: string, book: Workbook): string {
  const base =
    wanted
      .replace(/[\\/?*[\]:']/g, ' ')
      .trim()
      .slice(0, 27)
      .replace(NOT_IN_XML, '') || 'Sheet'
  const taken = ['history', ...book.worksheets.map(({ name }) => name.toLowerCase())]
  let name = base
  for (let copy = 2; taken.includes(name.toLowerCase()); copy++) name = `${base} ${copy}`
  return name
}
