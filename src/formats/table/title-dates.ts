import { datesIn } from '../time/dates'
import { isNumber } from './numbers'
import type { Cell, Line, Table } from './table'
import { says } from './words'

/** The one date that a title names. The day on which a file was made is not the day that it is for. */
function titleDate(cells: Cell[]): string | undefined {
  const texts = cells.filter((cell) => typeof cell === 'string').slice(0, 20)
  const dates = texts.flatMap((text, at) => {
    const before = texts[at - 1] ?? ''
    return says.issued(text) || (says.issued(before) && !datesIn(before).length) ? [] : datesIn(text)
  })
  return new Set(dates).size === 1 ? dates[0] : undefined
}

/**
 * Gives a table of hours without dates a column of them: each row takes the date of the nearest title above it,
 * or else that in the sheet's name. `lines` are the table's own with all that stands above and between them.
 */
export function withTitleDates(table: Table, lines: Line[], titles: Cell[][]): Table {
  const { time, rows, headers } = table
  if (time.date !== undefined || time.dateParts || time.slot === undefined) return table
  let date = [[table.sheet ?? null], ...titles].map(titleDate).filter(Boolean).at(-1)
  const [body, dates] = [new Set(rows), new Map<Cell[], string | undefined>()]
  for (const { cells } of lines) {
    if (!body.has(cells) || !cells.some(isNumber)) date = titleDate(cells) ?? date
    dates.set(cells, date)
  }
  if (!date) return table
  const only = new Set([...dates.values()].filter(Boolean)).size === 1 ? date : null
  return {
    ...table,
    headers: [...headers, 'Date'],
    rows: rows.map((row) => [...headers.map((_, at) => row[at] ?? null), dates.get(row) ?? only]),
    time: { ...time, date: headers.length, all: [...time.all, headers.length] },
  }
}
