import type { ReadOption, ReadOptions } from '../../contract/reading'
import { range } from '../../core/numbers'
import { ask, quote, quoteAll, WrongTable } from '../question'
import { isMissing, isNumber, plainNumber } from '../table/numbers'
import { most, sampleColumn, type Table } from '../table/table'
import { isUnit, unitIn, type Unit } from '../table/units'
import { says, squash } from '../table/words'
import { counts } from '../time/time-columns'
import { askWhich, matching, pickName } from './names'

/** A column of numbers. */
export interface Column {
  index: number
  header: string
  /** As its header or its provider gives it. */
  unit?: Unit
}

export type ColumnOption = Extract<ReadOption, 'column' | `${string}Column`>

export function numberColumns({ headers, rows, time, hints }: Table): Column[] {
  return range(0, headers.length)
    .filter((index) => {
      if (time.all.includes(index)) return false
      const present = (cell: string | number): boolean => !isMissing(cell)
      const sample = sampleColumn(rows, index).filter(present)
      return sample.length ? most(sample, isNumber, 0.3) : rows.some((row) => isNumber(row[index]))
    })
    .map((index) => ({
      index,
      header: headers[index],
      unit: unitIn(headers[index]) ?? (hints.provider ? unitIn(hints.unitOf?.(headers[index]) ?? '') : undefined),
    }))
}

export const headersOf = (columns: Column[]): string[] => columns.map(({ header }) => header)

/** For an option that may be `none`. Without the option it is the `usual` column, if the file has one. */
export function optionalColumn(
  columns: Column[],
  options: ReadOptions,
  option: Exclude<ColumnOption, 'column'>,
  usual: () => Column | undefined,
): Column | undefined {
  const wanted = options[option]
  if (wanted === 'none') return undefined
  return wanted ? namedColumn(columns, wanted, option) : usual()
}

export function namedColumn(columns: Column[], wanted: string, option: ColumnOption): Column {
  if (!hasColumn(columns, wanted))
    throw new WrongTable(
      askWhich(`No column of numbers is called ${quote(wanted)}. The file has`, option, headersOf(columns)).question,
    )
  const header = pickName(headersOf(columns), wanted, option)
  return columns.filter((column) => column.header === header)[0]
}

/** Row numbers, ids and flags. */
export function isLabel(table: Table, { header, index, unit }: Column): boolean {
  if (unit || says.price(header) || says.solar(header)) return false
  const top = table.rows.slice(0, 100).map((row) => row[index])
  const numbering = counts(top) && new Set(top.map(plainNumber)).size === top.length
  return says.label(header) || (numbering && /^(column[a-z]+|n|unnamed\d*|)$/.test(squash(header)))
}

export const isPrice = ({ header, unit }: Column): boolean =>
  says.price(header) || (unit?.kind === 'price' && unit.per !== undefined)

/** Whether a caption or a title says that its numbers are traded volumes, and not prices. */
export const namesVolume = (text: string): boolean =>
  !says.price(text) &&
  unitIn(text)?.kind !== 'price' &&
  !/\/|\b(per|pro|je) /i.test(text) &&
  (says.volume(text) ||
    (isUnit(text.replace(/[[\]()]/g, '')) && unitIn(text)?.kind === 'amount') ||
    /[[(][kMG]Wh?[\])]/.test(text))

export const isIrradiance = ({ header, unit }: Column): boolean =>
  says.irradiance(header) || (unit?.kind === 'amount' && unit.per === 'area')

/** Whether the header names something that solar output cannot be. */
export const isNotSolar = (column: Column): boolean =>
  isPrice(column) ||
  column.unit?.kind === 'price' ||
  says.partOfIrradiance(column.header) ||
  (says.otherPower(column.header) && !says.sun(column.header)) ||
  (!column.unit && (says.instrument(column.header) || /[[(](k?V|A|Hz|°.?)[\])]/.test(column.header))) ||
  (!says.solar(column.header) &&
    !isIrradiance(column) &&
    (says.weather(column.header) || says.other(column.header) || column.header.includes('°'))) ||
  isCapacity(column)

export const isCapacity = ({ header, unit }: Column): boolean =>
  says.capacity(header) &&
  !/factor/i.test(header) &&
  !(unit?.kind === 'amount' && unit.per) &&
  !says.solar(header) &&
  !says.forecast(header)

/** A column of text that gives the unit of every row, as in aWATTar's files. */
export function unitColumn({ rows, headers }: Table, numbers: Column[]): string | undefined {
  const numeric = new Set(numbers.map(({ index }) => index))
  const found = range(0, headers.length)
    .filter((index) => !numeric.has(index))
    .map((index) => sampleColumn(rows, index).map(String))
    .filter((cells) => most(cells, isUnit, 0.9))
    .map((cells) => [...new Map(cells.filter(isUnit).map((cell) => [JSON.stringify(unitIn(cell)), cell])).values()])
  const mixed = found.find((units) => units.length > 1)
  if (mixed)
    throw ask(`The rows are in different units (${quoteAll(mixed)}). Export one unit at a time, or name the unit.`, [
      'unit',
    ])
  return found.map(([first]) => first).join(' ') || undefined
}

export const hasColumn = (columns: Column[], wanted: string): boolean => matching(headersOf(columns), wanted).length > 0
