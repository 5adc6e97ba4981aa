import { range } from '../../core/numbers'
import { datesIn } from '../time/dates'
import { isNumber } from './numbers'
import { filledCells, rowText, sampleColumn, type Line, type Table } from './table'

/** A text that stands in every row, such as "Wind Onshore" under "Production type". */
interface Caption {
  header: string
  text: string
}

export function captionsOf({ headers, rows, time }: Table): Caption[] {
  return range(0, headers.length).flatMap((at) => {
    const [text, ...others] = time.all.includes(at) ? [] : new Set(sampleColumn(rows, at, 50))
    return typeof text === 'string' && !others.length && !isNumber(text) ? [{ header: headers[at], text }] : []
  })
}

/** The header of the column that `withCaptions` adds. */
export const CAPTION = 'Caption'

/**
 * Where lines of text part a table's rows into blocks, as "Prices" and "Volumes" do, gives each row the text above it.
 * `lines` are the table's own with all that stands above and between them, and `body` are those of its rows.
 */
export function withCaptions(table: Table, lines: Line[], body: Line[]): Table {
  const { headers, rows } = table
  if (lines.length <= body.length + 1 || rows.length !== body.length) return table
  const captions: (string | null)[] = []
  let caption: string | null = null
  for (const { cells } of lines) {
    if (cells === body[captions.length]?.cells) captions.push(caption)
    else if (filledCells(cells).length < Math.min(3, filledCells(body[0].cells).length) && !cells.some(isNumber)) {
      const text = rowText(cells)
      caption =
        datesIn(text)
          .reduce((rest, date) => rest.replace(date, ''), text)
          .trim() || caption
    }
  }
  if (new Set(captions).size < 2) return table
  return {
    ...table,
    headers: [...headers, CAPTION],
    rows: rows.map((row, at) => [...headers.map((_, column) => row[column] ?? null), captions[at]]),
  }
}
