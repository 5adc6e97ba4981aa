import { ask, quote } from '../question'
import { isNumber, plainNumber } from '../table/numbers'
import { note, type Table } from '../table/table'
import { AMOUNT_UNITS } from '../table/units'
import { says } from '../table/words'
import type { Span } from '../time/timeline'
import { HOUR } from '../time/zone'
import { choose, whichColumn, wrongDownload, type Preference } from './choose'
import { headersOf, isLabel, isPrice, type Column } from './columns'
import { askWhich } from './names'
import { amountUnit, unitAnswers, unitPhrase } from './stated-units'
import { hoursOf, type ReadTrack, type Sheet } from './track'
import { columnValues } from './values'

const UNITS = ['MWh', 'MW', 'kWh', 'kW']

const isOutcome = ({ header }: Column): boolean => says.cleared(header) || says.uncleared(header)
const isCleared = ({ header }: Column): boolean =>
  says.cleared(header) && !says.uncleared(header) && !header.includes('%')

/** The quantity that cleared: first in energy, then any other column that states the same in power. */
export function quantityColumns(table: Table, columns: Column[]): Column[] {
  const fit = columns.filter(
    (column) =>
      !isPrice(column) && column.unit?.kind !== 'price' && !/cost/i.test(column.header) && !isLabel(table, column),
  )
  if (!fit.length && columns.some(isPrice))
    throw ask('The file holds prices and no quantities. Import it as prices: that is enough to clear bids.', [])
  if (!fit.length) throw wrongDownload(table, columns, 'a quantity', 'column')
  const cleared = fit.some(isCleared) ? fit.filter(isCleared) : fit
  if (!fit.some(isCleared) && fit.some(isOutcome))
    throw askWhich('No column holds the quantity that cleared. Add one, or take one of these', 'column', headersOf(fit))
  const named: Preference = ({ header, unit }) => says.quantity(header) || unit
  const what = 'the quantity that cleared'
  const first = choose(table, cleared, [named, ({ unit }) => unit?.kind === 'amount' && unit.energy], 'column', what)
  // A bare "Accepted" beside "Volume (MWh)" may be a flag, and "Clearing" a price.
  if (!named(first) && fit.some(named) && !withinOrder(table, first, fit.filter(named)[0]))
    throw whichColumn(fit, 'column', what)
  const inPower = cleared.filter((column) => column !== first && column.unit?.kind === 'amount' && !column.unit.energy)
  return [first, ...inPower.slice(0, 1)]
}

/** What cleared is never more than was ordered, and is more than a column of 0 and 1. */
function withinOrder({ rows }: Table, cleared: Column, ordered: Column): boolean {
  const pairs = rows.map((row) => [cleared, ordered].map(({ index }) => plainNumber(row[index])))
  return !pairs.some(([part, whole]) => part > whole) && pairs.some(([part]) => part > 0 && part !== 1)
}

const SALE = /^(sell|sale|sold|verkauf|vente|venta|verkoop|매도)$/i
const REJECTED =
  /^(rejected|declined|cancell?ed|expired|(not |un)(cleared|accepted|executed|filled|matched)|abgelehnt|storniert|유찰)$/i
const PARTLY = /^(partial|partly|teil)/i

/** The share of a row's quantity that was bought, by the words beside it: all, or none if it was rejected. */
function boughtShare({ table, context }: Sheet, column: Column, row: number): number {
  const words = table.rows[row].filter((cell) => typeof cell === 'string' && !isNumber(cell)).map(String)
  const doubt = words.find((text) => SALE.test(text) || (PARTLY.test(text) && !isCleared(column)))
  if (doubt)
    throw ask(
      `${quote(doubt)} on ${table.place(row)} means that its ${quote(column.header)} is not what was bought. Give the quantity that was bought there.`,
      [],
    )
  const rejected = words.find((text) => REJECTED.test(text))
  if (!rejected || isCleared(column)) return 1
  note(context, `Rows that say ${quote(rejected)} count as nothing bought.`)
  return 0
}

export function quantityTrack(sheet: Sheet, column: Column): ReadTrack {
  const { table, columns, context } = sheet
  const values = columnValues(table, column, columns, context)
  // "Cleared" beside "Ordered (kWh)" is in kWh too.
  const beside = new Set(
    columns.flatMap((other) => (other.unit?.kind === 'amount' && !isPrice(other) ? other.unit : [])),
  )
  const stated = amountUnit(sheet, column, values) ?? (beside.size === 1 ? [...beside][0] : undefined)
  const unit = stated ?? AMOUNT_UNITS.filter(({ label }) => label === 'MWh')[0]
  context.reading.choices.units = UNITS
  context.reading.options.unit ??= unit.label
  const rate = (span: Span): number => {
    const value = values.numbers[span.row]
    if (!stated && span.end - span.start !== HOUR)
      throw ask(
        `${quote(column.header)} names no unit, and MW and MWh differ in periods that are not an hour long.`,
        ['unit'],
        unitAnswers(UNITS),
      )
    if (value < 0)
      throw ask(`${quote(column.header)} is negative on ${table.place(span.row)}. Give purchases as zero or more.`, [
        'column',
      ])
    const bought = value > 0 ? value * boughtShare(sheet, column, span.row) : value
    return (bought * unit.factor) / (unit.energy ? hoursOf(span) : 1)
  }
  return {
    table,
    column,
    ...values,
    holds: 'quantity',
    rate,
    phrase: `${quote(column.header)} ${unitPhrase(unit.label, stated !== undefined)}`,
  }
}
