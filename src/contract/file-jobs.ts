import type { ImbalancePrices, Metering } from '../core/market/settlement'
import type { Bid } from '../core/market/bids'
import type { DayInput } from '../core/model/input'
import type { CostBreakdown, Step } from '../core/model/schedule'
import type { NamedBytes } from './named-bytes'
import type {
  BookSite,
  BoughtPrices,
  DatedDelivery,
  ManyDays,
  MeasuredDay,
  ReadDay,
  ReadOptions,
  ReadResult,
  ReadSite,
  SeriesKind,
} from './reading'

export interface ReadRequest {
  file: NamedBytes
  site: ReadSite
  options?: ReadOptions
}

/** The quantities are `steps[t].dayAheadMwh`. */
export interface OrderedDay {
  day: DayInput
  steps: Step[]
  /** Adds the limit-price column. */
  limitPrices?: (number | null)[]
  bids?: Bid[]
  breakdown?: CostBreakdown
}

/** What a file holds. With none of these it holds the order together with its production. */
export const ORDER_CONTENTS = ['supplier', 'bids', 'bid-list', 'internal'] as const
export type OrderContent = (typeof ORDER_CONTENTS)[number]

/** An order with all that its files show. */
export interface OrderExport extends OrderedDay {
  /** The days after it that are ordered in the same file. */
  laterDays?: OrderedDay[]
  assumptions: {
    strategy: string
    seed: number
    version: string
    /** `role` is "Forecast" or "Prices", say, and `reading` the sentence on how the file was read. */
    files: { role: string; name: string; reading?: string }[]
    caution?: number
    expectedCost?: number
  }
}

export type TableCell = string | number | null

export const COLUMN_FORMATS = [
  'text',
  'integer',
  'tenths',
  'number',
  'energy',
  'money',
  'percent',
  'date',
  'time',
] as const

export interface TableColumn {
  title: string
  /** A `date` cell is `YYYY-MM-DD`; a `time` cell is ISO and shows its own clock; `percent` takes a share of 1. */
  format?: (typeof COLUMN_FORMATS)[number]
}

/** One sheet of a workbook. Text stays text, whatever it looks like. */
export interface SheetTable {
  name: string
  title?: string
  columns: TableColumn[]
  rows: TableCell[][]
  /** These rows are headers, the first row among them, and take the place of the columns' titles. */
  headerRows?: number[]
  /** A last row in bold. */
  total?: TableCell[]
  notes?: string[]
}

export interface FileJobs {
  /** `date` defaults to the first whole day. A forecast that comes during the day may lack the steps before `fromStep`. */
  readDay: {
    input: ReadRequest & { kind: SeriesKind; date?: string; fromStep?: number; otherDays?: boolean }
    output: ReadResult<ReadDay>
    progress: never
  }
  readHistory: { input: ReadRequest; output: ReadResult<ManyDays<MeasuredDay>>; progress: never }
  readPriceHistory: { input: ReadRequest; output: ReadResult<ManyDays<number[]>>; progress: never }
  readPriceForecast: { input: ReadRequest; output: ReadResult<ManyDays<BoughtPrices>>; progress: never }
  readImbalancePrices: { input: ReadRequest; output: ReadResult<ManyDays<ImbalancePrices>>; progress: never }
  /** MW a step. */
  readBaseLoad: { input: ReadRequest; output: ReadResult<ManyDays<number[]>>; progress: never }
  readMetering: { input: ReadRequest; output: ReadResult<ManyDays<Required<Metering>>>; progress: never }
  /** Pasted cells come as a file of their text. `firstDay` gives dates their year, and earlier deliveries are a question. */
  readDeliveries: {
    input: ReadRequest & { site: BookSite; firstDay?: string }
    output: ReadResult<DatedDelivery[]>
    progress: never
  }
  /** `locale` gives a CSV its separator and decimal mark; without it they are a comma and a point. */
  exportOrder: {
    input: OrderExport & { content?: OrderContent; format: 'xlsx' | 'csv'; locale?: string }
    output: NamedBytes
    progress: never
  }
  /** The order as tab-separated text, for the clipboard. */
  orderText: { input: OrderExport & { content?: OrderContent; locale?: string }; output: string; progress: never }
  /** One page of HTML and a name for its PDF. */
  shiftSheet: {
    input: { day: DayInput; steps: Step[]; locale?: string; numberLocale?: string }
    output: { name: string; html: string }
    progress: never
  }
  exportTables: { input: { name: string; sheets: SheetTable[] }; output: NamedBytes; progress: never }
}
