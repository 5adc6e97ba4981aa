import { z } from 'zod'
import { STRATEGIES } from '../core/methods'
import { siteSchema } from '../core/site/schema'
import type { Backtest, BacktestRequest } from '../core/studies/backtest/backtest'
import type { BacktestDay } from '../core/studies/backtest/summary'
import type { Past } from '../core/studies/past-days'
import type { Sizing, SizingRequest } from '../core/studies/sizing/sizing'

// The last backtest and the last sizing of a site. The schemas check what the screens rely on, and keep the rest.

type Choices<Request> = Omit<Request, keyof Past | 'current'> & { onPastPrices: boolean }
export type BacktestChoices = Choices<BacktestRequest>
export type SizingChoices = Choices<SizingRequest>

const holding = <Value>(shape: { [Key in keyof Value]?: z.ZodType }): z.ZodType<Value> =>
  z.looseObject(shape as z.ZodRawShape) as z.ZodType<Value>

const number = z.number()
const interval = z.looseObject({ mean: number })
const sizes = { solarMw: number, batteryMwh: number }
/** `site` is as it was then. */
const run = { ranAt: z.iso.datetime(), site: siteSchema }

export const keptBacktestSchema = z.object({
  ...run,
  choices: holding<BacktestChoices>({ from: z.iso.date(), to: z.iso.date(), strategies: z.array(z.enum(STRATEGIES)) }),
  days: z.array(holding<BacktestDay>({ date: z.iso.date(), foresight: number, costs: z.record(z.string(), number) })),
  /** Missing where it was stopped early. */
  result: holding<Omit<Backtest, 'days'>>({ skipped: z.array(z.looseObject({ date: z.iso.date() })) }).optional(),
})

export const keptSizingSchema = z.object({
  ...run,
  choices: holding<SizingChoices>({ solarMw: z.array(number), batteryMwh: z.array(number) }),
  result: holding<Sizing>({
    sentence: z.string(),
    today: z.looseObject(sizes),
    points: z.array(z.looseObject({ ...sizes, costPerDay: interval, savingPerYear: interval })),
  }),
  investment: z.object({ perSolarMw: number.optional(), perBatteryMwh: number.optional() }),
})
