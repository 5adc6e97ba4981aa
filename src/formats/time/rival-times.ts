import { quote } from '../question'
import { legendOf } from '../table/legend'
import { most, note, type ReadContext, type Table } from '../table/table'
import { says } from '../table/words'
import { parseStamp } from './stamp'
import { HOUR } from './zone'
import { zoneIn } from './zone-names'

/** The zone that the titles give one column by its name. */
export const legendZone = (table: Table, column = -1): string | undefined =>
  legendOf(table).get(column)?.map(zoneIn).find(Boolean)

/**
 * Where the column of stamps says nothing of itself and another disagrees with it, takes the one whose meaning is
 * stated. If neither is, the planner is told.
 */
export function withSurestTime(table: Table, context: ReadContext): Table {
  const { headers, rows, time, hints } = table
  const { date } = time
  if (date === undefined || time.slot !== undefined) return table
  const top = rows.slice(0, 50)
  const isSilent = !says.start(headers[date]) && !says.end(headers[date])
  // "Interval" with the same times as "Interval end" holds ends.
  if (isSilent && time.end !== undefined && most(top, (row) => row[date] === row[time.end ?? -1], 1))
    return { ...table, time: { ...time, date: time.end, end: undefined } }

  const stampAt = (column: number): ReturnType<typeof parseStamp> => parseStamp(rows[0]?.[column])
  const isStated = (column: number): unknown => says.local(headers[column]) || legendZone(table, column)
  const rivals = time.all.filter(
    (at) =>
      stampAt(at)?.date &&
      new Set(top.map((row) => parseStamp(row[at])?.clock)).size > 2 &&
      ![says.end, says.issued, says.auction].some((test) => test(headers[at])) &&
      stampAt(at)?.clock !== stampAt(date)?.clock,
  )
  if (!rivals.length || context.options.fileZone || hints.zone) return table
  if (stampAt(date)?.offset !== undefined || zoneIn(headers[date]) || isStated(date)) return table
  const stated = rivals.find(isStated)
  if (stated !== undefined) return { ...table, time: { ...time, date: stated, end: undefined } }
  // A column that is one period ahead holds the ends, under a name that we do not know.
  const odd = rivals.find((at) => !top.some((row, k) => k < 3 && top[k + 1]?.[date] === row[at]))
  const apart = odd === undefined ? 0 : Math.abs((stampAt(odd)?.clock ?? 0) - (stampAt(date)?.clock ?? 0))
  if (odd !== undefined && apart >= HOUR)
    note(context, `${quote(headers[date])} and ${quote(headers[odd])} give different times. The first one is taken.`)
  return table
}
