import type { ManyDays, MeasuredDay, ReadDay, SeriesKind } from '../../../contract/reading'

export type HistoryKind = 'history' | 'price-history'
export type ImportKind =
  SeriesKind | HistoryKind | 'price-forecast' | 'base-load' | 'deliveries' | 'metering' | 'imbalance'

export interface Origin {
  fileName: string
  /** How the file was read. */
  sentence: string
}

export type Imported = ReadDay & Origin

export type ImportedHistory = Origin &
  (({ kind: 'history' } & ManyDays<MeasuredDay>) | ({ kind: 'price-history' } & ManyDays<number[]>))
