import { z } from 'zod'

const id = z.string().min(1)
/** Far above any real figure, and well below what the solver takes for infinity. */
const LARGEST = 1e12
const amount = z.number().min(0).max(LARGEST)
const positive = z.number().gt(0).max(LARGEST)
const price = z.number().min(-LARGEST).max(LARGEST)
const clock = z.string().regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, 'must be a clock time from "00:00" to "24:00"')
const efficiency = z.number().gt(0).max(1)
const clockWindow = { from: clock, to: clock }

const product = z.strictObject({
  id,
  name: z.string().optional(),
  unit: z.string().optional(),
  initialStock: amount.optional(),
  minStock: amount.optional(),
  maxStock: amount.optional(),
  inputs: z.record(id, amount).optional(),
})

const mode = z.strictObject({ product: id, minRate: amount, maxRate: amount, baseMw: amount, kwhPerUnit: amount })

const machineOpening = z.strictObject({ product: id.nullable(), hours: amount, lastProduct: id.optional() })

const machine = z.strictObject({
  id,
  name: z.string().optional(),
  modes: z.array(mode).min(1),
  startCost: amount.optional(),
  runCostPerHour: amount.optional(),
  minRunHours: amount.optional(),
  minRestHours: amount.optional(),
  maxStarts: z.int().min(0).optional(),
  warmUp: z.strictObject({ hours: amount, mw: amount }).optional(),
  changeovers: z
    .array(z.strictObject({ from: id, to: id, hours: amount.optional(), cost: amount.optional() }))
    .optional(),
  unavailable: z.array(z.strictObject(clockWindow)).optional(),
  initial: machineOpening.optional(),
})

export const demandSchema = z.strictObject({ product: id, quantity: amount, due: clock })

const battery = z.strictObject({
  capacityMwh: amount,
  chargeMw: amount,
  dischargeMw: amount,
  chargeEfficiency: efficiency,
  dischargeEfficiency: efficiency,
  minMwh: amount.optional(),
  initialMwh: amount.optional(),
  wearCostPerMwh: amount.optional(),
  endValuePerMwh: amount.optional(),
  endTargetMwh: amount.optional(),
})

const grid = z.strictObject({
  importLimitMw: amount.optional(),
  exportLimitMw: amount.optional(),
  exportPrice: z.union([price, z.literal('market')]).optional(),
  peakChargePerMw: amount.optional(),
  peakSoFarMw: amount.optional(),
  co2KgPerMwh: amount.optional(),
  co2PricePerTonne: amount.optional(),
})

const band = z.strictObject({
  ...clockWindow,
  price,
  months: z.array(z.int().min(1).max(12)).optional(),
  weekdays: z.array(z.int().min(1).max(7)).optional(),
})

/** The shape of a site file. `parseSite` adds the checks that span fields. */
export const siteSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(1),
  name: z.string().min(1),
  timeZone: z.string().min(1),
  currency: z.string().min(1),
  stepMinutes: z.literal([60, 30, 15]),
  products: z.array(product),
  machines: z.array(machine),
  incompatible: z.array(z.tuple([id, id])).optional(),
  demand: z.array(demandSchema),
  baseLoadMw: z.union([amount, z.array(amount).length(24)]).optional(),
  pv: z.strictObject({ peakMw: amount }).optional(),
  battery: battery.optional(),
  grid: grid.optional(),
  tariff: z.strictObject({ bands: z.array(band).min(1), dayAheadFactor: positive.optional() }).optional(),
  market: z
    .strictObject({ lotMw: positive.optional(), unusedPrice: price.optional(), intradayMarkup: amount.optional() })
    .optional(),
})

/** What one day hands to the next. Keys are product and machine ids. */
export const openingSchema = z.strictObject({
  stocks: z.record(id, amount),
  socMwh: amount,
  machines: z.record(id, machineOpening),
  peakSoFarMw: amount,
})

export type Site = z.infer<typeof siteSchema>
export type Product = z.infer<typeof product>
export type Machine = z.infer<typeof machine>
export type Mode = z.infer<typeof mode>
export type Demand = z.infer<typeof demandSchema>
export type Battery = z.infer<typeof battery>
export type Opening = z.infer<typeof openingSchema>
