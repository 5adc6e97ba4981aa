import { z } from 'zod'
import { amount, group, id, optional, required } from '../field'
import { batterySchema, type BatterySpec } from '../model/battery/fields'
import { baseLoadSchema, gridSchema, marketSchema, tariffSchema, type GridSpec } from '../model/grid/fields'
import { machineOpeningSchema, machineSchema, type MachineSpec } from '../model/machine/fields'
import { demandSchema, productSchema, type ProductSpec } from '../model/stock/fields'
import { date } from '../time/windows'

export type { Battery } from '../model/battery/fields'
export type { Machine, Mode } from '../model/machine/fields'
export { demandSchema, type Demand, type Product } from '../model/stock/fields'

export const MOST_DAYS = 14

/** The shape of a site file. `parseSite` adds the checks that span fields. */
export const siteSchema = group({
  $schema: optional(z.string(), 'Schema', 'Where a text editor finds the JSON Schema. Sunmill ignores it.'),
  format: required(z.literal(1), 'Format', 'The version of the site file: always 1.'),
  name: required(z.string().min(1), 'Site name', 'Shown in the window and on every order.'),
  timeZone: required(
    z.string().min(1),
    'Time zone',
    'A region and a city, such as Europe/Brussels. Days and clock times are local to it.',
  ),
  currency: required(z.string().min(1), 'Currency', 'The currency of every price and cost, such as EUR.'),
  stepMinutes: required(
    z.literal([60, 30, 15]),
    'Step',
    'The length of a period in the order and the schedule: 60, 30 or 15 minutes.',
  ),
  holidays: optional(z.array(date), 'Holidays', 'Dates that count as Sundays for shifts, deliveries, prices and fees.'),
  planning: optional(
    group({
      days: optional(
        z.int().min(1).max(MOST_DAYS),
        'Days to look ahead',
        'How many days a plan covers in the window, with the day that it orders. Default 1.',
      ),
    }),
    'Planning',
    'How the window plans this site.',
  ),
  products: required(z.array(productSchema), 'Products', 'What the plant makes, half-finished goods included.'),
  machines: required(
    z.array(machineSchema),
    'Machines',
    'The loads that a plan may move. Each makes one product at a time.',
  ),
  incompatible: optional(
    z.array(z.tuple([id, id])),
    'Never at the same time',
    'Pairs of products that share a conveyor or a crew, so that no step makes both.',
  ),
  demand: required(
    z.array(demandSchema),
    'Usual deliveries',
    'What leaves the plant every day, on some weekdays, or on one date. Each day starts from these and can differ.',
  ),
  baseLoadMw: optional(
    baseLoadSchema,
    'Base load',
    'Power that cannot move, such as a kiln: one figure, one for each of the 24 hours, or bands of which the first that holds counts. Default 0.',
    'MW',
  ),
  pv: optional(
    group({
      peakMw: required(
        amount,
        'Peak power',
        'The rated power. It turns irradiance into output and shows up a forecast in the wrong unit.',
        'MW',
      ),
    }),
    'Solar panels',
    "The site's own solar park.",
  ),
  battery: optional(
    batterySchema,
    'Battery',
    "Stores sun or cheap power for later. Its powers are measured on the site's side.",
  ),
  grid: optional(gridSchema, 'Grid connection', 'The limits and charges of the connection.'),
  tariff: optional(tariffSchema, 'Tariff', 'Prices by time of day, for the days that have no price file.'),
  market: optional(marketSchema, 'Market', 'The terms on which power is bought.'),
})

/** What one day hands to the next. Keys are product and machine ids. */
export const openingSchema = z.strictObject({
  stocks: z.record(id, amount),
  socMwh: amount,
  machines: z.record(id, machineOpeningSchema),
  peakSoFarMw: amount,
})

/** A site file: a plant, with its usual deliveries and the state in which its first day finds it. */
export type Site = z.infer<typeof siteSchema>
export type Opening = z.infer<typeof openingSchema>

/** What a site is on any day. Planning reads the state and the deliveries from its input, and cannot see them here. */
export interface Plant extends Omit<Site, 'demand' | 'products' | 'machines' | 'battery' | 'grid'> {
  products: ProductSpec[]
  machines: MachineSpec[]
  battery?: BatterySpec
  grid?: GridSpec
}
