import { range } from '../../core/numbers'
import { filledCells, rowText, type Cell, type Grid, type Line } from '../table/table'
import { clockIn, looksLikeDate, stampIn } from './moments'
import type { Catalogue } from './products'
import { isQuantityUnit, typedQuantity, unitInHeader } from './quantities'
import { bookSays } from './words'

/** The lines under one header. */
export interface Section {
  /** Empty where a column has none. */
  headers: string[]
  lines: Line[]
  /** Names a line for a message; without one, the header's. */
  place: (line?: Line) => string
}

const LOOK_AT = 100
const ROLES = [bookSays.date, bookSays.time, bookSays.product, bookSays.quantity, bookSays.unit]

/** A header's date may be a spreadsheet's day number, or have no year. */
export const isDayHeader = (cell: Cell | undefined): boolean => looksLikeDate(cell) || stampIn(cell, true) !== undefined

/** How much a line reads like a header. From 1.5 it is one. */
function headerScore({ cells }: Line, catalogue: Catalogue): number {
  const filled = filledCells(cells)
  if (filled.length < 2) return 0
  const words = filled.filter((cell) => !catalogue.find(cell) && !isDayHeader(cell)).map(String)
  if (words.some((word) => typedQuantity(word) || clockIn(word))) return 0
  const roles = ROLES.filter((role) => words.some(role)).length
  const [days, products] = [filled.filter(isDayHeader).length, filled.filter((cell) => catalogue.find(cell)).length]
  if (days && products) return 0
  // Day numbers may as well be kilograms, so they need a word over the products.
  if (days)
    return words.some(bookSays.product)
      ? 2 + roles
      : days > 1 && filled.some(looksLikeDate) && !words.some(bookSays.total)
        ? 1.5
        : 0
  if (products) return words.some(bookSays.date) || products > 1 ? 1.5 + roles : 0
  return roles + (!words.some(bookSays.quantity) && words.some(unitInHeader) ? 0.5 : 0)
}

const isDataLine = ({ cells }: Line): boolean => cells.some(looksLikeDate) && cells.some((cell) => typedQuantity(cell))

const textOf = (cell: Cell | undefined): string => String(cell ?? '').replace(/\s+/g, ' ')

function sectionOf(header: Line | undefined, body: Line[], grid: Grid): Section {
  const units = filledCells(body[0]?.cells ?? [])
  const under = header && units.length && units.every(isQuantityUnit) ? body[0].cells : []
  const lines = body.slice(under.length ? 1 : 0)
  const width = lines.reduce((widest, { cells }) => Math.max(widest, cells.length), header?.cells.length ?? 0)
  return {
    headers: range(0, width).map((at) => [header?.cells[at], under[at]].map(textOf).join(' ').trim()),
    lines,
    place: (line = header) => `${grid.rowWord} ${line?.number ?? 1}`,
  }
}

/** The tables of a sheet. A header that is printed again on each page starts no new one. */
export function sectionsOf(grid: Grid, catalogue: Catalogue): Section[] {
  const lines = grid.rows
    .map((cells, at) => ({ cells, number: at + Number(grid.rowWord !== 'entry') }))
    .filter(({ cells }) => cells.some((cell) => cell !== null && !/^:?[-=]{3,}:?$/.test(String(cell))))
  const isHeader = (line: Line): boolean => headerScore(line, catalogue) >= 1.5
  // Lines of deliveries above any header mean a header in an unknown language, or none.
  const head = lines.slice(0, LOOK_AT)
  const named = head.findIndex(isHeader)
  const data = head.findIndex(
    (line) => isDataLine(line) && (named < 0 || line.cells.some((cell) => catalogue.find(cell))),
  )
  const starts: { header?: Line; body: Line[] }[] = []
  const bare = data >= 0 && (named < 0 || data < named)
  if (bare) {
    const above = lines[data - 1]?.cells ?? []
    const fits = filledCells(above).length > 1 && !above.some(looksLikeDate)
    starts.push({
      header: fits ? lines[data - 1] : undefined,
      body: above.some(looksLikeDate) ? [lines[data - 1]] : [],
    })
  }
  if (!bare && named < 0) return []
  for (const line of lines.slice(bare ? data : named)) {
    const last = starts.at(-1)
    if (last?.header && rowText(line.cells) === rowText(last.header.cells)) continue
    if (isHeader(line)) starts.push({ header: line, body: [] })
    else last?.body.push(line)
  }
  return starts.filter(({ body }) => body.length).map(({ header, body }) => sectionOf(header, body, grid))
}
