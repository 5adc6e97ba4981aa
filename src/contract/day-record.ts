import { z } from 'zod'
import { CONTROLLERS, PLAN_EFFORTS, STRATEGIES } from '../core/methods'
import { demandSchema, MOST_DAYS, openingSchema, siteSchema } from '../core/site/schema'
import {
  assessmentSchema,
  bidSchema,
  expectedSchema,
  dayEventSchema,
  dayResultSchema,
  planSchema,
  solarSeriesSchema,
  stepSchema,
  storedInputSchema,
} from './result-schemas'

const numbers = z.array(z.number())

/** The name of the file that a series came from, and a sentence on how it was read. */
const source = { name: z.string(), note: z.string() }
const sourcedValues = z.object({ ...source, values: numbers })

const priceRange = sourcedValues.extend({ p10: numbers.optional(), p90: numbers.optional() })

const forecast = z.object({
  ...source,
  /** As the file gave it. Missing where the forecast was made from measurements. */
  series: solarSeriesSchema.optional(),
  /** To plan with. */
  outcomes: z.array(numbers),
  /** To show. */
  deciles: z.array(numbers),
  persistence: z.number(),
  /** Where its spread comes from, in a sentence. */
  spread: z.string(),
  /** Set where an earlier day's plan filled it in, for want of a file. */
  estimated: z.literal(true).optional(),
})

export const choicesSchema = z.object({
  strategy: z.enum(STRATEGIES),
  caution: z.number().min(0).max(1),
  /** Left out, normal. */
  effort: z.enum(PLAN_EFFORTS).optional(),
  controller: z.enum(CONTROLLERS),
  tau: z.int().min(1).optional(),
  steadyThreshold: z.number().min(0).optional(),
  outlookUpdate: z.number().min(0).max(1).optional(),
  /** Today waits for the planner at each step, and does not follow the clock. */
  byHand: z.boolean().optional(),
})

const order = z.object({
  /** ISO time of the export, and where it went: empty for an order that was entered, not exported. */
  at: z.string(),
  sentAs: z.string(),
  mwh: numbers,
  prices: numbers,
  /** The expected cost of the day when the order went out. */
  expectedCost: z.number(),
  cleared: z.object({ mwh: numbers, prices: numbers }).optional(),
  /** As they went out. `mwh` and `prices` are then only what was expected. */
  bids: z.array(bidSchema).optional(),
  /** The schedule that stood when the bids cleared. */
  bidFor: z.object({ steps: z.array(stepSchema), cost: z.number() }).optional(),
})

const judgedBids = z.object({
  expectedCost: z.number(),
  expected: expectedSchema,
  sampledCosts: numbers,
  shortDays: z.number(),
})

/** `planned` is the strategy's own bids, judged in the same way. */
const editedBids = judgedBids.extend({ bids: z.array(bidSchema), planned: judgedBids })

const report = z.object({
  event: dayEventSchema,
  /** The step in which it was reported. */
  at: z.int().min(0),
  /** The rest of the day with the event, less the same without it. */
  extraCost: z.number(),
  extraShort: z.array(z.object({ product: z.string(), quantity: z.number() })),
})

/** A day as the crew knows it: `making[i][t]` is the product of the site's i-th machine. */
const outline = z.object({
  making: z.array(z.array(z.string().nullable())),
  short: z.array(z.object({ product: z.string(), due: z.string(), quantity: z.number() })),
})

const runState = z.object({
  /** So many steps are over and locked. */
  now: z.int().min(0),
  /** The whole day as last planned. */
  result: dayResultSchema,
  /** The sun that step `now` was decided for. Missing until that step has its instruction. */
  readingMwh: z.number().optional(),
  /** An input, the order or the controller has changed since `result` was planned. */
  outdated: z.boolean(),
  /** The plan that `result` replaced, to show what changed. */
  before: z.object({ steps: z.array(stepSchema), cost: z.number() }).optional(),
  reports: z.array(report),
  /** Steps that were passed on the forecast, with no reading. */
  assumed: z.array(z.int()),
  /** Steps whose sun was typed, and has not been measured since. Version 1.0 did not keep them. */
  typed: z.array(z.int()).optional(),
  /** The first steps as they were instructed, where `result` holds what came of them. Corrections start from these. */
  told: z.array(stepSchema).optional(),
  /** What the planner last saw or chose. Set once the clock runs the day. */
  handedOut: outline.optional(),
  /** A forecast that came during the day. */
  update: forecast.optional(),
})

/** The planner holds a machine on a product, or still (`null`), in these steps. */
const lock = z.object({
  machine: z.string(),
  product: z.string().nullable(),
  from: z.int().min(0),
  to: z.int().min(1),
  /** An `edge` only keeps a locked run from growing. A `block` takes the machine out of use. */
  role: z.enum(['edge', 'block']).optional(),
})

/** The plan of several days that a day's plan is a part of. */
const partOfWeek = z.object({
  madeAt: z.string(),
  /** The days that were ordered together. */
  ordered: z.array(z.iso.date()),
  /** Fingerprints of what was known of each later day. */
  later: z.array(z.object({ date: z.iso.date(), deliveries: z.string(), facts: z.string() })),
})

/** One delivery day of one site: its inputs, its plan, its order and how it ran. */
export const dayRecordSchema = z.object({
  date: z.iso.date(),
  /** Follows the saved site until the day starts, and then stays as it was. */
  site: siteSchema,
  /** Missing while the site's usual demand holds. */
  demand: z.array(demandSchema).optional(),
  /** The day's lines of the site's book of deliveries, and the meter's base load. They follow those until it starts. */
  booked: z.array(demandSchema).optional(),
  baseLoadMw: numbers.optional(),
  opening: openingSchema,
  openingFrom: z.enum(['site', 'planned-close', 'close', 'typed']),
  /** The day whose close was carried over. */
  openingDate: z.iso.date().optional(),
  forecast: forecast.optional(),
  prices: sourcedValues.optional(),
  /** Without real prices a bought forecast stands in, and without that Sunmill's own. */
  priceForecast: priceRange.optional(),
  priceEstimate: priceRange.optional(),
  intradayPrices: sourcedValues.optional(),
  /** The real sun in MWh a step, where a file gave it. */
  sun: sourcedValues.optional(),
  choices: choicesSchema,
  /** How many days, from this one, its plan is to order. Default 1. */
  orderDays: z.int().min(1).max(MOST_DAYS).optional(),
  /** What has changed on the later days since the plan was made, in the planner's words. */
  laterChanges: z.array(z.string()).optional(),
  /** `result` has no `policy`: that is a document of its own. `edited` is the order as changed by hand. */
  plan: z
    .object({
      input: storedInputSchema,
      /** A search that was stopped early may leave the plan of a simpler strategy than this. */
      asked: choicesSchema.pick({ strategy: true, caution: true }),
      files: z.array(z.object({ role: z.string(), name: z.string(), reading: z.string() })),
      result: planSchema,
      edited: assessmentSchema.optional(),
      week: partOfWeek.optional(),
      editedBids: editedBids.optional(),
      /** The order that was out when it was made, and that it took as it was. */
      placed: z.object({ mwh: numbers, prices: numbers.optional() }).optional(),
    })
    .optional(),
  locks: z.array(lock).optional(),
  /** Its shift sheet was saved, so the plant may be counting on the schedule. */
  sheetSaved: z.literal(true).optional(),
  order: order.optional(),
  run: z
    .object({
      state: runState,
      /** Earlier states, the latest last, each with the name of what was done to it. */
      undo: z.array(z.object({ action: z.string(), state: runState })),
    })
    .optional(),
})

export type DayRecord = z.infer<typeof dayRecordSchema>
export type Choices = z.infer<typeof choicesSchema>
export type DayForecast = z.infer<typeof forecast>
export type Lock = z.infer<typeof lock>
export type PartOfWeek = z.infer<typeof partOfWeek>
export type RecordedOrder = z.infer<typeof order>
export type Outline = z.infer<typeof outline>
export type EditedBids = z.infer<typeof editedBids>
export type Report = z.infer<typeof report>
export type RunState = z.infer<typeof runState>

export const dayKey = (siteId: string, date: string): string => `${siteId}_${date}`
