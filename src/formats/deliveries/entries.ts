import { sum } from '../../core/numbers'
import { ask, quote } from '../question'
import { isMissing } from '../table/numbers'
import { filledCells, note, rowText, type Cell, type Line, type ReadContext } from '../table/table'
import type { Layout } from './layout'
import { looksLikeDate, stampIn, type Moment } from './moments'
import type { Catalogue } from './products'
import { typedQuantity, unitInHeader, type Written } from './quantities'
import type { Section } from './sections'
import { bookSays } from './words'

/** One quantity of the table, with the cells that belong to it. */
export interface Entry extends Written, Moment {
  product: Cell
  /** Where the product is named. */
  productPlace: string
  unit?: string
  note?: string
}

const LONGEST_NOTE = 200

/** A spreadsheet's error is a quantity that went wrong, and no empty cell. */
const isEmpty = (cell: Cell | undefined): boolean => isMissing(cell) && !/^[#?]/.test(String(cell))

const cellAt = ({ cells }: Line, at?: number): Cell => (at === undefined || isEmpty(cells[at]) ? null : cells[at])

/** In a sheet that writes a date or a product once for several lines, an empty cell means the one above. */
function filledDown(
  lines: Line[],
  at: number | undefined,
  what: string,
  section: Section,
  context: ReadContext,
): (line: Line) => Cell {
  const written = lines.map((line) => cellAt(line, at))
  const grouped = !written.some((cell, k) => cell !== null && cell === written[k - 1])
  let above: Cell = null
  const cells = new Map(lines.map((line, k) => [line, (above = written[k] ?? (grouped ? above : null))]))
  return (line) => {
    const cell = cells.get(line) ?? null
    if (cell === null)
      throw ask(
        `There is no ${what} on ${section.place(line)} (${quote(rowText(line.cells))}). Add it, or remove the line.`,
        [],
      )
    if (cellAt(line, at) === null) note(context, `A line without a ${what} takes that of the line above.`)
    return cell
  }
}

/** The lines without the totals, whether they say so or only add up. */
function withoutTotals({ lines }: Section, layout: Layout, catalogue: Catalogue): Line[] {
  const kept: Line[] = []
  let since = 0
  for (const line of lines) {
    const [date, product] = [cellAt(line, layout.date), cellAt(line, layout.product)]
    const dated = layout.date === undefined || looksLikeDate(date) || stampIn(date, true)
    const named = layout.product === undefined || catalogue.find(product)
    // A customer may well be called Total.
    const keys = [
      date,
      product,
      ...(date === null || product === null ? line.cells.slice(0, layout.quantities[0]) : []),
    ]
    const says =
      !(dated && named) &&
      filledCells(dated && product !== null ? [product] : keys).some((cell) => bookSays.total(String(cell)))
    const addsUp = (from: number): boolean =>
      kept.length - from > 1 &&
      (['point', 'comma'] as const).some((mark) =>
        layout.quantities.every((at) => {
          const value = ({ cells }: Line): number => typedQuantity(cells[at])?.[mark] ?? 0
          return Math.abs(sum(kept.slice(from).map(value)) - value(line)) < 1e-6
        }),
      )
    if (says || (date === null && product === null && (addsUp(0) || addsUp(since)))) since = kept.length
    else kept.push(line)
  }
  return kept
}

function noteOf(line: Line, { notes, names }: Layout): string | undefined {
  const parts = notes.flatMap((at) => {
    const cell = cellAt(line, at)
    return cell === null ? [] : /^\d+$/.test(String(cell)) ? `${names[at]} ${cell}` : String(cell)
  })
  return parts.join(', ').replace(/\s+/g, ' ').slice(0, LONGEST_NOTE) || undefined
}

export function entriesOf(section: Section, layout: Layout, catalogue: Catalogue, context: ReadContext): Entry[] {
  const { headers, place } = section
  const { names, quantities } = layout
  const lines = withoutTotals(section, layout, catalogue)
  const dateOf = filledDown(lines, layout.date, 'date', section, context)
  const productOf = filledDown(lines, layout.product, 'product', section, context)
  const isList = layout.date !== undefined && layout.product !== undefined
  return lines.flatMap((line) => {
    const given = quantities.filter((at) => cellAt(line, at) !== null)
    const isDelivery = looksLikeDate(cellAt(line, layout.date)) || catalogue.find(cellAt(line, layout.product))
    // Footers, and the headings of groups.
    if (!isDelivery && !given.some((at) => typedQuantity(line.cells[at]))) return []
    if (bookSays.cancelled(String(cellAt(line, layout.status)))) {
      note(context, 'Cancelled lines are left out.')
      return []
    }
    if (
      !given.length &&
      isList &&
      isDelivery &&
      cellAt(line, layout.date) !== null &&
      cellAt(line, layout.product) !== null
    )
      note(context, `There is no quantity on ${place(line)}, so it is left out.`)
    const unknown = isList
      ? undefined
      : quantities.find((at) => !given.includes(at) && /\p{L}/u.test(String(line.cells[at] ?? '')))
    if (unknown !== undefined) note(context, `${quote(line.cells[unknown])} on ${place(line)} is taken as no delivery.`)
    return given.map((at) => ({
      cell: line.cells[at],
      place: quantities.length > 1 ? `${place(line)}, under ${quote(names[at])}` : place(line),
      date: layout.date === undefined ? headers[at] : dateOf(line),
      time: cellAt(line, layout.time),
      product: layout.product === undefined ? names[at] : productOf(line),
      productPlace: layout.product === undefined ? place() : place(line),
      unit:
        cellAt(line, layout.unit)?.toString() ??
        unitInHeader(headers[at]) ??
        unitInHeader(String(cellAt(line, layout.product) ?? '').replace(/^[^([]*/, '')),
      note: noteOf(line, layout),
    }))
  })
}
