import { datesIn, leadingDate } from '../time/dates'
import { lacksYear } from '../time/yearless'
import { isNumber } from './numbers'
import { narrow, sampleColumn, type Cell, type Line, type Table } from './table'
import { says } from './words'

/** The one date that a title names. The day on which a file was made is not the day that it is for. */
function titleDate(cells: Cell[]): string | undefined {
  const texts = cells.filter((cell) => typeof cell === 'string').slice(0, 20)
  const dates = texts.flatMap((text, at) => {
    const before = texts[at - 1] ?? ''
    return says.issued(text) || (says.issued(before) && !datesIn(before).length) ? [] : datesIn(text)
  })
  const fullest = narrow(dates, [(date) => !leadingDate(date)?.yearless])
  return new Set(fullest).size === 1 ? fullest[0] : undefined
}

/** More days than a month has are a typical year, whatever date stands over them. */
const MOST_DAYS = 31

/** Where a few days lack their year, a title's date gives it. */
export function withTitleYear(table: Table): Table {
  const { rows, time, margin } = table
  if (time.date === undefined || !lacksYear(table)) return table
  const days = new Set(sampleColumn(rows, time.date).map((cell) => leadingDate(String(cell))?.text))
  const titled = margin.map((cells) => leadingDate(titleDate(cells) ?? '')).find((date) => date && !date.yearless)
  return days.size > MOST_DAYS
    ? table
    : { ...table, nearDay: titled?.certain ?? titled?.under.dmy ?? titled?.under.mdy }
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
