import { z } from 'zod'
import type { SolarSeries } from '../core/forecast/forecast'
import { STRATEGIES, CONTROLLERS } from '../core/methods'
import type { DayEvent, DayInput } from '../core/model/input'
import type { DayResult, Step } from '../core/model/schedule'
import { openingSchema, siteSchema } from '../core/site/schema'
import type { Assessment, Plan, Policy } from '../core/strategies/plan'

// The core's results as they are stored. Each schema checks what the window relies on and keeps the rest.

const number = z.number()
const numbers = z.array(number)
const stepIndex = z.int().min(0)
const span = { from: stepIndex, to: stepIndex }
const interval = { mean: number, low: number, high: number }

export const solarSeriesSchema: z.ZodType<SolarSeries> = z.object({
  value: numbers,
  p10: numbers.optional(),
  p90: numbers.optional(),
  deciles: z.array(numbers).optional(),
})

export const dayEventSchema: z.ZodType<DayEvent> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('breakdown'), machine: z.string(), ...span }),
  z.object({ kind: z.literal('battery-outage'), ...span }),
  z.object({ kind: z.literal('pin'), machine: z.string(), product: z.string().nullable(), ...span }),
  z.object({ kind: z.literal('rush-order'), product: z.string(), quantity: number, due: z.string() }),
  z.object({ kind: z.literal('stock-reading'), product: z.string(), quantity: number, at: stepIndex }),
  z.object({ kind: z.literal('battery-reading'), socMwh: number, at: stepIndex }),
])

export const dayInputSchema: z.ZodType<DayInput> = z.looseObject({
  site: siteSchema,
  date: z.iso.date(),
  outcomes: z.array(numbers),
  persistence: number,
  prices: z.object({ dayAhead: numbers, intraday: numbers, cleared: numbers }).partial().optional(),
  events: z.array(dayEventSchema).optional(),
})

export const stepSchema: z.ZodType<Step> = z.looseObject({
  start: z.string(),
  pvMwh: number,
  curtailedMwh: number,
  dayAheadMwh: number,
  unusedMwh: number,
  intradayMwh: number,
  exportMwh: number,
  chargeMwh: number,
  dischargeMwh: number,
  socMwh: number,
  loadMwh: number,
  runs: z.array(z.looseObject({ machine: z.string(), product: z.string(), quantity: number })),
})

const dayResult = z.looseObject({
  steps: z.array(stepSchema),
  cost: number,
  shortfalls: z.array(z.looseObject({ product: z.string(), due: z.string(), quantity: number, reason: z.string() })),
  breakdown: z.record(z.enum(['dayAhead', 'intraday', 'export', 'starts', 'labour', 'wear', 'peak', 'carbon']), number),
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

const assessment = dayResult.extend({
  expectedCost: number,
  expected: z.looseObject({
    ...interval,
    days: number,
    p10: number,
    p90: number,
    worstTenth: number,
    objective: number,
    controller: z.enum([...CONTROLLERS, 'kept schedule']),
  }),
  sampledCosts: numbers,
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
})

export const policySchema: z.ZodType<Policy> = z.looseObject({
  key: z.string(),
  cuts: z.array(z.array(z.array(numbers))),
})
