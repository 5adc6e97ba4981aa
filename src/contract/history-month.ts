import { z } from 'zod'
import { STRATEGIES } from '../core/methods'
import { pendingInputSchema, solarSeriesSchema, stepSchema } from './result-schemas'

const numbers = z.array(z.number())

/** A day that was run to its end in Sunmill. Its order and its schedule are in the day's own document. */
const settlement = z.object({
  cost: z.number(),
  currency: z.string(),
  plannedCost: z.number().optional(),
  strategy: z.enum(STRATEGIES).optional(),
  /** Some of its steps were assumed, and no measurement has come for them. */
  estimated: z.literal(true).optional(),
  aheadMwh: z.number(),
  intradayMwh: z.number(),
  /** Both are missing until they are worked out from `pending`, which then goes. */
  nothingAheadCost: z.number().optional(),
  foresightCost: z.number().optional(),
  /** The plant run without regard to price. Days that version 1.0 settled have none. */
  priceBlindCost: z.number().optional(),
  pending: z.object({ day: pendingInputSchema, steps: z.array(stepSchema) }).optional(),
})

/** Series are per step, in whatever step the site had when they were stored. */
export const historyDaySchema = z.object({
  actualMwh: numbers.optional(),
  /** Set where `actualMwh` is the readings of a day run in Sunmill, and no imported measurement. */
  fromReadings: z.literal(true).optional(),
  /** Set where the sun and its forecast were made up, to try an example with. */
  madeUp: z.literal(true).optional(),
  forecast: solarSeriesSchema.optional(),
  /** Day-ahead, per MWh. */
  prices: numbers.optional(),
  /** Set where they were made up for an example. */
  madeUpPrices: z.literal(true).optional(),
  /** What a bought forecast said of them. */
  boughtPrices: numbers.optional(),
  /** What the grid meter counted, and the prices that settle its deviations. */
  metering: z.object({ importMwh: numbers, exportMwh: numbers.optional() }).optional(),
  imbalance: z.object({ short: numbers, long: numbers }).optional(),
  settlement: settlement.optional(),
})

/** One month of one site's past, by date. */
export const historyMonthSchema = z.object({ days: z.record(z.iso.date(), historyDaySchema) })

export type Settlement = z.infer<typeof settlement>
export type HistoryDay = z.infer<typeof historyDaySchema>
export type HistoryDays = Record<string, HistoryDay>

export const monthOf = (date: string): string => date.slice(0, 7)

export const monthKey = (siteId: string, month: string): string => `${siteId}_${month}`
