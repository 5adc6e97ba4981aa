import { z } from 'zod'
import { demandSchema } from '../core/site/schema'
import { dayInputSchema, stepSchema } from './result-schemas'
import { priceRangeSchema } from './week-inputs'

const numbers = z.array(z.number())

export const bookLineSchema = demandSchema.pick({ product: true, quantity: true, due: true, note: true }).extend({
  date: z.iso.date(),
  /** It came from a file or a paste, so a newer one may replace it. */
  imported: z.literal(true).optional(),
  /** The day whose shortfall it makes up. */
  shortOn: z.iso.date().optional(),
})

/** A site's dated deliveries. They come on top of its usual ones. */
export const deliveriesSchema = z.object({ lines: z.array(bookLineSchema) })

/** A site's base load as a meter gave it: MW a step, by date. */
export const meterSchema = z.object({ name: z.string(), note: z.string(), days: z.record(z.iso.date(), numbers) })

const weekDay = z.object({
  date: z.iso.date(),
  ordered: z.boolean(),
  steps: z.array(stepSchema),
  stocks: z.array(numbers),
  cost: z.number(),
  shortfalls: z.array(z.object({ product: z.string(), due: z.string(), quantity: z.number(), reason: z.string() })),
  /** Day-ahead, as planned on. */
  prices: numbers,
  /** Missing where the prices are real, or the tariff's. */
  estimate: priceRangeSchema.extend({ source: z.enum(['bought', 'learnt']) }).optional(),
})

/** A plan of several days. Each day that it orders has its own plan too, in its own document. */
export const weekSchema = z.object({
  /** When it was made, in ISO. The days' own plans name it by this. */
  madeAt: z.string(),
  input: dayInputSchema,
  days: z.array(weekDay).min(1),
  cost: z.number(),
  warnings: z.array(z.string()),
  reasons: z.array(z.object({ date: z.iso.date(), product: z.string(), text: z.string() })),
})

export type BookLine = z.infer<typeof bookLineSchema>
export type Meter = z.infer<typeof meterSchema>
export type Week = z.infer<typeof weekSchema>
export type WeekDay = z.infer<typeof weekDay>
