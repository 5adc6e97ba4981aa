import { InputError } from '../../core/errors'
import { dig, isObject } from '../containers/json'
import { quote } from '../question'
import { typedNumber } from '../table/numbers'
import { toCell, type Cell, type Grid } from '../table/table'
import { parseStamp } from '../time/stamp'
import { Clock, DAY, HOUR } from '../time/zone'
import type { Provider } from './provider'

/** The best first: energy since the stamp before, energy since sunrise, and power at the stamp. */
const MEASURES = ['watt_hours_period', 'watt_hours', 'watts']

export const forecastSolar: Provider = {
  name: 'Forecast.Solar',
  fromJson(json, { options, site }) {
    const result = dig(json, 'result')
    if (result === undefined || (!dig(json, 'message', 'type') && !MEASURES.some((name) => dig(result, name))))
      return undefined
    const measure = MEASURES.find((name) => isObject(dig(result, name)))
    const points = measure && dig(result, measure)
    if (!measure || !isObject(points)) {
      const said = toCell(dig(json, 'message', 'text'))
      throw new InputError(
        `This answer of Forecast.Solar ${said ? `says ${quote(said)}` : 'does not say whether its numbers are W or Wh'}. Download the whole estimate.`,
      )
    }
    const zone = options.fileZone ?? String(toCell(dig(json, 'message', 'info', 'timezone')) ?? site.timeZone)
    return periods(Object.entries(points), measure, Clock.of(zone))
  },
  /** The CSV has no header: each line is a measure, a stamp and a number. */
  fromGrid({ rows }, { options, site }) {
    const measure = MEASURES.find((name) => rows.slice(0, 5000).some((row) => row[0] === name && parseStamp(row[1])))
    const points = rows
      .filter((row) => measure && row[0] === measure)
      .map((row): [string, Cell] => [String(row[1]), row[2]])
    return measure ? periods(points, measure, Clock.of(options.fileZone ?? site.timeZone)) : undefined
  },
}

/** Stamps run from sunrise to sunset at uneven distances. The nights between are filled with no sun. */
function periods(entries: [string, unknown][], measure: string, clock: Clock): Grid {
  const points = entries
    .map(([text, value]) => {
      const stamp = parseStamp(text)
      if (stamp?.date?.certain === undefined)
        throw new InputError(`${quote(text)} is not a time. Download the estimate again.`)
      const wall = stamp.date.certain + (stamp.clock ?? 0)
      const at = stamp.offset === undefined ? clock.dayStart(wall) : wall - stamp.offset * 60_000
      const cell = toCell(value)
      return { at, day: Math.floor((at + clock.offset(at)) / DAY) * DAY, cell, value: typedNumber(cell)?.point ?? NaN }
    })
    .sort((a, b) => a.at - b.at)
  const rows: Cell[][] = [['Start', 'End', 'Estimate (Wh)']]
  points.forEach(({ at, day, cell, value }, k) => {
    const before = points[k - 1]
    if (before?.day !== day) {
      if (value === 0 && at > clock.dayStart(day)) rows.push([clock.dayStart(day), at, 0])
    } else if (at - before.at <= HOUR) {
      const mean = (value + before.value) / 2
      const wh =
        measure === 'watts' ? (mean * (at - before.at)) / HOUR : measure === 'watt_hours' ? value - before.value : value
      rows.push([before.at, at, Number.isNaN(wh) ? (Number.isNaN(value) ? cell : null) : wh])
    }
    // A day that stops at a full hour with the sun still up was cut short.
    const sunset = at % (HOUR / 4) !== 0 || rows.at(-1)?.[2] === 0 || value === 0
    if (points[k + 1]?.day !== day && sunset) rows.push([at, clock.dayStart(day + DAY), 0])
  })
  return { rows, rowWord: 'entry' }
}
