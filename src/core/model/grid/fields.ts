import { z } from 'zod'
import { amount, group, optional, positive, price, required } from '../../field'
import { clock, dayFields, windowFields, windowSchema } from '../../time/windows'

const PER_MWH = '{currency}/MWh'
const priceOrMarket = z.union([price, z.literal('market')])

const loadBand = group({ ...windowFields, mw: required(amount, 'Power', 'The base load in this band.', 'MW') })

export const baseLoadSchema = z.union([amount, z.array(amount).length(24), z.array(loadBand).min(1)])

const feeBand = group({ ...windowFields, price: required(price, 'Fee', 'The fee in this band.', PER_MWH) })

export const gridSchema = group({
  importLimitMw: optional(amount, 'Import limit', 'The most that may be ordered or drawn. Default: no limit.', 'MW'),
  exportLimitMw: optional(amount, 'Export limit', 'The most that may be fed in. Default: no export.', 'MW'),
  exportPrice: optional(
    priceOrMarket,
    'Export price',
    'A fixed price, or the market: the day-ahead price less the intraday markup. Default 0.',
    PER_MWH,
  ),
  feePerMwh: optional(
    z.union([price, z.array(feeBand)]),
    'Grid fees and levies',
    'Paid on all that is imported: one figure, or bands of which the first that holds counts. Default 0.',
    PER_MWH,
  ),
  peakChargePerMw: optional(
    amount,
    'Peak charge',
    'Paid on the highest import, as far as it tops the peak so far.',
    '{currency}/MW',
  ),
  peakSoFarMw: optional(
    amount,
    'Peak so far',
    'The highest import of the billing period, unless a day carries its own over. Default 0.',
    'MW',
  ),
  peakWindows: optional(z.array(windowSchema), 'Peak hours', 'Only these times count toward the peak. Default: all.'),
  peakPeriod: optional(
    z.enum(['month', 'year']),
    'Billing period of the peak',
    'The peak starts afresh with each calendar month, or each year. Default: month.',
  ),
  co2KgPerMwh: optional(amount, 'Carbon intensity', 'The CO₂ of imported power, reported in tonnes.', 'kg/MWh'),
  co2PricePerTonne: optional(amount, 'Carbon price', 'Paid on that CO₂. Default 0.', '{currency}/t'),
})

const tariffBand = group({
  from: required(clock, 'From', 'When the band begins.'),
  to: required(clock, 'Until', 'When it ends, which may be after midnight. The same time means all day.'),
  price: required(price, 'Price', 'For power bought on the day.', PER_MWH),
  months: dayFields.months,
  weekdays: dayFields.weekdays,
})

export const tariffSchema = group({
  bands: required(
    z.array(tariffBand).min(1),
    'Price bands',
    'The first band that covers a step gives its intraday price.',
  ),
  dayAheadFactor: optional(
    positive,
    'Day-ahead factor',
    "Power ordered the day before costs the band's price times this. Default 0.9.",
  ),
})

const block = group({
  name: optional(z.string(), 'Name', 'What the contract calls the block.'),
  mw: required(amount, 'Power', 'Delivered whenever the block holds.', 'MW'),
  price: required(price, 'Price', 'Paid for all of it, used or not.', PER_MWH),
  ...windowFields,
})

/** What an auction that does not say has. */
export const AUCTION = { bids: 'quantity', minPrice: -500, maxPrice: 4000, mostPoints: 25 } as const

const auction = group({
  closes: required(clock, 'Gate closes', "The site's local time on the day before by which bids must be in."),
  bids: optional(
    z.enum(['quantity', 'curve']),
    'Kind of bid',
    'A quantity at any price, or a curve that buys more when power is cheap. Default: quantity.',
  ),
  minPrice: optional(price, 'Lowest price', 'The lowest price that the auction takes. Default −500.', PER_MWH),
  maxPrice: optional(price, 'Highest price', 'The highest price that the auction takes. Default 4000.', PER_MWH),
  mostPoints: optional(z.int().min(1), 'Most points', 'How many prices the curve of one period may name. Default 25.'),
})

export const marketSchema = group({
  lotMw: optional(positive, 'Lot size', 'Every period of the order is a multiple of it. Default: any amount.', 'MW'),
  unusedPrice: optional(
    priceOrMarket,
    'Credit for unused power',
    'Paid back for power bought and not used: a price, or the market for what it resells for, which is also the most. Default 0.',
    PER_MWH,
  ),
  intradayMarkup: optional(
    amount,
    'Intraday markup',
    'With market prices, the share by which buying on the day is dearer. Default a tenth.',
  ),
  blocks: optional(z.array(block), 'Blocks', 'Power that was bought long ago, and is paid whether it is used or not.'),
  sellBack: optional(
    z.boolean(),
    'Sell blocks back',
    'The order may sell what the blocks deliver, at the day-ahead price.',
  ),
  auction: optional(auction, 'Auction', "A day's prices are not yet known when its order is due."),
})

export type Grid = z.infer<typeof gridSchema>
export type Block = z.infer<typeof block>
export type Auction = z.infer<typeof auction>
/** A connection without its peak so far. */
export type GridSpec = Omit<Grid, 'peakSoFarMw'>
