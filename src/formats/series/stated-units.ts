import type { Answer } from '../../contract/reading'
import { ask, quote, quoteAll } from '../question'
import { CAPTION, captionsOf } from '../table/captions'
import { legendOf } from '../table/legend'
import { note, wantsPrices, type Table } from '../table/table'
import {
  AMOUNT_UNITS,
  givesScale,
  isUnit,
  oddUnitIn,
  priceUnitLabel,
  unitIn,
  type AmountUnit,
  type Unit,
} from '../table/units'
import { says } from '../table/words'
import { isPrice, unitColumn, type Column } from './columns'
import { titleUnits } from './title-units'
import type { Sheet } from './track'
import type { ColumnValues } from './values'

export const USUAL_AMOUNTS = ['W', 'kW', 'MW', 'Wh', 'kWh', 'MWh', 'W/m²']

/** The units that the file states for a column, the most particular first. */
export function statedUnits({ table, columns, context }: Sheet, column: Column, { typedUnit }: ColumnValues): Unit[] {
  const inRows = unitIn((context.options.unit ? undefined : unitColumn(table, columns)) ?? '')
  if (columns.filter(isPrice).length === 1) checkCurrency(column, inRows)
  const captions = captionsOf(table)
  const ofBlock = captions.find(({ header }) => header === CAPTION)?.text ?? ''
  // A legend says "output in kW" or "output: kW", whereas a title may say "Output of the 5 MW park".
  const inLegend = (legendOf(table).get(column.index) ?? []).map(
    (clause) => /(?: in |: )"?([^:"]+)"?\W*$/.exec(clause)?.[1] ?? '',
  )
  const around = [ofBlock, ...inLegend.filter(isUnit)]
    .map(unitIn)
    .filter((unit) => unit?.kind === 'price' || !wantsPrices(context))
  const own = [unitIn(column.header), unitIn(typedUnit ?? ''), inRows, ...around]
  const ofProvider = unitIn(table.hints.unitOf?.(column.header) ?? '')
  const titled = titleUnits(table, column.header)
  const isPriced = wantsPrices(context) || isPrice(column)
  const inTitle = (kind: Unit['kind']): Unit | undefined => {
    const units = titled.filter(({ unit }) => unit.kind === kind)
    const decides = !context.options.unit && !ofProvider && !own.some(givesScale) && (kind === 'price') === isPriced
    if (units.length > 1 && decides && !isPlain(table, column))
      throw ask(
        `${quote(column.header)} names no unit, and the text around it names several: ${quoteAll(units.map(({ text }) => text))}.`,
        ['unit'],
      )
    return units.length === 1 ? units[0].unit : undefined
  }
  const names = captions.flatMap(({ header, text }) => (says.subject(header) || says.price(text) ? text : []))
  const inNames = [...names, table.sheet ?? ''].map(unitIn)
  // A title in kWh is about something else than the price.
  const fits = (unit?: Unit): boolean => unit?.kind === 'price' || !wantsPrices(context)
  return [...own, inTitle('price'), ofProvider, ...[inTitle('amount'), ...inNames].filter(fits)].filter(
    (unit) => unit !== undefined,
  )
}

/** A unit that cannot be converted must not pass for none, nor for the one that it resembles. */
export function refuseOddUnit({ header }: Column, kind: Unit['kind'], labels: string[]): void {
  const odd = oddUnitIn(header, kind)
  if (odd)
    throw ask(
      `Sunmill cannot convert the ${quote(odd)} in ${quote(header)}. Give the values in one of ${labels.join(', ')}, or say which of these is meant.`,
      ['unit'],
      unitAnswers(labels),
    )
}

/** The name of a file does not decide how it is read, but it may show that an assumption is wrong. */
export function checkFileName({ context }: Sheet, kind: Unit['kind']): void {
  const unit = unitIn(context.fileName.replace(/\.\w+$/, ''))
  const differs = unit?.kind === 'price' ? unit.cents || unit.per === 'kWh' : unit?.label !== 'MW'
  if (unit?.kind === kind && differs)
    note(context, "The file's name gives a unit, and its content none. Check the unit.")
}

/** A header may keep its usual currency over rows that name another. */
function checkCurrency({ header, unit }: Column, inRows: Unit | undefined): void {
  if (unit?.kind !== 'price' || inRows?.kind !== 'price' || !unit.currencies.length) return
  if (!inRows.currencies.length || inRows.currencies.some((code) => unit.currencies.includes(code))) return
  const codes = [inRows.currencies[0], unit.currencies[0]]
  throw ask(
    `The rows say ${codes[0]}, but the header ${quote(header)} says ${codes[1]}. Say which is right.`,
    ['unit'],
    unitAnswers(codes.map((code) => priceUnitLabel(code, unit.cents, unit.per ?? 'MWh'))),
  )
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
    refuseOddUnit(column, 'amount', USUAL_AMOUNTS)
    const stated = statedUnits(sheet, column, values).find((unit) => unit.kind === 'amount')
    return stated ?? (says.irradiance(column.header) ? AMOUNT_UNITS.find(({ label }) => label === 'W/m²') : undefined)
  }
  const unit = unitIn(given)
  if (unit?.kind === 'amount') return unit
  throw ask(
    `${quote(given)} is not a unit of power, energy or irradiance. Use one of ${USUAL_AMOUNTS.join(', ')}.`,
    ['unit'],
    unitAnswers(USUAL_AMOUNTS),
  )
}

export const unitPhrase = (label: string, stated: boolean): string =>
  stated ? `in ${label}` : `taken as ${label} (the file names no unit)`

/** Our own series files, whose units are fixed by their definition. */
export const isPlain = ({ headers, rows, time }: Table, { header }: Column): boolean =>
  /^time$/i.test(headers[time.date ?? -1] ?? '') &&
  /:\d\d(Z|[+-]\d\d:?\d\d)$/i.test(String(rows[0][time.date ?? 0])) &&
  !unitIn(header)
