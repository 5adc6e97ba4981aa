import type { DayRecord } from '../contract/day-record'
import { bidCommands } from './commands/bids'
import { inputCommands } from './commands/inputs'
import { lockCommands } from './commands/locks'
import { orderCommands } from './commands/orders'
import { planCommands } from './commands/plans'
import { runCommands } from './commands/runs'
import { dayBefore, dayOf, type Days } from './days'
import { startOf } from './opening'
import { hasStarted, isClosed } from './record'
import { sameData } from './same-data'

/** Each takes a day and a command, and gives what changes in that day. It refuses with an `InputError`. */
const HANDLERS = {
  ...inputCommands,
  ...planCommands,
  ...lockCommands,
  ...orderCommands,
  ...bidCommands,
  ...runCommands,
}

type Handlers = typeof HANDLERS
type Handler = (day: DayRecord, command: unknown, days: Days) => Partial<DayRecord>

/** A command that does not name its day yet. */
export type DayCommand = { [Kind in keyof Handlers]: { kind: Kind } & Parameters<Handlers[Kind]>[1] }[keyof Handlers]
export type Command = DayCommand & { date: string }

function put(days: Days, record: DayRecord): Days {
  if (sameData(record, days.records[record.date])) return days
  return { ...days, records: { ...days.records, [record.date]: record } }
}

/** A day that has started takes a new opening only from the real close of the day that it opened on. */
function carryInto(days: Days, date: string): DayRecord {
  const [day, before] = [days.records[date], dayBefore(days, date)]
  const corrects = hasStarted(day) && before && isClosed(before) && before.date === day.openingDate
  return dayOf(days, date, corrects ? startOf(day, day.site, before) : {})
}

/** Hands a day's close on through all later days. Doing so again changes nothing. */
const flowOn = (from: Days, date: string): Days =>
  Object.keys(from.records)
    .filter((later) => later > date)
    .sort()
    .reduce((days, later) => put(days, carryInto(days, later)), from)

function applyOne(days: Days, command: Command): Days {
  const day = dayOf(days, command.date)
  const changes = (HANDLERS[command.kind] as Handler)(day, command, days)
  const next = put(days, dayOf(put(days, day), command.date, changes))
  return flowOn(next, command.date)
}

/** Carries out commands in order: all of them, or none if one is refused. Days that stay the same keep their records. */
export const apply = (days: Days, commands: Command | Command[]): Days => [commands].flat().reduce(applyOne, days)
