export interface FieldHelp {
  label: string
  /** `{currency}` and `{unit}` stand for the site's currency and the product's unit. */
  unit?: string
  help: string
}

const field = (label: string, help: string, unit?: string): FieldHelp => ({ label, help, unit })

/** Every field of the site file, by its path without list positions. The editor, the JSON Schema and the manual show these words. */
export const FIELDS = {
  $schema: field('Schema', 'Where a text editor finds the JSON Schema. Sunmill ignores it.'),
  format: field('Format', 'The version of the site file: always 1.'),
  name: field('Site name', 'Shown in the window and on every order.'),
  timeZone: field('Time zone', 'A region and a city, such as Europe/Brussels. Days and clock times are local to it.'),
  currency: field('Currency', 'The currency of every price and cost, such as EUR.'),
  stepMinutes: field('Step', 'The length of a period in the order and the schedule: 60, 30 or 15 minutes.'),

  products: field('Products', 'What the plant makes, half-finished goods included.'),
  'products.id': field('Id', 'A short unique name by which other fields refer to the product.'),
  'products.name': field('Product name', 'What schedules and messages call it.'),
  'products.unit': field('Unit', 'What it is counted in, such as t or pallets.'),
  'products.initialStock': field(
    'Opening stock',
    'In store at midnight, unless a day carries its own over. Default 0.',
    '{unit}',
  ),
  'products.minStock': field(
    'Least stock',
    'Must stay in store after each step and its deliveries. Default 0.',
    '{unit}',
  ),
  'products.maxStock': field('Most stock', 'What the silo or store holds. Default: no limit.', '{unit}'),
  'products.inputs': field(
    'Made from',
    'How much of other products one unit uses. They must be in store a step earlier.',
  ),

  machines: field('Machines', 'The loads that a plan may move. Each makes one product at a time.'),
  'machines.id': field('Id', 'A short unique name for the machine.'),
  'machines.name': field('Machine name', 'What schedules and messages call it.'),
  'machines.modes': field('What it makes', 'Its speed and its use of power, once for each product that it can make.'),
  'machines.modes.product': field('Product', 'What the line is about.'),
  'machines.modes.minRate': field('Slowest rate', 'The least that it makes while it runs.', '{unit}/h'),
  'machines.modes.maxRate': field('Fastest rate', 'The most that it can make.', '{unit}/h'),
  'machines.modes.baseMw': field('Running power', 'Drawn whenever it runs, whatever the rate.', 'MW'),
  'machines.modes.kwhPerUnit': field('Energy per unit', 'Drawn on top of that, for each unit made.', 'kWh/{unit}'),
  'machines.startCost': field('Start cost', 'Paid whenever it goes from idle to making. Default 0.', '{currency}'),
  'machines.runCostPerHour': field('Labour cost', 'Paid for every hour of making. Default 0.', '{currency}/h'),
  'machines.minRunHours': field('Shortest run', 'Once started it runs this long, or until midnight.', 'h'),
  'machines.minRestHours': field('Shortest rest', 'Once stopped it rests this long, or until midnight.', 'h'),
  'machines.maxStarts': field('Most starts', 'How often it may start in one day. Default: no limit.', 'a day'),
  'machines.warmUp': field(
    'Warm-up',
    'Idle time just before each start, in which it draws power. Once begun, the start follows.',
  ),
  'machines.warmUp.hours': field('Warm-up time', 'How long it warms up, rounded up to whole steps.', 'h'),
  'machines.warmUp.mw': field('Warm-up power', 'Drawn while it warms up.', 'MW'),
  'machines.changeovers': field(
    'Changeovers',
    'Cleaning or retooling between two products. A pair that is not listed switches freely.',
  ),
  'machines.changeovers.from': field('From', 'The product made last.'),
  'machines.changeovers.to': field('To', 'The product made next. The way back is a changeover of its own.'),
  'machines.changeovers.hours': field('Idle time', 'The least time between the two. Default 0.', 'h'),
  'machines.changeovers.cost': field(
    'Cost',
    'Paid for each such change, however long it idles. Default 0.',
    '{currency}',
  ),
  'machines.unavailable': field(
    'Unavailable',
    'Times of every day at which it makes nothing, for upkeep or for want of a crew.',
  ),
  'machines.unavailable.from': field('From', 'When the pause begins.'),
  'machines.unavailable.to': field('Until', 'When it ends, which may be after midnight. The same time means all day.'),
  'machines.initial': field(
    'State at midnight',
    'How the first day finds it. Default: cold, and rested long enough for anything.',
  ),
  'machines.initial.product': field('Making', 'What it is making at midnight, if anything.'),
  'machines.initial.hours': field('For', 'How long it has been running, or resting, by then.', 'h'),
  'machines.initial.lastProduct': field(
    'Made last',
    'What a resting machine made last, so that its changeover counts.',
  ),

  incompatible: field(
    'Never at the same time',
    'Pairs of products that share a conveyor or a crew, so that no step makes both.',
  ),

  demand: field('Usual demand', 'What must be delivered on a usual day. Each day starts from it and can differ.'),
  'demand.product': field('Product', 'What is delivered.'),
  'demand.quantity': field('Quantity', 'How much leaves the store.', '{unit}'),
  'demand.due': field('Due', 'When it leaves, from 00:00 to 24:00. Inside a step, the step before counts.'),

  baseLoadMw: field(
    'Base load',
    'Power that cannot move, such as a kiln: one figure, or one for each of the 24 hours. Default 0.',
    'MW',
  ),

  pv: field('Solar panels', "The site's own solar park."),
  'pv.peakMw': field(
    'Peak power',
    'The rated power. It turns irradiance into output and shows up a forecast in the wrong unit.',
    'MW',
  ),

  battery: field('Battery', "Stores sun or cheap power for later. Its powers are measured on the site's side."),
  'battery.capacityMwh': field('Capacity', 'The highest level that a plan may use.', 'MWh'),
  'battery.chargeMw': field('Charging power', 'The most that it takes in.', 'MW'),
  'battery.dischargeMw': field('Discharging power', 'The most that it gives out.', 'MW'),
  'battery.chargeEfficiency': field('Charging efficiency', 'The share of the energy taken in that is stored.'),
  'battery.dischargeEfficiency': field(
    'Discharging efficiency',
    'The share of the energy drawn from store that reaches the site.',
  ),
  'battery.minMwh': field('Lowest level', 'A reserve that no plan touches. Default 0.', 'MWh'),
  'battery.initialMwh': field(
    'Opening level',
    'At midnight, unless a day carries its own over. Default: the lowest level.',
    'MWh',
  ),
  'battery.wearCostPerMwh': field('Wear cost', 'Paid on all that it discharges. Default 0.', '{currency}/MWh'),
  'battery.endValuePerMwh': field(
    'Worth at midnight',
    'What energy left over is worth. It steers the plan and is not part of the cost.',
    '{currency}/MWh',
  ),
  'battery.endTargetMwh': field(
    'Target at midnight',
    'A level to end the day at or above, where that can be done.',
    'MWh',
  ),

  grid: field('Grid connection', 'The limits and charges of the connection.'),
  'grid.importLimitMw': field('Import limit', 'The most that may be ordered or drawn. Default: no limit.', 'MW'),
  'grid.exportLimitMw': field('Export limit', 'The most that may be fed in. Default: no export.', 'MW'),
  'grid.exportPrice': field(
    'Export price',
    'A fixed price, or the market: the day-ahead price less the intraday markup. Default 0.',
    '{currency}/MWh',
  ),
  'grid.peakChargePerMw': field(
    'Peak charge',
    "Paid on the day's highest import, as far as it tops the peak so far.",
    '{currency}/MW',
  ),
  'grid.peakSoFarMw': field(
    'Peak so far',
    'The highest import of the billing month, unless a day carries its own over. Default 0.',
    'MW',
  ),
  'grid.co2KgPerMwh': field('Carbon intensity', 'The CO₂ of imported power, reported in tonnes.', 'kg/MWh'),
  'grid.co2PricePerTonne': field('Carbon price', 'Paid on that CO₂. Default 0.', '{currency}/t'),

  tariff: field('Tariff', 'Prices by time of day, for the days that have no price file.'),
  'tariff.bands': field('Price bands', 'The first band that covers a step gives its intraday price.'),
  'tariff.bands.from': field('From', 'When the band begins.'),
  'tariff.bands.to': field('Until', 'When it ends, which may be after midnight. The same time means all day.'),
  'tariff.bands.price': field('Price', 'For power bought on the day.', '{currency}/MWh'),
  'tariff.bands.months': field('Months', 'The months in which it holds. Default: all.'),
  'tariff.bands.weekdays': field('Weekdays', 'The days of the week on which it holds. Default: all.'),
  'tariff.dayAheadFactor': field(
    'Day-ahead factor',
    "Power ordered the day before costs the band's price times this. Default 0.9.",
  ),

  market: field('Market', 'The terms on which power is bought.'),
  'market.lotMw': field('Lot size', 'Every period of the order is a multiple of it. Default: any amount.', 'MW'),
  'market.unusedPrice': field(
    'Credit for unused power',
    'Paid back for power ordered and not used, never above what it would resell for. Default 0.',
    '{currency}/MWh',
  ),
  'market.intradayMarkup': field(
    'Intraday markup',
    'With a price file, the share by which buying on the day is dearer. Default a tenth.',
  ),
} satisfies Record<string, FieldHelp>

export type FieldKey = keyof typeof FIELDS

/** The way to a value: field names, and positions in lists from 0. */
export type SitePath = (string | number)[]

/** The field that a path ends in, or lies within. */
export function fieldAt(path: SitePath): FieldKey | undefined {
  const names = path.filter((part) => typeof part === 'string')
  const keys = names.map((_, k) => names.slice(0, names.length - k).join('.'))
  return keys.find((key): key is FieldKey => Object.hasOwn(FIELDS, key))
}
