import type { Answer } from '../../contract/reading'
import { quantile, round } from '../../core/numbers'
import { ask, quote } from '../question'
import { note, rowText, wantsPrices, type ReadContext, type Table } from '../table/table'
import {
  AMOUNT_UNITS,
  isCurrency,
  priceUnitLabel,
  unitIn,
  type AmountUnit,
  type PriceUnit,
  type Unit,
} from '../table/units'
import { says } from '../table/words'
import type { Span } from '../time/timeline'
import { HOUR } from '../time/zone'
import { unitColumn, type Column } from './columns'
import type { Track } from './cut'
import { columnValues, type ColumnValues } from './values'

/** A table with its number columns, in one reading. */
export interface Sheet {
  table: Table
  columns: Column[]
  context: ReadContext
}

/** A track with its raw numbers, and how they were understood. */
export interface ReadTrack extends Track, ColumnValues {
  phrase: string
}

export const DEFAULT_IRRADIANCE_FACTOR = 0.85

/** More than a kWh ever costs, and less than a MWh usually does. For currencies near the euro it is 2. */
const DEAREST_KWH: Record<string, number> = {
  KRW: 2000,
  HUF: 800,
  JPY: 300,
  INR: 100,
  CZK: 50,
  SEK: 15,
  NOK: 15,
  DKK: 15,
  PLN: 8,
}

export const hoursOf = ({ start, end }: Span): number => (end - start) / HOUR

/** The units that the file states for a column, the most particular first. */
function statedUnits({ table, columns, context }: Sheet, column: Column, { typedUnit }: ColumnValues): Unit[] {
  const isLegend = (text: string): boolean =>
    table.headers.some((header) => header !== column.header && text.startsWith(`${header}:`))
  const titles = table.margin
    .map(rowText)
    .filter((text) => !says.capacity(text) && !says.total(text) && !isLegend(text))
  const titled = [
    ...new Map(titles.flatMap((text) => unitIn(text) ?? []).map((unit) => [JSON.stringify(unit), unit])).values(),
  ]
  const inTitle = (kind: Unit['kind']): Unit | undefined => {
    const units = titled.filter((unit) => unit.kind === kind)
    return units.length === 1 ? units[0] : undefined
  }
  const [inRows, ofProvider] = [
    context.options.unit ? '' : unitColumn(table, columns),
    table.hints.unitOf?.(column.header),
  ]
  const stated = [column.header, typedUnit, inRows].map((text) => unitIn(text ?? ''))
  // A title in kWh is about something else than the price.
  return [
    ...stated,
    inTitle('price'),
    unitIn(ofProvider ?? ''),
    wantsPrices(context) ? undefined : inTitle('amount'),
  ].filter((unit) => unit !== undefined)
}

export const unitAnswers = (labels: string[]): Answer[] =>
  labels.map((unit) => ({ label: `The unit is ${unit}`, options: { unit } }))

/** `undefined` where neither the planner nor the file says. */
export function amountUnit(
  sheet: Sheet,
  column: Column,
  values: ColumnValues,
  given = sheet.context.options.unit,
): AmountUnit | undefined {
  if (given === undefined) {
    const stated = statedUnits(sheet, column, values).find((unit) => unit.kind === 'amount')
    return stated ?? (says.irradiance(column.header) ? AMOUNT_UNITS.find(({ label }) => label === 'W/m²') : undefined)
  }
  const unit = unitIn(given)
  if (unit?.kind === 'amount') return unit
  const labels = ['W', 'kW', 'MW', 'Wh', 'kWh', 'MWh', 'W/m²']
  throw ask(
    `${quote(given)} is not a unit of power, energy or irradiance. Use one of ${labels.join(', ')}.`,
    ['unit'],
    unitAnswers(labels),
  )
}

export const unitPhrase = (label: string, stated: boolean): string =>
  stated ? `in ${label}` : `taken as ${label} (the file names no unit)`

/** Prices per MWh in the site's currency. `ownUnit` is false where the unit option belongs to another column. */
export function priceTrack(sheet: Sheet, column: Column, ownUnit = true): ReadTrack {
  const { table, columns, context } = sheet
  const { site, options, reading } = context
  const values = columnValues(table, column, columns, context)
  const given = ownUnit && options.unit !== undefined ? [givenPriceUnit(options.unit, site.currency)] : []
  const units = [...given, ...statedUnits(sheet, column, values).flatMap(asPriceUnit)]
  const scaled = units.find(({ per, cents }) => per || cents)
  const cents = scaled?.cents ?? false
  const per = scaled?.per ?? (cents ? 'kWh' : 'MWh')
  const money = units.find(({ currencies }) => currencies.length)
  const foreign = money && !isCurrency(money, site.currency) ? money.currencies[0] : undefined
  const labels = priceLabels(foreign ?? site.currency)
  const label = priceUnitLabel(foreign ?? site.currency, cents, per)
  if (ownUnit) [reading.options.unit, reading.choices.units] = [label, [...new Set([...labels, label])]]
  if (foreign && !options.exchangeRate)
    throw ask(
      `The prices in ${quote(column.header)} are in ${foreign}, but the site's currency is ${site.currency}. Give the ${site.currency} that one ${foreign} costs, or use prices in ${site.currency}.`,
      ['exchangeRate'],
    )
  const exchangeRate = foreign || !money ? options.exchangeRate : undefined
  if (exchangeRate) reading.options.exchangeRate = exchangeRate

  const highest = values.numbers.reduce((top, price) => (Math.abs(price) > top ? Math.abs(price) : top), 0)
  if (!scaled && highest > 0 && highest < (DEAREST_KWH[foreign ?? site.currency] ?? 2)) {
    const doubt = `${quote(column.header)} names no unit, and its highest price is ${highest}, which looks like a price per kWh.`
    if (ownUnit && !isPlain(table, column)) throw ask(doubt, ['unit'], unitAnswers(labels.slice(0, 2).reverse()))
    note(context, doubt)
  }
  const factor = ((per === 'kWh' ? 1000 : 1) / (cents ? 100 : 1)) * (exchangeRate ?? 1)
  const usual = Math.abs(quantile([...values.numbers.subarray(0, 2000)].filter(Number.isFinite), 0.5) * factor)
  if (usual > 3000 && /^(EUR|USD|GBP|CHF)$/.test(site.currency))
    note(
      context,
      `Prices of about ${Math.round(usual)} ${site.currency}/MWh are far above any usual day's. Check the unit.`,
    )
  const exchanged = exchangeRate ? `, at ${round(exchangeRate, 6)} ${site.currency} each` : ''
  const phrase = `${quote(column.header)} ${unitPhrase(label, scaled !== undefined || isPlain(table, column))}${exchanged}`
  return { table, column, ...values, holds: 'price', rate: ({ row }) => values.numbers[row] * factor, phrase }
}

/** Our own series files, whose units are fixed by their definition. */
export const isPlain = ({ headers, rows, time }: Table, { header }: Column): boolean =>
  /^time$/i.test(headers[time.date ?? -1] ?? '') &&
  /:\d\d(Z|[+-]\d\d:?\d\d)$/i.test(String(rows[0][time.date ?? 0])) &&
  !unitIn(header)

const priceLabels = (currency: string): string[] => [
  priceUnitLabel(currency, false, 'MWh'),
  priceUnitLabel(currency, false, 'kWh'),
  priceUnitLabel(currency, true, 'kWh'),
]

/** Beside a price, a bare "kWh" says what it is the price of. */
function asPriceUnit(unit: Unit): PriceUnit[] {
  if (unit.kind === 'price') return [unit]
  return unit.label === 'kWh' || unit.label === 'MWh'
    ? [{ kind: 'price', currencies: [], cents: false, per: unit.label }]
    : []
}

function givenPriceUnit(text: string, currency: string): PriceUnit {
  const found = unitIn(text)
  const [unit] = found ? asPriceUnit(found) : []
  if (unit) return unit
  throw ask(
    `${quote(text)} is not a unit of price. Use one of ${priceLabels(currency).join(', ')}.`,
    ['unit'],
    unitAnswers(priceLabels(currency)),
  )
}
