import { z } from 'zod'
import type { SolarSeries } from '../core/forecast/forecast'
import type { Demand, Product, Site } from '../core/site/schema'

export const LARGEST_FILE_BYTES = 100e6

/** Corrections to how a file is read. Each is also a flag: `fileZone` is `--file-zone`. */
export const readOptionsSchema = z.object({
  sheet: z.string().optional(),
  /** A header, or a part of one that no other header has. */
  column: z.string().optional(),
  /** In a history: the forecast that was made for the measurements, or `none`. */
  forecastColumn: z.string().optional(),
  /** In a cleared order: the price, or `none`. */
  priceColumn: z.string().optional(),
  /** The source's peak power row by row, or `none`. It takes the place of `sourcePeakMw`. */
  capacityColumn: z.string().optional(),
  /** In a meter's file: the export, or `none`. */
  exportColumn: z.string().optional(),
  /** In imbalance prices: the price for being long, or `none`. `column` is that for being short. */
  longColumn: z.string().optional(),
  /** In deliveries, whose quantity is `column`. The time and the product may be `none`. */
  dateColumn: z.string().optional(),
  timeColumn: z.string().optional(),
  productColumn: z.string().optional(),
  /** In deliveries: the id of the product that a name stands for, or `null` to leave its lines out. */
  products: z.record(z.string(), z.string().nullable()).optional(),
  /** Leaves out the deliveries that are due before the first day. */
  past: z.enum(['skip']).optional(),
  /** Which rows, where a file lists several areas or plants under one header. */
  series: z.string().optional(),
  unit: z.string().optional(),
  stamps: z.enum(['start', 'end']).optional(),
  fileZone: z.string().optional(),
  dateOrder: z.enum(['dmy', 'mdy', 'ymd']).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  sourcePeakMw: z.number().positive().optional(),
  irradianceFactor: z.number().positive().optional(),
  /** Units of the site's currency for one of the file's. */
  exchangeRate: z.number().positive().optional(),
  gaps: z.enum(['interpolate', 'zero']).optional(),
  doubled: z.enum(['first', 'last', 'mean']).optional(),
  /** Takes output that is far above the site's peak as it is. */
  abovePeak: z.enum(['accept']).optional(),
})

export type ReadOptions = z.infer<typeof readOptionsSchema>
export type ReadOption = keyof ReadOptions

/** What a reader needs to know of a site. A whole `Site` will do. */
export type ReadSite = Pick<Site, 'timeZone' | 'stepMinutes' | 'currency' | 'pv'>

/** How a file was read, and what else could be chosen. */
export interface Reading {
  sentence: string
  /** What was assumed, filled or left out. */
  notes: string[]
  /** The options in effect, whether given or found. Those that do not apply to this file are left out. */
  options: ReadOptions
  choices: { sheets: string[]; columns: string[]; series: string[]; units: string[] }
  /** The same for files with the same headers, whatever their days. */
  layout: string
}

export interface Answer {
  label: string
  options?: ReadOptions
  date?: string
}

/** Why a file cannot be read without the planner's word. */
export interface Question {
  /** The place and the cause. */
  message: string
  /** The options that can settle it, the likeliest first. */
  settledBy: (ReadOption | 'date')[]
  answers: Answer[]
  /** The days that the file holds, where it lacks the one that was asked for. */
  days?: { first: string; last: string }
}

/** With a question, `reading` holds what was found before it came up. */
export type ReadResult<Value> = { reading: Reading } & (
  { value: Value; question?: never } | { question: Question; value?: never }
)

/** What a supplier confirmed, per step. */
export interface ClearedOrder {
  mwh: number[]
  /** Per MWh; `null` where nothing cleared and no price is given. Left out if the file has no prices. */
  prices?: (number | null)[]
}

/** One day of a bought price forecast, per MWh and step. */
export interface BoughtPrices {
  prices: number[]
  p10?: number[]
  p90?: number[]
}

export type BookProduct = Pick<Product, 'id' | 'name' | 'unit'>

/** What the reader of deliveries needs to know of a site. A whole `Site` will do. */
export type BookSite = ReadSite & { products: BookProduct[] }

export type DatedDelivery = Pick<Demand, 'product' | 'quantity' | 'due' | 'note'> & { date: string }

/** A past day in MWh a step, with the forecast that was made for it. */
export interface MeasuredDay {
  actualMwh: number[]
  forecast?: SolarSeries
}

export interface ManyDays<Day> {
  days: { date: string; value: Day }[]
  skipped: { date: string; reason: string }[]
}

/** What each kind of file gives for one day. */
export interface DayValues {
  forecast: SolarSeries
  prices: number[]
  'intraday-prices': number[]
  /** MWh a step. It stops early where the day's measurements do. */
  actual: number[]
  cleared: ClearedOrder
}

export type SeriesKind = keyof DayValues
export const SERIES_KINDS = ['forecast', 'prices', 'intraday-prices', 'actual', 'cleared'] as const

/** `others` are the file's other whole days, where they were asked for. */
export type ReadDay = {
  [Kind in SeriesKind]: {
    kind: Kind
    date: string
    values: DayValues[Kind]
    others?: ManyDays<DayValues[Kind]>['days']
  }
}[SeriesKind]
