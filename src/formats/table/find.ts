import { InputError } from '../../core/errors'
import { quote } from '../question'
import { numericStamp, parseStamp } from '../time/stamp'
import { findTimeColumns } from '../time/time-columns'
import { markBareDates } from '../time/yearless'
import { findAnchor, firstDataLine, takeBody } from './body'
import { withCaptions } from './captions'
import { readHeader } from './header'
import { isNumber } from './numbers'
import { fromBareValues, unpivot } from './reshape'
import { sideBySide } from './side-by-side'
import type { Cell, Grid, Line, Table } from './table'
import { withTitleDates, withTitleYear } from './title-dates'
import { turned } from './turned'

const LOOK_AT = 300
const MOST_TABLES = 400

/** The tables of periods in a grid, each turned into one row per period. */
export function findTables(grid: Grid): Table[] {
  const skip = grid.rowWord === 'entry' ? 0 : 1
  const lines = grid.rows
    .map((cells, at) => ({ cells, number: at + skip }))
    .filter(({ cells }) =>
      cells.some((cell) => cell !== null && !(typeof cell === 'string' && /^:?[-=]{3,}:?$/.test(cell))),
    )
  const place = (line: Line): string => `${grid.rowWord} ${line.number}`
  const upright = tablesIn(lines, grid, place, grid.titles)
  if (upright.some(hasTimeOfDay)) return upright
  for (const other of [turned(lines), fromBareValues(lines)]) {
    const name = (line: Line): string => (other?.sideways ? `column ${line.number}` : place(line))
    const tables = other ? tablesIn(other.lines, grid, name, other.margin) : []
    if (tables.some(hasTimeOfDay)) return tables
  }
  return upright
}

export const hasTimeOfDay = ({ time, rows }: Table): boolean =>
  time.slot !== undefined ||
  rows
    .slice(0, LOOK_AT)
    .some(
      (row) =>
        time.date !== undefined &&
        (parseStamp(row[time.date], true) ?? parseStamp(row[time.date]) ?? numericStamp(row[time.date]))?.clock !==
          undefined,
    )

function tablesIn(lines: Line[], grid: Grid, place: (line: Line) => string, titles: Cell[][] = []): Table[] {
  const tables: Table[] = []
  for (let from = 0; tables.length < MOST_TABLES;) {
    const head = lines.slice(from, from + LOOK_AT)
    const anchor = findAnchor(head)
    const first = anchor ? firstDataLine(head, anchor) : -1
    if (!anchor || first < 0) break
    const width = Math.max(...head.slice(first, first + 20).map(({ cells }) => lastFilled(cells) + 1))
    const { headers, named, margin } = readHeader(head.slice(0, first), width, anchor.column)
    const { body, rest, next } = takeBody(lines, from + first, anchor, head.slice(0, first))
    if (grid.riskySeparator && named) checkWidths(body, named, grid.riskySeparator, place)
    const rows = body.map(({ cells }) => cells)
    markBareDates(headers, rows)
    const whole: Table = {
      sheet: grid.sheet,
      headers,
      rows,
      place: (row) => place(body[row]),
      margin: [...titles, ...margin, ...rest].slice(0, 60),
      time: findTimeColumns(headers, rows),
      commaSeparated: grid.riskySeparator === ',',
      hints: grid.hints ?? {},
    }
    const own = lines.slice(from, next)
    for (const part of sideBySide(whole)) {
      const captioned = withCaptions(part, own, body)
      const wide = unpivot(captioned)
      const table = wide === captioned ? withCaptions(withTitleDates(part, own, titles), own, body) : wide
      tables.push(withTitleYear(table))
    }
    from = next
  }
  return tables
}

const lastFilled = (cells: Cell[]): number => cells.reduce<number>((last, cell, at) => (cell === null ? last : at), -1)

/** In `12:00,45,7` under two headers, the 7 is a decimal that lost its number. */
function checkWidths(body: Line[], named: number, separator: string, place: (line: Line) => string): void {
  const cut = body.find(({ cells }) => /^\d/.test(String(cells[named] ?? '')) && isNumber(cells[named - 1]))
  if (cut)
    throw new InputError(
      `There are more values than headers on ${place(cut)} (${quote(cut.cells.join(separator))}). If a number holds a ${separator === ',' ? 'comma' : 'space'}, save the file with semicolons between the columns.`,
    )
}
