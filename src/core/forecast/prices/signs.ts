import { HOURS, SATURDAY, SUNDAY, WORKDAY, type Calendar } from './history'
import { byHour, levelOf, type Profiles } from './profiles'

/** What the regression reads. The first group is known from the last day alone; the second depends on the day ahead. */
export const SIGNS = [
  'last day',
  'level of the last day',
  'fall of the last day',
  'last price, early in the day',
  'last price, in the first hours',
  'level of the last day, early in the day',
  'last evening',
  'median of two weeks',
  'fast profile',
  'level of the fast profile',
  'slow profile',
  'level of the slow profile',
  'usual shape',
  'constant',
  'difference of the kind of day',
  'level of that difference',
  'difference of the other day of rest',
  'Saturday',
  'Sunday',
  'day before a day of rest',
  'night after a day of rest',
  'step at midnight',
  'last day, if of the same kind',
  'sun of the day',
  'sun of the last day',
] as const

export const COUNT = SIGNS.length
const FROM_LAST_DAY = SIGNS.indexOf('difference of the kind of day')

/** The day on which a forecast is made. Its signs are differences from the usual profile, in money. */
export interface Origin extends Profiles {
  signs: Float64Array
}

export interface Setting extends Calendar {
  /** The sun's forecast by day, as a share of its highest hour. */
  sun: Map<number, Float64Array>
}

const EARLY = byHour((hour) => Math.exp(-hour / 5))
const FIRST = byHour((hour) => Math.exp(-hour / 1.5))

function medianOf(days: Float64Array[]): Float64Array {
  const column = new Float64Array(days.length)
  return byHour((hour) => {
    for (let k = 0; k < days.length; k++) column[k] = days[k][hour]
    column.sort()
    return (column[(days.length - 1) >> 1] + column[days.length >> 1]) / 2
  })
}

export function originOf(profiles: Profiles, index: number, all: Profiles[]): Origin {
  const { usual, miss } = profiles
  const [last, fast, slow] = [profiles.last, profiles.fast, profiles.slow].map((each) =>
    byHour((hour) => each[hour] - usual[hour]),
  )
  const [lastLevel, fastLevel, slowLevel, usualLevel] = [last, fast, slow, usual].map(levelOf)
  const evening = (last[20] + last[21] + last[22] + last[23]) / 4
  const median = medianOf(all.slice(Math.max(0, index - 13), index + 1).map((each) => each.last))
  const signs = new Float64Array(HOURS * FROM_LAST_DAY)
  for (let hour = 0, at = 0; hour < HOURS; hour++) {
    signs[at++] = last[hour]
    signs[at++] = lastLevel
    signs[at++] = Math.min(0, last[hour])
    signs[at++] = last[23] * EARLY[hour]
    signs[at++] = last[23] * FIRST[hour]
    signs[at++] = lastLevel * EARLY[hour]
    signs[at++] = evening
    signs[at++] = median[hour] - usual[hour]
    signs[at++] = fast[hour]
    signs[at++] = fastLevel
    signs[at++] = slow[hour]
    signs[at++] = slowLevel
    signs[at++] = (usual[hour] - usualLevel) / 2
    signs[at++] = miss[WORKDAY][hour] / 2
  }
  return { ...profiles, signs }
}

/** One day as seen from an origin: price = base + scale × (weights · signs), hour by hour. */
export interface View {
  base: Float64Array
  scale: Float64Array
  signs: Float64Array
}

export const emptyView = (): View => ({
  base: new Float64Array(HOURS),
  scale: new Float64Array(HOURS),
  signs: new Float64Array(HOURS * COUNT),
})

/** Writes into `view`, since a fit looks at thousands of days. */
export function look(origin: Origin, day: number, { kindOf, sun }: Setting, view: View): View {
  const { usual, usualSun } = origin
  const kind = kindOf(day)
  const difference = origin.difference[kind]
  const other = origin.difference[kind === WORKDAY ? WORKDAY : SATURDAY + SUNDAY - kind]
  const level = levelOf(difference)
  const afterRest = Number(kindOf(day - 1) !== WORKDAY)
  const beforeRest = Number(kind === WORKDAY && kindOf(day + 1) !== WORKDAY)
  const step = usual[23] + origin.difference[kindOf(origin.day.number)][23] - usual[0] - difference[0]
  const alike = Number((kind === WORKDAY) === (kindOf(origin.day.number) === WORKDAY))
  const [sunThen, sunLast] = [sun.get(day), sun.get(origin.day.number)]
  const { base, scale, signs } = view
  for (let hour = 0, at = 0; hour < HOURS; hour++) {
    base[hour] = usual[hour] + difference[hour]
    scale[hour] = origin.miss[kind][hour]
    const per = 1 / scale[hour]
    for (let k = 0; k < FROM_LAST_DAY; k++) signs[at++] = origin.signs[hour * FROM_LAST_DAY + k] * per
    signs[at++] = difference[hour] * per
    signs[at++] = level * per
    signs[at++] = other[hour] * per
    signs[at++] = Number(kind === SATURDAY)
    signs[at++] = Number(kind === SUNDAY)
    signs[at++] = beforeRest
    signs[at++] = 2 * afterRest * EARLY[hour]
    signs[at++] = step * EARLY[hour] * per
    signs[at++] = alike * origin.signs[hour * FROM_LAST_DAY] * per
    signs[at++] = sunThen && usualSun ? 10 * (sunThen[hour] - usualSun[hour]) : 0
    signs[at++] = sunLast && usualSun ? 10 * (sunLast[hour] - usualSun[hour]) : 0
  }
  return view
}
