import { LARGEST_FILE_BYTES } from '../contract/reading'
import { InputError } from '../core/errors'

/** Five years of quarter-hours are about 175,000 rows, or 25 MB in the widest download that we know. */
export const LIMITS = {
  fileBytes: LARGEST_FILE_BYTES,
  unpackedBytes: 300e6,
  rows: 600_000,
  columns: 2_000,
  cells: 20_000_000,
  elements: 2_000_000,
  nesting: 32,
}

const megabytes = (bytes: number): string => `${bytes / 1e6} MB`
const count = (value: number): string => value.toLocaleString('en-US')

const EXCESS: Record<keyof typeof LIMITS, string> = {
  fileBytes: `is larger than ${megabytes(LIMITS.fileBytes)}`,
  unpackedBytes: `unpacks to more than ${megabytes(LIMITS.unpackedBytes)}`,
  rows: `has more than ${count(LIMITS.rows)} rows`,
  columns: `has more than ${count(LIMITS.columns)} columns`,
  cells: `has more than ${count(LIMITS.cells)} cells`,
  elements: `has more than ${count(LIMITS.elements)} XML elements`,
  nesting: `is nested more than ${LIMITS.nesting} levels deep`,
}

export function checkLimit(limit: keyof typeof LIMITS, value: number): void {
  if (value > LIMITS[limit])
    throw new InputError(`The file ${EXCESS[limit]}, which is the limit. Export fewer days or fewer columns.`)
}

/** Counts rows or cells before anything is built from them, so that a refusal is quick. */
export function occurrences(content: string | Buffer, mark: string): number {
  let found = 0
  for (let at = content.indexOf(mark); at >= 0; at = content.indexOf(mark, at + 1)) found++
  return found
}
