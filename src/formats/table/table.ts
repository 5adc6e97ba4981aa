import type { ReadOptions, ReadSite, Reading, SeriesKind } from '../../contract/reading'

/** Text is trimmed and never empty. A spreadsheet's dates and times arrive as ISO text. */
export type Cell = string | number | null

/** What a provider's documentation says of its files, and the files themselves do not. */
export interface Hints {
  provider?: string
  zone?: string
  /** The file's times had no offset, and the provider has already placed them in `zone`. */
  placed?: boolean
  stamps?: 'start' | 'end'
  dateOrder?: 'dmy' | 'mdy'
  decimal?: 'point' | 'comma'
  unitOf?(header: string): string | undefined
  /** The column to take, as patterns on squashed headers, the best first. */
  columns?: { forecast?: RegExp[]; actual?: RegExp[]; prices?: RegExp[] }
  /** The rows to take, where several series share a header. */
  series?: RegExp
  /** A column that is the sum of others, where the file lacks it. They are patterns on squashed headers. */
  sum?: { header: string; of: RegExp[] }
  sourcePeakMw?: number
  /** A stamp lies somewhere inside the hour that it stands for. */
  withinHour?: boolean
  /** Values that are missing at night mean no sun. */
  darkNights?: boolean
  notes?: string[]
}

/** Cells as they lie in a file, before anything is known of them. */
export interface Grid {
  sheet?: string
  rows: Cell[][]
  /** What a message calls a row. Entries count from the first row under the header. */
  rowWord: 'line' | 'row' | 'entry'
  /** Set where the separator can also stand inside a number, so that a number may have been cut in two. */
  riskySeparator?: string
  /** What is said of the rows outside them, as in the fields of JSON beside a list. */
  titles?: Cell[][]
  hints?: Hints
}

/** A row with its number in the file. */
export interface Line {
  cells: Cell[]
  number: number
}

/** Where a table keeps its time, as column numbers. */
export interface TimeColumns {
  /** A date, with or without the time of day. */
  date?: number
  dateParts?: { year?: number; month: number; day: number }
  /** A time of day, a range, or the number of an hour or period. */
  slot?: number
  minute?: number
  quarter?: number
  end?: number
  duration?: number
  offset?: number
  /** Every column that speaks of time, whether it is used or not. */
  all: number[]
}

/** One row per period, under one header. */
export interface Table {
  sheet?: string
  headers: string[]
  rows: Cell[][]
  /** Names a row for a message, such as "line 12". */
  place(row: number): string
  /** Titles and footers. */
  margin: Cell[][]
  time: TimeColumns
  /** A day that a title names, near which dates without a year lie. */
  nearDay?: number
  /** The file had a column per period. */
  wide?: boolean
  commaSeparated?: boolean
  hints: Hints
}

/** One reading of one file. Each stage writes what it found into `reading`. */
export interface ReadContext {
  fileName: string
  kind: SeriesKind | 'history' | 'actual-days' | 'deliveries'
  site: ReadSite
  options: ReadOptions
  reading: Reading
}

export const wantsPrices = ({ kind }: ReadContext): boolean => kind === 'prices' || kind === 'intraday-prices'

export function note({ reading }: ReadContext, text: string): void {
  if (!reading.notes.includes(text)) reading.notes.push(text)
}

export function toCell(value: unknown): Cell {
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value)
  if (typeof value === 'boolean') return String(value)
  return typeof value === 'string' ? value.trim().replace(/^'(?=[-\d])/, '') || null : null
}

export const filledCells = (row: Cell[]): (string | number)[] => row.filter((cell) => cell !== null)

export const rowText = (row: Cell[]): string => filledCells(row).join(' ').slice(0, 500)

/** Up to `size` filled cells of a column, from its top and from all the way down. */
export function sampleColumn(rows: Cell[][], column: number, size = 200): (string | number)[] {
  // Golden-ratio steps, because even ones would meet the same hour of every day.
  const rowAt = (k: number): number =>
    k < size / 2 || rows.length <= size ? k : Math.floor(size / 2 + ((k * 0.6180339887) % 1) * (rows.length - size / 2))
  return filledCells(Array.from({ length: Math.min(size, rows.length) }, (_, k) => rows[rowAt(k)][column] ?? null))
}

/** Whether at least `share` of the items, and at least one, pass. */
export const most = <Item>(items: Item[], passes: (item: Item) => unknown, share = 0.7): boolean =>
  items.length > 0 && items.filter(passes).length >= share * items.length

/** Keeps the items that meet each preference in turn, unless none does. */
export const narrow = <Item>(items: Item[], preferences: ((item: Item) => unknown)[]): Item[] =>
  preferences.reduce((kept, prefers) => (kept.some(prefers) ? kept.filter(prefers) : kept), items)
