import { InputError } from '../../core/errors'
import { checkLimit } from '../limits'
import { quote } from '../question'
import { toCell, type Cell, type Grid } from '../table/table'
import type { JsonObject } from './json'

const LONGEST_SPREAD = 20

function entries(headers: string[], length: number, rowAt: (at: number) => Cell[]): Grid {
  checkLimit('rows', length)
  checkLimit('columns', headers.length)
  checkLimit('cells', length * headers.length)
  return { rows: [headers, ...Array.from({ length }, (_, at) => rowAt(at))], rowWord: 'entry' }
}

/** A list of objects, or of lists. Inner objects and short lists are spread into columns of their own. */
export function recordsGrid(records: unknown[]): Grid {
  checkLimit('rows', records.length)
  const columns = new Map<string, number>()
  const rows = records.map((record) => {
    const row: Cell[] = []
    const visit = (value: unknown, path: string): void => {
      // A list of records, or of a day's values, is a table of its own.
      if (path && Array.isArray(value) && (value.length > LONGEST_SPREAD || typeof value[0] === 'object')) return
      if (typeof value === 'object' && value !== null)
        return Object.entries(value).forEach(([key, inner]) =>
          visit(inner, `${path} ${Array.isArray(value) ? `Field${key}` : key}`),
        )
      if (!columns.has(path)) checkLimit('columns', columns.set(path, columns.size).size)
      row[columns.get(path) ?? 0] = toCell(value)
    }
    visit(record, '')
    return row
  })
  const headers = [...columns.keys()].map((path) => path.trim())
  return entries(headers, rows.length, (at) => headers.map((_, column) => rows[at][column] ?? null))
}

/** The records in an object of lists that run side by side. */
export function parallelRecords(lists: JsonObject, headerOf = (key: string): string => key): JsonObject[] {
  const columns = Object.entries(lists).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]))
  const uneven = columns.find(([, list]) => list.length !== columns[0][1].length)
  if (uneven)
    throw new InputError(
      `The lists ${quote(columns[0][0])} and ${quote(uneven[0])} differ in length. Download the file again.`,
    )
  checkLimit('rows', columns[0]?.[1].length ?? 0)
  checkLimit('columns', columns.length)
  const headers = columns.map(([key]) => headerOf(key))
  return (columns[0]?.[1] ?? []).map((_, at) =>
    Object.fromEntries(columns.map(([, list], k) => [headers[k], list[at]])),
  )
}
