import type { DayRecord } from '../contract/day-record'
import { inputCommands } from './commands/inputs'
import { orderCommands } from './commands/orders'
import { planCommands } from './commands/plans'
import { runCommands } from './commands/runs'
import { dayBefore, dayOf, type Days } from './days'
import { sameData } from './same-data'

/** Each takes a day and a command, and gives what changes in that day. It refuses with an `InputError`. */
const HANDLERS = {
  ...inputCommands,
  ...planCommands,
  ...orderCommands,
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

/** Hands a day's close on, for as long as that changes the day that follows. */
function flowOn(from: Days, date: string): Days {
  let [days, changed] = [from, [date]]
  for (const later of Object.keys(days.records).sort()) {
    if (later <= date || !changed.includes(dayBefore(days, later)?.date ?? date)) continue
    const next = put(days, dayOf(days, later))
    if (next !== days) [days, changed] = [next, [...changed, later]]
  }
  return days
}

function applyOne(days: Days, command: Command): Days {
  const day = dayOf(days, command.date)
  const changes = (HANDLERS[command.kind] as Handler)(day, command, days)
  const next = put(days, dayOf(put(days, day), command.date, changes))
  return next === days ? days : flowOn(next, command.date)
}

/** Carries out commands in order: all of them, or none if one is refused. Days that stay the same keep their records. */
export const apply = (days: Days, commands: Command | Command[]): Days => [commands].flat().reduce(applyOne, days)
