import { InputError } from '../core/errors'
import { delimitedGrids } from './containers/delimited'
import { dig, isObject, parseJson } from './containers/json'
import { jsonGrids } from './containers/json-lists'
import { isWorkbook, workbookGrids } from './containers/workbook'
import { xmlAsJson } from './containers/xml'
import { decodeText } from './decode'
import { checkLimit } from './limits'
import { PROVIDERS } from './providers'
import { entsoeGrid, isMarketDocument } from './providers/entsoe-xml'
import { quote } from './question'
import { findTables, hasTimeOfDay } from './table/find'
import { withRemarks } from './table/remarks'
import { withSum } from './table/sums'
import { filledCells, note, rowText, toCell, type Grid, type ReadContext, type Table } from './table/table'

/** The tables of periods in a file. Its content decides how it is read, never its name. */
export async function openTables(bytes: Uint8Array, context: ReadContext): Promise<Table[]> {
  checkLimit('fileBytes', bytes.length)
  let first: Grid | undefined
  let byDay: Table | undefined
  for await (const grids of gridsOf(bytes, context)) {
    const tables = grids.flatMap((grid) => findTables(adapted(grid, context)))
    const timed = tables.filter(hasTimeOfDay)
    if (timed.length)
      return timed.map((table) => withRemarks(withSum(recognised(table, tables[0], context)), grids, tables))
    if (!first) [first, byDay] = [grids[0], tables.find(({ time }) => time.date !== undefined)]
  }
  if (byDay && byDay.rows.length > 1)
    throw new InputError(
      `${quote(byDay.headers[byDay.time.date ?? 0])} holds dates, but no column holds the time of day. Use a file with a value for every hour or quarter-hour.`,
    )
  const opening = first?.rows.map(rowText).find(Boolean)
  throw new InputError(
    `No rows with a time and a number were found${opening ? `; the file starts with ${quote(opening)}` : ''}. It needs a column of times, such as 2026-04-15 13:00, and a column of values.`,
  )
}

/** Each item is one way to take the file apart, with a grid per sheet. */
export async function* gridsOf(bytes: Uint8Array, context: ReadContext): AsyncGenerator<Grid[]> {
  if (isWorkbook(bytes)) return yield* andUnsplit(await workbookGrids(bytes))
  const { text, guessed } = decodeText(bytes, context.site.timeZone)
  if (guessed)
    note(context, `The text is taken as ${guessed}, which is a guess. If names look wrong, save the file as UTF-8.`)
  const start = text.trimStart().slice(0, 4000)
  if (start === '') throw new InputError('The file is empty. Export or download it again.')
  if (start.startsWith('%PDF') || start.split('\0').length > 8)
    throw new InputError('The file is not a table. Use CSV, a workbook, or JSON or XML.')
  if (/^(\/\/.*[\r\n]\s*)?(\{|\[\s*[[{\]])/.test(start)) return yield fromJson(parseJson(text), context)
  if (start.startsWith('<')) {
    if (/<t[dh][\s>]|<(\w+:)?Workbook[\s>]/i.test(text)) return yield await workbookGrids(text.trimStart())
    if (/<html|<!doctype html/i.test(start))
      throw new InputError(
        'The file is a web page without a table, perhaps a login or error page. Download the data again.',
      )
    if (isMarketDocument(start)) return yield [await entsoeGrid(text.trimStart(), context)]
    return yield fromJson(await xmlAsJson(text.trimStart()), context)
  }
  for (const grid of delimitedGrids(text)) yield* andUnsplit([grid])
}

/** A CSV that a spreadsheet opened with the wrong separator has each whole line in its first cell. */
function* andUnsplit(grids: Grid[]): Generator<Grid[]> {
  yield grids
  const lumped = grids.find(({ rows }) => rows.length > 1 && rows.every((row) => filledCells(row).length <= 1))
  if (lumped)
    for (const grid of delimitedGrids(lumped.rows.map((row) => filledCells(row).join()).join('\n'))) yield [grid]
}

const from = (provider: string, grid: Grid): Grid => ({ ...grid, hints: { ...grid.hints, provider } })

function fromJson(json: unknown, context: ReadContext): Grid[] {
  for (const provider of PROVIDERS) {
    const grid = provider.fromJson?.(json, context)
    if (grid) return [from(provider.name, grid)]
  }
  const grids = jsonGrids(json)
  const complaint = [['reason'], ['message'], ['response_status', 'message'], ['error', 'message'], ['error']]
    .map((path) => toCell(dig(json, ...path)))
    .find(Boolean)
  if (complaint && !grids.length)
    throw new InputError(`The file holds a message in place of data: ${quote(complaint)}. Download it again.`)
  if (grids.length === 0 && Object.values(isObject(json) ? json : [json]).some(isEmptyList))
    throw new InputError(
      'The file holds an empty list: the day may not be published yet. Check the day and the area, and download again.',
    )
  return grids
}

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0

function adapted(grid: Grid, context: ReadContext): Grid {
  for (const provider of PROVIDERS) {
    const known = provider.fromGrid?.(grid, context)
    if (known) return from(provider.name, known)
  }
  return grid
}

/** The details above a sheet's first table hold for the tables under it too. */
function recognised(table: Table, first: Table, context: ReadContext): Table {
  if (table.hints.provider) return table
  const margin = first === table || first.sheet !== table.sheet ? table.margin : [...table.margin, ...first.margin]
  for (const provider of PROVIDERS) {
    const hints = provider.hints?.({ ...table, margin }, context)
    if (hints) return { ...table, hints: { ...table.hints, ...hints, provider: provider.name } }
  }
  return table
}
