import type { Answer } from '../../contract/reading'
import type { SolarSeries } from '../../core/forecast/forecast'
import { range, round, sum } from '../../core/numbers'
import { ask, quote } from '../question'
import { note } from '../table/table'
import { AMOUNT_UNITS, type AmountUnit } from '../table/units'
import { says } from '../table/words'
import type { Span, Timeline } from '../time/timeline'
import { isCapacity, namedColumn, type Column } from './columns'
import { cutDay, spansOn, type Extent } from './cut'
import { quantilesOf } from './quantiles'
import { amountUnit, isPlain, unitAnswers, unitPhrase } from './stated-units'
import { hoursOf, type ReadTrack, type Sheet } from './track'
import { columnValues } from './values'

const DEFAULT_IRRADIANCE_FACTOR = 0.85

/** Clouds' edges and cold days lift panels a little over their peak. Beyond this multiple, the file is misread. */
const FAR_ABOVE_PEAK = 1.3
/** For a site that states no peak: more than any park on a factory's ground. */
const LARGEST_PARK_MW = 1000

const MW = AMOUNT_UNITS.filter(({ label }) => label === 'MW')[0]

export interface SolarTrack extends ReadTrack {
  unit: AmountUnit
  unitStated: boolean
}

/** This site's solar power in MW. A quantile without a unit of its own takes that of the central forecast, `like`. */
export function solarTrack(sheet: Sheet, column: Column, like?: SolarTrack): SolarTrack {
  const { table, columns, context } = sheet
  const values = columnValues(table, column, columns, context)
  const stated = amountUnit(sheet, column, values)
  const unit = stated ?? like?.unit ?? MW
  const { reading } = context
  reading.options.unit ??= unit.label
  reading.choices.units = [...new Set(['W', 'kW', 'MW', 'Wh', 'kWh', 'MWh', 'W/m²', 'kW/kWp', reading.options.unit])]
  const scale = scaleToSite(sheet, unit)
  const rate = (span: Span): number =>
    (values.numbers[span.row] * unit.factor * scale.at(span.row)) / (unit.energy ? hoursOf(span) : 1)
  const unitStated = stated !== undefined || isPlain(table, column)
  const phrase = `${unitPhrase(unit.label, unitStated)}${scale.phrase}`
  return { table, column, ...values, holds: 'sun', unit, unitStated, rate, phrase }
}

function scaleToSite(
  { table, columns, context }: Sheet,
  unit: AmountUnit,
): { at(row: number): number; phrase: string } {
  const { options, site, reading, kind } = context
  const peak = (): number => {
    if (site.pv) return site.pv.peakMw
    throw ask(
      "These values must be scaled to the site's solar panels, but the site has none. Enter their peak power (pv.peakMw) first.",
      [],
    )
  }
  if (unit.per === 'peak') return { at: peak, phrase: `, times the site's ${peak()} MWp` }
  if (unit.per === 'area') {
    const factor = (reading.options.irradianceFactor = options.irradianceFactor ?? DEFAULT_IRRADIANCE_FACTOR)
    return { at: () => peak() * factor, phrase: `, as ${peak()} MWp × irradiance / 1000 W/m² × ${factor}` }
  }
  // Over years a park grows, so a history follows its capacity column unasked.
  const usual =
    kind === 'history' && table.hints.provider && !options.sourcePeakMw ? columns.find(isCapacity) : undefined
  const { capacityColumn: wanted } = options
  const capacity =
    wanted === undefined ? usual : wanted === 'none' ? undefined : namedColumn(columns, wanted, 'capacityColumn')
  if (capacity) {
    const { numbers } = columnValues(table, capacity, columns, context)
    const inHeader = /(?<![a-z])([km]?)wp?(?![a-z])/i.exec(capacity.header)?.[1].toLowerCase()
    const toMw = inHeader === undefined ? unit.factor : inHeader === 'm' ? 1 : inHeader === 'k' ? 1e-3 : 1e-6
    reading.options.capacityColumn = capacity.header
    return {
      at: (row) => (numbers[row] > 0 ? peak() / (numbers[row] * toMw) : NaN),
      phrase: `, scaled from ${quote(capacity.header)} to the site's ${peak()} MWp`,
    }
  }
  const source = options.sourcePeakMw ?? (site.pv && table.hints.sourcePeakMw)
  if (!source) return { at: () => 1, phrase: '' }
  reading.options.sourcePeakMw = source
  return { at: () => peak() / source, phrase: `, scaled from a park of ${source} MWp to the site's ${peak()} MWp` }
}

const ceilingMw = ({ context }: Sheet): number => FAR_ABOVE_PEAK * (context.site.pv?.peakMw || LARGEST_PARK_MW)

/** Looks at the whole file, because a dull day in kW would pass for a bright one in MW. */
export function checkScale(sheet: Sheet, track: SolarTrack, { spans }: Timeline): void {
  const { site, options } = sheet.context
  if (!track.unitStated && says.energy(track.column.header) && hoursOf(spans[0]) !== 1)
    throw ask(
      `${quote(track.column.header)} names no unit. It may be energy in each period or mean power, and the two differ here.`,
      ['unit'],
      unitAnswers(['kWh', 'MWh', 'kW', 'MW']),
    )
  const rates = spans.map(track.rate).filter((rate) => rate > 0)
  const highest = rates.reduce((top, rate) => Math.max(top, rate), 0)
  if (rates.filter((rate) => rate > ceilingMw(sheet)).length > 0.05 * rates.length)
    questionPeak(sheet, track, highest, '')
  if (site.pv && rates.length && highest < 0.005 * site.pv.peakMw && !options.sourcePeakMw)
    note(
      sheet.context,
      `The output never passes ${Number(highest.toPrecision(2))} MW, next to nothing for ${site.pv.peakMw} MWp. Check the unit, or give the peak power of the park that the file is for.`,
    )
}

function questionPeak(sheet: Sheet, { unit, column }: SolarTrack, highestMw: number, when: string): void {
  const { site, options, reading } = sheet.context
  if (options.abovePeak) return void (reading.options.abovePeak = options.abovePeak)
  const fits = (other: AmountUnit): boolean => {
    const share = (highestMw * other.factor) / unit.factor / ceilingMw(sheet)
    return other.per === unit.per && share <= 1 && share > 0.001
  }
  const answers: Answer[] = [
    ...sheet.columns
      .filter(isCapacity)
      .map(({ header }) => ({ label: `Scale by ${header}`, options: { capacityColumn: header } })),
    ...unitAnswers(AMOUNT_UNITS.filter(fits).map(({ label }) => label)),
    { label: 'The values are right', options: { abovePeak: 'accept' } },
  ]
  const limit = site.pv ? `the site's peak of ${site.pv.peakMw} MW` : 'the peak of any site'
  throw ask(
    `Read in ${unit.label}, ${quote(column.header)} reaches ${round(highestMw, 2)} MW${when}, far above ${limit}. The unit may be another, or the file may be for a larger park.`,
    ['unit', 'sourcePeakMw', ...(answers[0].options?.capacityColumn ? (['capacityColumn'] as const) : []), 'abovePeak'],
    answers,
  )
}

/** One day in MWh a step. An inverter's small draw at night counts as no sun. */
export function solarDay(sheet: Sheet, timeline: Timeline, track: SolarTrack, date: string, extent?: Extent): number[] {
  const { context } = sheet
  const mwh = cutDay(timeline, track, date, context, extent)
  const [lowestMw, highestMw] = [Math.min(...mwh), Math.max(...mwh)].map(
    (value) => (value * 60) / context.site.stepMinutes,
  )
  if (highestMw > ceilingMw(sheet)) questionPeak(sheet, track, highestMw, ` on ${date}`)
  if (lowestMw < -0.05 * (context.site.pv?.peakMw || highestMw)) {
    const row = spansOn(timeline, date, context).find((span) => track.rate(span) <= lowestMw + 1e-6)?.row ?? 0
    throw ask(
      `${quote(track.column.header)} is negative on ${date} (${quote(track.table.rows[row][track.column.index])} on ${track.table.place(row)}). Solar output is zero or more: correct it, or choose another column.`,
      ['column'],
    )
  }
  if (
    inTheNight(mwh, context.site.stepMinutes) > 0.2 * sum(mwh) &&
    !extent?.mayEndEarly &&
    !isPlain(track.table, track.column)
  )
    note(context, 'Much of the sun falls between 22:00 and 04:00. Check the time zone of the file.')
  if (lowestMw < 0) note(context, 'Small negative values count as no sun.')
  return mwh.map((value) => Math.max(0, value))
}

const inTheNight = (mwh: number[], stepMinutes: number): number =>
  sum([...mwh.slice(0, 240 / stepMinutes), ...mwh.slice(-120 / stepMinutes)])

export interface Forecast {
  central: SolarTrack
  phrase: string
  day(timeline: Timeline, date: string, extent?: Extent): SolarSeries
}

/** A central forecast with the P10 and P90, or the nine deciles, that belong to it. */
export function forecastOf(sheet: Sheet, column: Column, like?: SolarTrack): Forecast {
  const central = solarTrack(sheet, column, like)
  const found = quantilesOf(column, sheet.columns)
  const complete = range(1, 10).every((decile) => found.has(decile))
  const wanted = complete ? range(1, 10) : found.has(1) && found.has(9) ? [1, 9] : []
  if (!wanted.length && [...found.keys()].some((decile) => decile !== 5))
    note(sheet.context, 'The spread in the file is not used, because it lacks P10 or P90.')
  const tracks = wanted.map((decile) => solarTrack(sheet, found.get(decile) ?? column, central))
  return {
    central,
    phrase: `${quote(column.header)}${complete ? ' with all nine deciles' : wanted.length ? ' with its P10 and P90' : ''}`,
    day(timeline, date, extent) {
      const value = solarDay(sheet, timeline, central, date, extent)
      const bands = tracks.map((track) => solarDay(sheet, timeline, track, date, extent))
      if (!bands.length) return { value }
      const spread = { value, p10: bands[0], p90: bands[bands.length - 1] }
      return complete ? { ...spread, deciles: value.map((_, t) => bands.map((band) => band[t])) } : spread
    },
  }
}
