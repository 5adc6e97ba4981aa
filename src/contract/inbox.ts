import { z } from 'zod'
import { dayRecordSchema } from './day-record'
import { historyDaySchema } from './history-month'
import type { NamedBytes } from './named-bytes'
import { bookLineSchema } from './week-documents'

export const ARRIVAL_KINDS = ['forecast', 'prices', 'intraday-prices', 'actual', 'deliveries'] as const
const kind = z.enum(ARRIVAL_KINDS)

/** A file in a watched folder that nothing is writing to. Its `id` is new whenever it changes. */
export interface FolderFile {
  id: string
  /** With its subfolder, if it lies in one. */
  name: string
  writtenMs: number
}

export interface FolderListing {
  name: string
  /** Oldest first. */
  files: FolderFile[]
}

export type ArrivedFile = NamedBytes & { hash: string }

const arrival = z.object({
  id: z.string(),
  name: z.string(),
  hash: z.string(),
  /** ISO. */
  at: z.string(),
  kind: kind.optional(),
  status: z.enum(['waiting', 'taken', 'undone', 'dismissed']),
  /** Its question while it waits, and then how it was read. */
  text: z.string(),
  /** Why it waits although it could be read. */
  doubts: z.array(z.string()).optional(),
  dates: z.array(z.iso.date()),
})

/** What has come through a site's watched folder. */
export const inboxSchema = z.object({
  /** The latest first. */
  arrivals: z.array(arrival),
  /** The ids of the folder's files that have been dealt with. */
  seen: z.array(z.string()),
  /** What the planner has said of files by their name's pattern: what they hold, and which doubts do not matter. */
  known: z.array(z.object({ pattern: z.string(), kind, doubts: z.array(z.string()) })),
})

const { forecast, prices, intradayPrices, sun } = dayRecordSchema.shape

/** All that an import replaced. It is saved before the import is made. */
export const replacedSchema = z.object({
  days: z.array(
    z.object({ date: z.iso.date(), forecast, prices, intradayPrices, sun, update: forecast, updates: z.boolean() }),
  ),
  history: z.record(z.iso.date(), historyDaySchema.omit({ settlement: true })),
  lines: z.array(bookLineSchema),
})

export type ArrivalKind = z.infer<typeof kind>
export type Arrival = z.infer<typeof arrival>
export type Inbox = z.infer<typeof inboxSchema>
export type Replaced = z.infer<typeof replacedSchema>
