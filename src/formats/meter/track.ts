import { ask, quote } from '../question'
import type { Column } from '../series/columns'
import { amountUnit, isPlain, unitAnswers, unitPhrase } from '../series/stated-units'
import { hoursOf, type ReadTrack, type Sheet } from '../series/track'
import { columnValues } from '../series/values'
import { AMOUNT_UNITS, type AmountUnit } from '../table/units'
import { meterSays } from './words'

const UNITS = ['kW', 'kWh', 'MW', 'MWh']
const MW = AMOUNT_UNITS.filter(({ label }) => label === 'MW')[0]

export interface MeterTrack extends ReadTrack {
  unit: AmountUnit
}

/** A meter's column in MW. One without a unit of its own takes that of the column `like`. */
export function meterTrack(sheet: Sheet, column: Column, like?: MeterTrack): MeterTrack {
  const { table, columns, context } = sheet
  const values = columnValues(table, column, columns, context)
  context.reading.choices.units = UNITS
  const stated = amountUnit(sheet, column, values) ?? like?.unit
  // kW and kWh a quarter-hour differ by four, and both look plausible.
  const unit = stated ?? (isPlain(table, column) ? MW : undefined)
  if (!unit || unit.per)
    throw ask(
      `${quote(column.header)} names no unit of power or energy. Say which of ${UNITS.join(', ')} it is in.`,
      ['unit'],
      unitAnswers(UNITS),
    )
  context.reading.options.unit ??= unit.label
  if (unit.energy) refuseCounter(column, values.numbers)
  return {
    table,
    column,
    ...values,
    unit,
    holds: 'load',
    rate: (span) => (values.numbers[span.row] * unit.factor) / (unit.energy ? hoursOf(span) : 1),
    phrase: `${quote(column.header)} ${unitPhrase(unit.label, stated !== undefined)}`,
  }
}

/** A counter only ever goes one way, whichever end of the file is the newest. */
function refuseCounter({ header }: Column, numbers: Float64Array): void {
  const known = numbers.filter((value) => !Number.isNaN(value))
  const moves = known.slice(1).map((value, at) => Math.sign(value - known[at]))
  const [up, down] = [1, -1].map((sign) => moves.filter((move) => move === sign).length)
  const enough = meterSays.counter(header) ? 3 : Math.max(12, 0.3 * moves.length)
  if (Math.max(up, down) >= enough && Math.min(up, down) <= 0.002 * moves.length)
    throw ask(
      `${quote(header)} only ever counts up, so it holds the meter's readings. Export the energy of each period, or the power.`,
      [],
    )
}
