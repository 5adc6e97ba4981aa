import { z } from 'zod'
import type { SunDay } from '../core/forecast/learning/sun-day'
import type { TrackRequest } from '../core/forecast/prices/track'
import type { Known } from '../core/planning/outlook'
import { siteSchema } from '../core/site/schema'
import { objectOf } from './object-of'
import { dayEventSchema, solarSeriesSchema } from './result-schemas'

const numbers = z.array(z.number())
const byDate = <Value extends z.ZodType>(value: Value): z.ZodRecord<z.ZodString, Value> => z.record(z.string(), value)
const { timeZone, stepMinutes, holidays } = siteSchema.shape

export const priceRangeSchema = z.object({ prices: numbers, p10: numbers.optional(), p90: numbers.optional() })

export const sunHistorySchema = z.array(
  objectOf<SunDay>()({ date: z.string(), actualMwh: numbers, forecast: solarSeriesSchema.optional() }),
)

const more = z.object({
  events: z.array(dayEventSchema).optional(),
  baseLoadMw: numbers.optional(),
  placedMwh: numbers.optional(),
  cleared: numbers.optional(),
})

export const weekInputSchemas = {
  outlook: z.looseObject({
    site: siteSchema.partial({ demand: true }),
    date: z.string(),
    days: z.number(),
    sun: byDate(z.array(numbers)),
    history: sunHistorySchema.optional(),
    prices: byDate(numbers).optional(),
    intraday: byDate(numbers).optional(),
    priceForecast: byDate(priceRangeSchema).optional(),
    more: byDate(more).optional(),
    shorten: z.boolean().optional(),
  }) satisfies z.ZodType<Known>,
  priceTrack: z.looseObject({
    site: z.object({ timeZone, stepMinutes, holidays }),
    history: byDate(numbers),
    sunMwh: byDate(numbers).optional(),
    before: z.string().optional(),
    days: z.int().min(1).optional(),
    leads: z.int().min(1).optional(),
  }) satisfies z.ZodType<TrackRequest>,
}
