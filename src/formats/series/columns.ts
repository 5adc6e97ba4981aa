import { range } from '../../core/numbers'
import { ask, quote, quoteAll, WrongTable } from '../question'
import { isUnnamed } from '../table/header'
import { isMissing, isNumber, plainNumber } from '../table/numbers'
import { most, sampleColumn, type ReadContext, type Table } from '../table/table'
import { isCurrency, isUnit, unitIn, type Unit } from '../table/units'
import { askWhich, matching, pickName, says, squash } from '../table/words'
import { counts } from '../time/time-columns'

/** A column of numbers. */
export interface Column {
  index: number
  header: string
  /** As its header or its provider gives it. */
  unit?: Unit
}

type ColumnOption = 'column' | 'forecastColumn' | 'priceColumn' | 'capacityColumn'
type Preference = (column: Column) => unknown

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

const isPrice = ({ header, unit }: Column): boolean =>
  says.price(header) || (unit?.kind === 'price' && unit.per !== undefined)

const isIrradiance = ({ header, unit }: Column): boolean =>
  says.irradiance(header) || (unit?.kind === 'amount' && unit.per === 'area')

/** Whether the header names something that solar output cannot be. */
export const isNotSolar = (column: Column): boolean =>
  isPrice(column) ||
  column.unit?.kind === 'price' ||
  says.partOfIrradiance(column.header) ||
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

/** The decile that a header names, and the rest of the header. */
export function quantileOf(header: string): { decile: number; stem: string } | undefined {
  const name = squash(header.replace(/([1-9]0) ?%/, 'p$1').replace(/\b0[.,]([1-9])0?\b/, 'p$10'))
  const found =
    /(?:percentile|quantile|confidence|(?<=estimate|rooftop|advanced|ghi|gti)|p|q)([1-9])0(?!\d)|([1-9])0thpercentile/.exec(
      name,
    )
  return found ? { decile: Number(found[1] ?? found[2]), stem: stemOf(name.replace(found[0], '')) } : undefined
}

const stemOf = (name: string): string => squash(name).replace(/forecast|median|mean|percentile|quantile|[km]wh?$/g, '')

/** The columns that give the spread around a central one, by decile. */
export function quantilesOf(central: Column, columns: Column[]): Map<number, Column> {
  const own = quantileOf(central.header)
  if (own && own.decile !== 5) return new Map()
  const family = (stem: string): [number, Column][] =>
    columns.flatMap((column) => {
      const quantile = quantileOf(column.header)
      return quantile?.stem === stem ? [[quantile.decile, column]] : []
    })
  const kin = family(own?.stem ?? stemOf(central.header))
  // Bare P10 and P90 belong to the forecast beside them, unless they have a P50 of their own.
  const bare = own || says.actual(central.header) || family('').some(([decile]) => decile === 5) ? [] : family('')
  return new Map(kin.length ? kin : bare)
}

/** Narrows by each preference that some column meets. Columns that are still left must agree, or the planner is asked. */
function choose(
  table: Table,
  columns: Column[],
  preferences: Preference[],
  option: ColumnOption,
  what: string,
): Column {
  const left = preferences.reduce((kept, prefers) => (kept.some(prefers) ? kept.filter(prefers) : kept), columns)
  const twins = left.every(
    ({ index, unit }) =>
      JSON.stringify(unit) === JSON.stringify(left[0].unit) &&
      table.rows.every((row) => row[index] === row[left[0].index]),
  )
  if (twins) return left[0]
  throw askWhich(`More than one column may hold ${what}`, option, headersOf(left))
}

function wrongDownload(table: Table, columns: Column[], what: string, option: ColumnOption): Error {
  const others = table.headers.filter((header, at) => !table.time.all.includes(at) && !isUnnamed(header))
  const only = others.length ? `; beside the time there is only ${quoteAll(others)}` : ''
  const cause = columns.length
    ? `No column looks like ${what}; the file has ${quoteAll(headersOf(columns))}`
    : `No column holds numbers${only}`
  return new WrongTable({
    message: `${cause}. Is this the right download?`,
    settledBy: columns.length ? [option] : [],
    answers: columns.map(({ header }) => ({ label: `Use ${header} anyway`, options: { [option]: header } })),
  })
}

const hinted = (patterns: RegExp[] = []): Preference[] =>
  patterns.map(
    (pattern) =>
      ({ header }) =>
        pattern.test(squash(header)),
  )

export function solarColumn(
  table: Table,
  columns: Column[],
  role: 'forecast' | 'actual',
  option: ColumnOption = 'column',
): Column {
  const fit = columns.filter((column) => !isNotSolar(column) && !isLabel(table, column))
  if (!fit.length) throw wrongDownload(table, columns, 'solar power or global irradiance', option)
  const other = role === 'forecast' ? says.actual : says.forecast
  const chosen = choose(
    table,
    fit,
    [
      ...hinted(table.hints.columns?.[role]),
      ({ header }) => (quantileOf(header)?.decile ?? 5) === 5,
      ({ header }) => !says.bound(header),
      ({ header }) => !other(header) && (role === 'forecast' || !quantileOf(header)),
      (column) =>
        [says[role], says.solar, says.value, quantileOf].some((test) => test(column.header)) ||
        column.unit ||
        isIrradiance(column),
      (column) => !isIrradiance(column),
      (column) => isIrradiance(column) && says.tilted(column.header),
      (column) => says.irradiance(column.header),
      ({ header }) => !/instant/i.test(header),
      ({ header }) => says[role](header) || quantileOf(header),
      ({ header }) => quantileOf(header),
    ],
    option,
    role === 'forecast' ? 'the forecast' : 'the measurements',
  )
  if (
    role === 'actual' &&
    table.hints.provider !== 'Solcast' &&
    (says.forecast(chosen.header) || quantileOf(chosen.header)) &&
    !says.actual(chosen.header)
  )
    throw wrongDownload(table, columns, 'measurements', option)
  if ((quantileOf(chosen.header)?.decile ?? 5) !== 5)
    throw askWhich('The file has no central forecast or P50, only', option, headersOf(fit))
  return chosen
}

export function priceColumn(
  table: Table,
  columns: Column[],
  { kind, site }: ReadContext,
  option: ColumnOption = 'column',
): Column {
  const foreign = ({ header, unit }: Column): unknown =>
    (unit?.kind === 'amount' && !table.hints.provider) ||
    quantileOf(header) ||
    [says.solar, says.weather, says.other, says.irradiance, says.actual].some((test) => test(header))
  const fit = columns.filter((column) => isPrice(column) || (!foreign(column) && !isLabel(table, column)))
  if (!fit.length) throw wrongDownload(table, columns, 'a price', option)
  const intraday = ({ header }: Column): boolean => /intraday|intradia/.test(squash(header))
  if (kind === 'prices' && fit.every(intraday)) throw wrongDownload(table, columns, 'a day-ahead price', option)
  return choose(
    table,
    fit,
    [
      ...hinted(table.hints.columns?.prices),
      ({ header }) => !says.bound(header),
      (column) => isPrice(column) || column.unit?.kind === 'price',
      (column) => intraday(column) === (kind === 'intraday-prices'),
      ({ header }) => kind === 'cleared' && says.cleared(header),
      ({ header }) => says.value(header) && !fit.some(isPrice),
      // Only where the same price comes in two currencies: another area's is no substitute.
      ({ unit }) =>
        new Set(fit.filter(isPrice).map(withoutCurrency)).size === 1 &&
        unit?.kind === 'price' &&
        isCurrency(unit, site.currency),
    ],
    option,
    'the price',
  )
}

const withoutCurrency = ({ header, unit }: Column): string =>
  squash(header.replace(/[[(].*/, '')).replace((unit?.kind === 'price' && unit.currencies[0]?.toLowerCase()) || '', '')

/** The quantity that cleared: first in energy, then any other column that states the same in power. */
export function quantityColumns(table: Table, columns: Column[]): Column[] {
  const fit = columns.filter(
    (column) =>
      !isPrice(column) && column.unit?.kind !== 'price' && !/cost/i.test(column.header) && !isLabel(table, column),
  )
  if (!fit.length) throw wrongDownload(table, columns, 'a quantity', 'column')
  const cleared = fit.some(({ header }) => says.cleared(header))
    ? fit.filter(({ header }) => says.cleared(header))
    : fit
  const named: Preference = ({ header, unit }) => says.quantity(header) || unit
  const first = choose(
    table,
    cleared,
    [named, ({ unit }) => unit?.kind === 'amount' && unit.energy],
    'column',
    'the quantity that cleared',
  )
  return [
    first,
    ...cleared
      .filter((column) => column !== first && column.unit?.kind === 'amount' && !column.unit.energy)
      .slice(0, 1),
  ]
}

export const priceColumns = (columns: Column[]): Column[] =>
  columns.filter((column) => isPrice(column) && !says.bound(column.header))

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
