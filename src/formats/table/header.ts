import { range } from '../../core/numbers'
import { filledCells, most, type Cell, type Line } from './table'
import { isUnit } from './units'

interface Header {
  headers: string[]
  /** How many columns the file names; 0 without a header. */
  named: number
  margin: Cell[][]
}

const text = (cell: Cell | undefined): string =>
  String(cell ?? '')
    .replace(/\s+/g, ' ')
    .slice(0, 300)

export const letters = (column: number): string =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))

export const isUnnamed = (header: string): boolean => /^Column [A-Z]+$/.test(header)

const isUnitCell = (cell: Cell): boolean =>
  isUnit(text(cell)) || /^([[(].*[\])]|-|%|°.|.*[hH]{2}:[mM]{2}.*)$/.test(text(cell))

/** Joins the names, the units under them and, where names repeat, the groups over them. */
export function readHeader(above: Line[], width: number, timeColumn: number): Header {
  const rows = above.map(({ cells }) => cells)
  const others = (row: Cell[] = []): Cell[] => filledCells(row.filter((_, at) => at !== timeColumn))
  const isTitle = (row: Cell[] = []): boolean =>
    others(row).length === 0 || (width > 2 && filledCells(row).length < 2 && row[0] !== null)
  const adjoins = (): boolean =>
    above[rows.length]?.number === above[rows.length - 1]?.number + 1 && !isTitle(rows.at(-1))

  // Remarks may stand between the header and the data.
  const headerAt = [1, 2, 3].map((back) => rows.length - back).find((at) => at >= 0 && !isTitle(rows[at]))
  const remarks = headerAt === undefined ? [] : rows.splice(headerAt + 1)
  let names = headerAt === undefined ? [] : (rows.pop() ?? []).map(text)
  const over = (upper: Cell[]): string[] =>
    range(0, Math.max(names.length, upper.length)).map((at) => [text(upper[at]), names[at]].filter(Boolean).join(' '))

  const ownNames = others(names.map((name) => name || null))
  if (adjoins() && most(ownNames, isUnitCell, 0.5) && others(rows.at(-1)).length >= ownNames.length)
    names = over(rows.pop() ?? [])
  const lacking = range(0, width).some((at) => !names[at] && rows.at(-1)?.[at])
  const repeated = new Set(names.filter(Boolean)).size < names.filter(Boolean).length
  if (adjoins() && (repeated || lacking || most(others(rows.at(-1)), isUnitCell, 1))) {
    let group: Cell = null
    const upper = rows.pop() ?? []
    names = over(range(0, width).map((at) => (group = upper[at] ?? (repeated && names[at] ? group : null))))
  }

  const uses = new Map<string, number>()
  const headers = range(0, Math.max(width, names.length)).map((at) => {
    const name = names[at] || `Column ${letters(at)}`
    uses.set(name, (uses.get(name) ?? 0) + 1)
    return uses.get(name) === 1 ? name : `${name} (${uses.get(name)})`
  })
  return { headers, named: names.reduce((last, name, at) => (name ? at + 1 : last), 0), margin: [...rows, ...remarks] }
}
