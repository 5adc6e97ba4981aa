import { InputError } from '../../core/errors'
import { checkLimit } from '../limits'
import { gridsOf } from '../open'
import { ask, quote, quoteAll } from '../question'
import { pickName } from '../series/names'
import { rowText, type Grid, type ReadContext } from '../table/table'
import type { Catalogue } from './products'
import { isDayHeader, sectionsOf, type Section } from './sections'

/** As the `sheet` option: every sheet that holds deliveries. */
const ALL_SHEETS = '*'

interface Found {
  grid: Grid
  sections: Section[]
}

/** The sheets to read, each with its tables. */
export async function findSheets(bytes: Uint8Array, catalogue: Catalogue, context: ReadContext): Promise<Found[]> {
  const { options, reading } = context
  checkLimit('fileBytes', bytes.length)
  let opening: string | undefined
  for await (const grids of gridsOf(bytes, context)) {
    opening ??= grids.flatMap(({ rows }) => rows.slice(0, 20).map(rowText)).find(Boolean)
    const isDated = ({ headers, lines }: Section): boolean =>
      [headers, ...lines.map(({ cells }) => cells)].some((cells) => cells.some(isDayHeader))
    const found = grids
      .map((grid) => ({ grid, sections: sectionsOf(grid, catalogue) }))
      .filter(({ sections }) => sections.some(isDated))
    if (found.length === 1 && !found[0].grid.sheet) return found
    if (!found.length) continue
    const sheets = (reading.choices.sheets = found.map(({ grid }, at) => grid.sheet ?? `table ${at + 1}`))
    if (options.sheet === undefined && found.length > 1)
      throw ask(
        `More than one sheet may hold deliveries: ${quoteAll(sheets)}.`,
        ['sheet'],
        [
          ...sheets.map((sheet) => ({ label: sheet, options: { sheet } })),
          { label: 'All of them', options: { sheet: ALL_SHEETS } },
        ],
      )
    if (options.sheet === undefined) return found
    reading.options.sheet = options.sheet === ALL_SHEETS ? ALL_SHEETS : pickName(sheets, options.sheet, 'sheet')
    return found.filter((_, at) => [ALL_SHEETS, sheets[at]].includes(reading.options.sheet ?? ''))
  }
  throw noDeliveries(opening)
}

export const noDeliveries = (opening?: string): InputError =>
  new InputError(
    `No deliveries were found${opening ? `; the table starts with ${quote(opening)}` : ''}. Each needs a date, a product and a quantity, as in: 2026-04-15, 08:00, cement, 25.`,
  )
