import type { ReadContext, Table } from '../table/table'
import type { Span } from '../time/timeline'
import { HOUR } from '../time/zone'
import type { Column } from './columns'
import type { ColumnValues } from './values'

/** One column, ready to be cut into days. */
export interface Track {
  table: Table
  column: Column
  holds: 'sun' | 'price' | 'quantity' | 'load'
  /** MW, or the price per MWh, over a row's period. `NaN` where it has none. */
  rate(span: Span): number
}

/** A table with its number columns, in one reading. */
export interface Sheet {
  table: Table
  columns: Column[]
  context: ReadContext
}

/** A track with its raw numbers, and how they were understood. */
export interface ReadTrack extends Track, ColumnValues {
  phrase: string
}

export const hoursOf = ({ start, end }: Span): number => (end - start) / HOUR
