import { z } from 'zod'
import { ERROR_KINDS, type Method } from '../core/studies/compare/comparison'
import type { SkippedDay } from '../core/studies/past-days'
import { PLAN_EFFORTS } from '../core/methods'
import { MOST_DAYS, siteSchema } from '../core/site/schema'
import { choicesSchema } from './day-record'
import { COLUMN_FORMATS, ORDER_CONTENTS, type OrderExport, type SheetTable, type TableColumn } from './file-jobs'
import { ARRIVAL_KINDS } from './inbox'
import type { JobInput, JobName } from './jobs'
import { objectOf } from './object-of'
import { readOptionsSchema, SERIES_KINDS } from './reading'
import { bidSchema, breakdownSchema, dayInputSchema as day, policySchema, stepSchema } from './result-schemas'
import { sunHistorySchema as history, weekInputSchemas } from './week-inputs'

// Only shapes are checked here. A date or a count out of range is refused by its job, in a planner's words.

const text = z.string()
const number = z.number()
const numbers = z.array(number)
const steps = z.array(stepSchema)
const stepIndex = z.int().min(0)
const daysAhead = z.int().min(1).max(MOST_DAYS).optional()
const priceScenarios = z.array(z.array(numbers)).optional()
const seed = number.optional()
const locale = text.optional()
/** A result may be infinite or undefined, such as a regret against a cost of zero. */
const figure = z.custom<number>((value) => typeof value === 'number')

const { strategy, caution, controller, tau, steadyThreshold, outlookUpdate } = choicesSchema.shape
const controlOptions = { tau, steadyThreshold, outlookUpdate }
const planOptions = {
  caution: caution.optional(),
  seed,
  carriesOver: z.boolean().optional(),
  keep: z.boolean().optional(),
  effort: z.preprocess((name) => (name === 'full' ? 'normal' : name), z.enum(PLAN_EFFORTS)).optional(),
}

const past = {
  site: siteSchema,
  history,
  prices: z.record(text, numbers).optional(),
  unread: z.array(objectOf<SkippedDay>()({ date: text, reason: text })).optional(),
}

const { timeZone, stepMinutes, currency, pv } = siteSchema.shape
const file = { name: text, bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array) }
const reading = {
  file: z.object(file),
  site: z.object({ timeZone, stepMinutes, currency, pv }),
  options: readOptionsSchema.optional(),
}

const orderedDay = {
  day,
  steps,
  limitPrices: z.array(figure.nullable()).optional(),
  bids: z.array(bidSchema).optional(),
  breakdown: breakdownSchema.optional(),
}

const order = {
  ...orderedDay,
  content: z.enum(ORDER_CONTENTS).optional(),
  laterDays: z.array(z.object(orderedDay)).optional(),
  assumptions: objectOf<OrderExport['assumptions']>()({
    strategy: text,
    seed: number,
    version: text,
    files: z.array(z.object({ role: text, name: text, reading: text.optional() })),
    caution: caution.optional(),
    expectedCost: number.optional(),
  }),
  locale,
}

const cells = z.array(z.union([text, figure, z.null()]))
const sheet = objectOf<SheetTable>()({
  name: text,
  title: text.optional(),
  columns: z.array(objectOf<TableColumn>()({ title: text, format: z.enum(COLUMN_FORMATS).optional() })),
  rows: z.array(cells),
  headerRows: z.array(stepIndex).optional(),
  total: cells.optional(),
  notes: z.array(text).optional(),
})

/** Main checks a job's input against these before an engine sees it. */
export const jobInputSchemas: { [Name in JobName]: z.ZodType<JobInput<Name>> } = {
  plan: objectOf<JobInput<'plan'>>()({
    day,
    strategy,
    ...planOptions,
    orderDays: z.int().min(1).optional(),
    priceScenarios,
    previous: steps.optional(),
    handedOut: z.object({ steps, steadyThreshold }).optional(),
  }),
  move: objectOf<JobInput<'move'>>()({
    day,
    before: day,
    previous: steps,
    strategy,
    ...planOptions,
    orderDays: z.int().min(1).optional(),
    priceScenarios,
  }),
  assess: objectOf<JobInput<'assess'>>()({ day, orderMwh: numbers, previous: steps, seed }),
  assessBids: objectOf<JobInput<'assessBids'>>()({
    day,
    bids: z.array(bidSchema),
    previous: steps,
    priceScenarios,
    seed,
  }),
  replan: objectOf<JobInput<'replan'>>()({
    day,
    controller,
    ...controlOptions,
    orderMwh: numbers,
    past: steps,
    pvMwh: number,
    previous: steps,
    planned: steps.optional(),
    changed: z.boolean().optional(),
    policy: policySchema.optional(),
  }),
  explain: objectOf<JobInput<'explain'>>()({ day, steps, now: stepIndex }),
  settle: objectOf<JobInput<'settle'>>()({ day, steps }),
  compare: objectOf<JobInput<'compare'>>()({
    day,
    ...planOptions,
    ...controlOptions,
    methods: z.array(objectOf<Method>()({ strategy, controller })),
    days: number.optional(),
    errors: z.enum(ERROR_KINDS).optional(),
    bound: z.boolean().optional(),
    priceScenarios,
  }),
  ...weekInputSchemas,

  trust: objectOf<JobInput<'trust'>>()({
    site: z.object({ timeZone, stepMinutes, pv }),
    history,
    date: text,
    withForecasts: z.boolean(),
  }),
  backtest: objectOf<JobInput<'backtest'>>()({
    ...past,
    from: text,
    to: text,
    strategies: z.array(strategy),
    days: daysAhead,
    dayByDay: z.boolean().optional(),
    imbalancePrices: z.record(text, z.object({ short: numbers, long: numbers })).optional(),
    steps: z.boolean().optional(),
    effort: planOptions.effort,
    controller,
    ...controlOptions,
    seed,
  }),
  size: objectOf<JobInput<'size'>>()({
    ...past,
    current: day.optional(),
    solarMw: numbers,
    batteryMwh: numbers,
    selling: z.array(z.boolean()),
    exportPrice: number.optional(),
    days: number,
    daysAhead,
    strategy,
    controller,
    caution: caution.optional(),
    seed,
  }),

  readSite: objectOf<JobInput<'readSite'>>()(file),
  readDay: objectOf<JobInput<'readDay'>>()({
    ...reading,
    kind: z.enum(SERIES_KINDS),
    date: text.optional(),
    fromStep: stepIndex.optional(),
    otherDays: z.boolean().optional(),
  }),
  readDays: objectOf<JobInput<'readDays'>>()({
    ...reading,
    kind: z.enum(ARRIVAL_KINDS).exclude(['deliveries']),
    firstDay: text.optional(),
    fromSteps: z.record(text, stepIndex),
  }),
  readHistory: objectOf<JobInput<'readHistory'>>()(reading),
  readPriceHistory: objectOf<JobInput<'readPriceHistory'>>()(reading),
  readPriceForecast: objectOf<JobInput<'readPriceForecast'>>()(reading),
  readImbalancePrices: objectOf<JobInput<'readImbalancePrices'>>()(reading),
  readBaseLoad: objectOf<JobInput<'readBaseLoad'>>()(reading),
  readMetering: objectOf<JobInput<'readMetering'>>()(reading),
  readDeliveries: objectOf<JobInput<'readDeliveries'>>()({
    ...reading,
    site: reading.site.extend({
      products: z.array(z.object({ id: text, name: text.optional(), unit: text.optional() })),
    }),
    firstDay: z.iso.date().optional(),
  }),
  exportOrder: objectOf<JobInput<'exportOrder'>>()({ ...order, format: z.enum(['xlsx', 'csv']) }),
  orderText: objectOf<JobInput<'orderText'>>()(order),
  shiftSheet: objectOf<JobInput<'shiftSheet'>>()({ day, steps, locale, numberLocale: locale }),
  exportTables: objectOf<JobInput<'exportTables'>>()({ name: text, sheets: z.array(sheet) }),
}
