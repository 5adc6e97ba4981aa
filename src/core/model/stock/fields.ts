import { z } from 'zod'
import { amount, group, id, optional, required } from '../../field'
import { clock, date, dayFields } from '../../time/windows'

export const productSchema = group({
  id: required(id, 'Id', 'A short unique name by which other fields refer to the product.'),
  name: optional(z.string(), 'Product name', 'What schedules and messages call it.'),
  unit: optional(z.string(), 'Unit', 'What it is counted in, such as t or pallets.'),
  initialStock: optional(
    amount,
    'Opening stock',
    'In store at midnight, unless a day carries its own over. Default 0.',
    '{unit}',
  ),
  minStock: optional(
    amount,
    'Least stock',
    'Must stay in store after each step and its deliveries. Default 0.',
    '{unit}',
  ),
  maxStock: optional(amount, 'Most stock', 'What the silo or store holds. Default: no limit.', '{unit}'),
  targetStock: optional(
    amount,
    'Target stock',
    "What should be in store when a plan's last day ends. Deliveries come first.",
    '{unit}',
  ),
  holdingCostPerDay: optional(
    amount,
    'Holding cost',
    'Paid for each unit in store at each midnight. Default 0.',
    '{currency}/{unit}',
  ),
  madeToOrder: optional(
    z.boolean(),
    'Made only for deliveries',
    'A plan ends with no more of it than the opening or target stock, however cheap power is.',
  ),
  inputs: optional(
    z.record(id, amount),
    'Made from',
    'How much of other products one unit uses. They must be in store a step earlier.',
  ),
  sameStepInputs: optional(
    z.boolean(),
    'Fed directly',
    'What it is made from may be made in the same step, as over a conveyor.',
  ),
})

export const demandSchema = group({
  product: required(id, 'Product', 'What is delivered.'),
  quantity: required(amount, 'Quantity', 'How much leaves the store.', '{unit}'),
  due: required(clock, 'Due', 'When it leaves, from 00:00 to 24:00. Inside a step, the step before counts.'),
  weekdays: dayFields.weekdays,
  date: optional(date, 'Date', 'The one day on which it is due. Default: every day.'),
  note: optional(z.string(), 'Note', "The customer, or the delivery's number. Plans do not read it."),
})

export type Product = z.infer<typeof productSchema>
export type Demand = z.infer<typeof demandSchema>
/** A product without its stock. */
export type ProductSpec = Omit<Product, 'initialStock'>
