import { z } from 'zod'
import type { SolarSeries } from '../core/forecast/forecast'
import type { Bid } from '../core/market/bids'
import type { PriceInput } from '../core/market/prices'
import { STRATEGIES, CONTROLLERS } from '../core/methods'
import type { DayEvent, DayFacts, DayInput } from '../core/model/input'
import type { CostBreakdown, DayResult, Run, Step } from '../core/model/schedule'
import type { LevelWorth, Seam, Worth } from '../core/model/worth'
import { demandSchema, openingSchema, siteSchema } from '../core/site/schema'
import type { Assessment, Plan, Policy } from '../core/plan/plan'
import { objectOf } from './object-of'

// The core's data as it is stored. What goes back into a job is checked whole. Of a result, the schema checks what
// the window relies on and keeps the rest.

const number = z.number()
const numbers = z.array(number)
const stepIndex = z.int().min(0)
const span = { from: stepIndex, to: stepIndex }
const interval = { mean: number, low: number, high: number }

export const solarSeriesSchema = objectOf<SolarSeries>()({
  value: numbers,
  p10: numbers.optional(),
  p90: numbers.optional(),
  deciles: z.array(numbers).optional(),
})

export const dayEventSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('breakdown'), machine: z.string(), ...span }),
  z.object({ kind: z.literal('battery-outage'), ...span }),
  z.object({ kind: z.literal('pin'), machine: z.string(), product: z.string().nullable(), ...span }),
  z.object({ kind: z.literal('rush-order'), product: z.string(), quantity: number, due: z.string() }),
  z.object({ kind: z.literal('stock-reading'), product: z.string(), quantity: number, at: stepIndex }),
  z.object({ kind: z.literal('battery-reading'), socMwh: number, at: stepIndex }),
]) satisfies z.ZodType<DayEvent>

const levelWorth = objectOf<LevelWorth>()({
  perUnit: number,
  bends: z.array(z.object({ at: number, drop: number })).optional(),
  zeroAt: number.optional(),
  floor: number.optional(),
  ceiling: number.optional(),
})

const seam = objectOf<Seam>()({ last: z.array(z.string().nullable()), startsAfter: stepIndex.optional() })

export const worthSchema = objectOf<Worth>()({
  ofLaterDays: z.boolean().optional(),
  stocks: z.record(z.string(), levelWorth).optional(),
  battery: levelWorth.optional(),
  peak: levelWorth.optional(),
  machines: z.record(z.string(), seam).optional(),
})

const facts = {
  date: z.iso.date(),
  outcomes: z.array(numbers),
  prices: objectOf<PriceInput>()({
    dayAhead: numbers.optional(),
    intraday: numbers.optional(),
    cleared: numbers.optional(),
  }).optional(),
  events: z.array(dayEventSchema).optional(),
  baseLoadMw: numbers.optional(),
  placedMwh: numbers.optional(),
  estimated: z.object({ prices: z.boolean().optional(), sun: z.boolean().optional() }).optional(),
}

const input = {
  ...facts,
  site: siteSchema.partial({ demand: true }),
  opening: openingSchema,
  demand: z.array(demandSchema),
  worth: worthSchema.optional(),
  persistence: number,
  later: z.array(objectOf<DayFacts>()(facts)).optional(),
}

export const dayInputSchema = objectOf<DayInput>()(input)

/** Version 1.0 stored the opening and the deliveries inside the site. `dayInput(stored.site, stored)` reads both forms. */
export const storedInputSchema = z.object({ ...input, site: siteSchema }).partial({ opening: true, demand: true })

/** The same for a day that waits to be settled, whose site may lack its deliveries where the day has its own. */
export const pendingInputSchema = z.object(input).partial({ opening: true, demand: true })

export const stepSchema = objectOf<Step>()({
  start: z.string(),
  pvMwh: number,
  curtailedMwh: number,
  dayAheadMwh: number,
  contractMwh: number.optional(),
  unusedMwh: number,
  intradayMwh: number,
  exportMwh: number,
  chargeMwh: number,
  dischargeMwh: number,
  socMwh: number,
  loadMwh: number,
  runs: z.array(objectOf<Run>()({ machine: z.string(), product: z.string(), quantity: number })),
  warming: z.array(z.string()).optional(),
  cutShort: z.array(z.string()).optional(),
  short: z.array(z.object({ product: z.string(), quantity: number })).optional(),
  overrunMwh: number.optional(),
})

const knownCostsSchema = objectOf<CostBreakdown>()({
  dayAhead: number,
  intraday: number,
  export: number,
  starts: number,
  labour: number,
  wear: number,
  peak: number,
  carbon: number,
  contract: number.optional(),
  fees: number.optional(),
  holding: number.optional(),
})

/** Format 1 stores any named amounts here. */
export const breakdownSchema = z
  .record(z.string(), number.optional())
  .pipe(knownCostsSchema as z.ZodType<CostBreakdown, Record<string, number | undefined>>)

export const bidSchema = objectOf<Bid>()({
  start: z.string(),
  points: z.array(z.object({ price: number, mw: number })),
})

const dayResult = z.looseObject({
  steps: z.array(stepSchema),
  cost: number,
  shortfalls: z.array(z.looseObject({ product: z.string(), due: z.string(), quantity: number, reason: z.string() })),
  breakdown: breakdownSchema,
  objective: number,
  penalty: number,
  endValue: number,
  stocks: z.array(numbers),
  closing: openingSchema,
  co2Tonnes: number,
  solarUsedShare: number.nullable(),
  made: z.array(z.looseObject({ product: z.string(), quantity: number, energyCostPerUnit: number.nullable() })),
  warnings: z.array(z.string()),
})

const expected = z.looseObject({
  ...interval,
  days: number,
  p10: number,
  p90: number,
  worstTenth: number,
  objective: number,
  controller: z.enum([...CONTROLLERS, 'kept schedule']),
})

export const expectedSchema: z.ZodType<Assessment['expected']> = expected

const assessment = dayResult.extend({
  expectedCost: number,
  expected: expectedSchema,
  sampledCosts: numbers,
  sampledEndValues: numbers.optional(),
  reasons: z.array(
    z.looseObject({
      kind: z.enum(['cheap-hour', 'charging', 'cloud-cover', 'load', 'left-to-intraday', 'nothing-needed']),
      text: z.string(),
    }),
  ),
})

export const dayResultSchema: z.ZodType<DayResult> = dayResult
export const assessmentSchema: z.ZodType<Assessment> = assessment
export const planSchema: z.ZodType<Plan> = assessment.extend({
  strategy: z.enum(STRATEGIES),
  seed: number,
  caution: number,
  leftoverValuePerMwh: number.optional(),
  bids: z.array(bidSchema).optional(),
  worth: worthSchema.optional(),
})

export const policySchema = objectOf<Policy>()({
  key: z.string(),
  cuts: z.array(z.array(z.array(numbers))),
})
