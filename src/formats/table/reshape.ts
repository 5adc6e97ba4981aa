import { range } from '../../core/numbers'
import { checkLimit } from '../limits'
import { quote } from '../question'
import { numericStamp, parseSlot, parseStamp } from '../time/stamp'
import { asDayAndMonth } from '../time/yearless'
import { isUnnamed } from './header'
import { isMissing, isNumber, plainNumber } from './numbers'
import { filledCells, most, sampleColumn, type Cell, type Line, type Table } from './table'
import { isUnit } from './units'
import { says } from './words'

/** The header of the one value column that a wide table becomes. */
const WIDE_VALUES = 'Values'

export const FEWEST_SLOTS = 6

/** Drops a unit, and the mark that tells repeated headers apart. */
const bareHeader = (header: string): string =>
  header
    .replace(/\s*[[(].*$/, '')
    .replace(/ (\S+)$/, (tail, word: string) => (isUnit(word) || word === '-' ? '' : tail))

function headerSlot(header: string): string | undefined {
  const bare = bareHeader(header)
  const label = parseSlot(bare)
    ? bare
    : /^\D{1,20}[ _](\d\d?(?::\d\d)?)$|^(\d\d?시)\D*$/.exec(bare)?.slice(1).find(Boolean)
  return label && parseSlot(label) ? label : undefined
}

function headerDate(header: string): string | undefined {
  const label = asDayAndMonth(bareHeader(header))
  return (parseStamp(label) ?? numericStamp(header))?.date ? label : undefined
}

/** Turns a row per day with a column per hour, or a row per hour with a column per day, into a row per period. */
export function unpivot(table: Table): Table {
  const { headers, rows, time } = table
  const dated = time.date !== undefined || time.dateParts !== undefined
  const timedDates =
    time.date !== undefined &&
    sampleColumn(rows, time.date).some((cell) => (parseStamp(cell) ?? numericStamp(cell))?.clock)
  if (timedDates || (!dated && time.slot === undefined)) return table
  const labels = headers.map((header, at) =>
    at === time.date ? undefined : dated ? headerSlot(header) : headerDate(header),
  )
  const across = range(0, headers.length).filter((at) => labels[at])
  const ownSlot = dated && time.slot !== undefined && !labels[time.slot] && says.slot(headers[time.slot])
  if (across.length < (dated ? FEWEST_SLOTS : 1) || ownSlot) return table
  // An hour that stands over its four quarters must not pass for the first of them.
  if (dated && isUnnamed(headers[across[0] + 1]) && rows[0].filter(isNumber).length >= 3 * across.length) return table
  checkLimit('rows', rows.length * across.length)

  const kept = dated
    ? [time.date, time.dateParts?.year, time.dateParts?.month, time.dateParts?.day]
    : [time.slot, time.end]
  const names = range(0, headers.length).filter(
    (at) =>
      !labels[at] &&
      (says.label(headers[at]) || most(sampleColumn(rows, at), (cell) => !isNumber(cell) && !isMissing(cell))),
  )
  const fixed = [...new Set([...kept.filter((at) => at !== undefined), ...names])]
  const moved = (at?: number): number | undefined => (at === undefined ? undefined : fixed.indexOf(at))
  const cell = (row: number, column: number): Cell[] => [
    ...fixed.map((at) => rows[row][at] ?? null),
    labels[column] ?? null,
    rows[row][column] ?? null,
  ]
  // Day by day in both cases, so that the clock's repeated hour keeps its order.
  const origin = (at: number): [number, number] =>
    dated
      ? [Math.floor(at / across.length), across[at % across.length]]
      : [at % rows.length, across[Math.floor(at / rows.length)]]
  const slotHeader = most(across, (at) => /^he|end/i.test(headers[at])) ? 'Hour ending' : 'Hour'
  return {
    ...table,
    headers: [...fixed.map((at) => headers[at]), dated ? slotHeader : 'Date', WIDE_VALUES],
    rows: range(0, rows.length * across.length).map((at) => cell(...origin(at))),
    place: (at) => `${table.place(origin(at)[0])} under ${quote(headers[origin(at)[1]])}`,
    // The corner, or what stands beside an hour, may give the unit.
    margin: [...table.margin, [headers[0]], [headers[across[0]].replace(labels[across[0]] ?? '', '') || null]],
    wide: true,
    time: {
      date: dated ? moved(time.date) : fixed.length,
      dateParts: time.dateParts && {
        year: moved(time.dateParts.year),
        month: fixed.indexOf(time.dateParts.month),
        day: fixed.indexOf(time.dateParts.day),
      },
      slot: dated ? fixed.length : moved(time.slot),
      end: dated ? undefined : moved(time.end),
      all: [...range(0, kept.filter((at) => at !== undefined).length), fixed.length],
    },
  }
}

export interface Reshaped {
  lines: Line[]
  margin: Cell[][]
  sideways?: boolean
}

export const PERIODS_IN_A_DAY = [23, 24, 25, 46, 48, 50, 92, 96, 100]

/** For a pasted column that is exactly one day long and has no times. */
export function fromBareValues(lines: Line[]): Reshaped | undefined {
  if (lines.length > 101 || lines.some(({ cells }) => filledCells(cells).length > 1)) return undefined
  const [header] = lines.length && !lines[0].cells.some(isNumber) ? filledCells(lines[0].cells) : []
  const values = lines.slice(header === undefined ? 0 : 1)
  const dayLong =
    PERIODS_IN_A_DAY.includes(values.length) && values.at(-1)?.number === values[0].number + values.length - 1
  if (
    !dayLong ||
    !most(values, ({ cells }) => cells.some(isNumber)) ||
    most(values, ({ cells }) => plainNumber(cells[0]) > 1e7)
  )
    return undefined
  const numbered = values.map(({ cells, number }, at) => ({ cells: [at + 1, ...filledCells(cells)], number }))
  return { lines: [{ cells: ['Period', header ?? WIDE_VALUES], number: 0 }, ...numbered], margin: [] }
}
