import { z } from 'zod'
import { amount, group, id, optional, required } from '../../field'
import { windowSchema } from '../../time/windows'

const mode = group({
  product: required(id, 'Product', 'The product that the machine makes at these rates.'),
  minRate: required(amount, 'Slowest rate', 'The least that it makes while it runs.', '{unit}/h'),
  maxRate: required(amount, 'Fastest rate', 'The most that it can make.', '{unit}/h'),
  baseMw: required(amount, 'Running power', 'Drawn whenever it runs, whatever the rate.', 'MW'),
  kwhPerUnit: required(amount, 'Energy per unit', 'Drawn on top of that, for each unit made.', 'kWh/{unit}'),
})

const changeover = group({
  from: required(id, 'From', 'The product made last.'),
  to: required(id, 'To', 'The product made next. The way back is a changeover of its own.'),
  hours: optional(amount, 'Idle time', 'The least time between the two. Default 0.', 'h'),
  cost: optional(amount, 'Cost', 'Paid for each such change, however long it idles. Default 0.', '{currency}'),
})

const warmUp = group({
  hours: required(amount, 'Warm-up time', 'How long it warms up, rounded up to whole steps.', 'h'),
  mw: required(amount, 'Warm-up power', 'Drawn while it warms up.', 'MW'),
})

/** How a machine may be run, and what that costs. `rows.ts` and `replay.ts` must each have an entry for every one. */
const rules = {
  startCost: optional(amount, 'Start cost', 'Paid whenever it goes from idle to making. Default 0.', '{currency}'),
  stopCost: optional(amount, 'Stop cost', 'Paid whenever it goes from making to idle. Default 0.', '{currency}'),
  runCostPerHour: optional(amount, 'Labour cost', 'Paid for every hour of making. Default 0.', '{currency}/h'),
  idleMw: optional(amount, 'Idle power', 'Drawn whenever it neither makes nor warms up. Default 0.', 'MW'),
  minRunHours: optional(amount, 'Shortest run', 'Once started, it runs at least this long.', 'h'),
  minRestHours: optional(amount, 'Shortest rest', 'Once stopped, it rests at least this long.', 'h'),
  maxStarts: optional(z.int().min(0), 'Most starts', 'How often it may start in one day. Default: no limit.', 'a day'),
  warmUp: optional(
    warmUp,
    'Warm-up',
    'Idle time just before each start, in which it draws power. Once begun, the start follows.',
  ),
  changeovers: optional(
    z.array(changeover),
    'Changeovers',
    'Cleaning or retooling between two products. A pair that is not listed switches freely.',
  ),
  shifts: optional(z.array(windowSchema), 'Working hours', 'It makes nothing outside these. Default: always open.'),
  unavailable: optional(
    z.array(windowSchema),
    'Pauses and maintenance',
    'Times at which it makes nothing, every day or on chosen dates.',
  ),
}

export type MachineRule = keyof typeof rules

export const machineOpeningSchema = group({
  product: required(id.nullable(), 'Making', 'What it is making at midnight, if anything.'),
  hours: required(amount, 'For', 'How long it has been running, or resting, by then.', 'h'),
  lastProduct: optional(id, 'Made last', 'What a resting machine made last, so that its changeover counts.'),
  warmedHours: optional(amount, 'Warming up for', 'How much of a warm-up a resting machine has behind it.', 'h'),
})

export const machineSchema = group({
  id: required(id, 'Id', 'A short unique name for the machine.'),
  name: optional(z.string(), 'Machine name', 'What schedules and messages call it.'),
  modes: required(
    z.array(mode).min(1),
    'What it makes',
    'Its rates and its use of power for each product. List a product twice if it has two speeds.',
  ),
  ...rules,
  initial: optional(
    machineOpeningSchema,
    'State at midnight',
    'How the first day finds it. Default: cold, and rested long enough for anything.',
  ),
})

export type Machine = z.infer<typeof machineSchema>
export type Mode = z.infer<typeof mode>
export type MachineOpening = z.infer<typeof machineOpeningSchema>
/** A machine without its state. */
export type MachineSpec = Omit<Machine, 'initial'>
