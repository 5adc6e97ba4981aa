import { HOURS, WORKDAY, type Calendar, type ClockDay } from './history'
import { PRICE_TUNING } from './tuning'

/** What the prices up to and including one day say, hour by hour. Profiles are those of a working day. */
export interface Profiles {
  day: ClockDay
  /** The day itself, with its spikes tamed. */
  last: Float64Array
  fast: Float64Array
  usual: Float64Array
  slow: Float64Array
  /** By kind of day: its difference from a working day, and how far prices usually lie from their profile. */
  difference: Float64Array[]
  miss: Float64Array[]
  /** The running mean of the sun's forecast. */
  usualSun?: Float64Array
}

const KINDS = [0, 1, 2]

export function byHour(value: (hour: number) => number): Float64Array {
  const values = new Float64Array(HOURS)
  for (let hour = 0; hour < HOURS; hour++) values[hour] = value(hour)
  return values
}

export function levelOf(values: Float64Array): number {
  let total = 0
  for (let hour = 0; hour < HOURS; hour++) total += values[hour]
  return total / HOURS
}

/** Sums of days by their kind, in which older days fade. */
class Fading {
  readonly sums = KINDS.map(() => new Float64Array(HOURS))
  readonly weights = KINDS.map(() => 0)

  constructor(private readonly halfLifeDays: number) {}

  get weight(): number {
    return this.weights[0] + this.weights[1] + this.weights[2]
  }

  add(values: Float64Array, kind: number, daysLater: number): void {
    // However long a gap, what came before it is the best that there is.
    const kept = 0.5 ** (Math.min(daysLater, 14) / this.halfLifeDays)
    for (const each of KINDS) {
      const sums = this.sums[each]
      for (let hour = 0; hour < HOURS; hour++) sums[hour] = kept * sums[hour] + (each === kind ? values[hour] : 0)
      this.weights[each] = kept * this.weights[each] + Number(each === kind)
    }
  }

  /** The mean of all days, each less the difference of its kind. */
  mean(difference?: Float64Array[]): Float64Array {
    const { sums, weights, weight } = this
    return byHour((hour) => {
      const apart = difference ? weights[1] * difference[1][hour] + weights[2] * difference[2][hour] : 0
      return (sums[0][hour] + sums[1][hour] + sums[2][hour] - apart) / weight
    })
  }
}

function differences({ sums, weights }: Fading): Float64Array[] {
  const share = weights[WORKDAY] ? PRICE_TUNING.weekendShare : 0
  return KINDS.map((kind) =>
    byHour((hour) =>
      share && weights[kind] ? share * (sums[kind][hour] / weights[kind] - sums[WORKDAY][hour] / weights[WORKDAY]) : 0,
    ),
  )
}

/** One hour of one kind of day has few misses to go by, so it leans on its neighbours and on the other days. */
function usualMisses(misses: Fading, floor: number): Float64Array[] {
  const all = misses.mean()
  const level = levelOf(all)
  const [work, rest] = [[0], [1, 2]].map(([one, other]) => {
    const { sums, weights } = misses
    const own = byHour(
      (hour) =>
        (sums[one][hour] + (other ? sums[other][hour] : 0) + 6 * all[hour]) /
        (weights[one] + (other ? weights[other] : 0) + 6),
    )
    const near = (hour: number): number => own[Math.max(0, hour - 1)] + own[Math.min(HOURS - 1, hour + 1)]
    return byHour((hour) => Math.max(floor, 0.35 * own[hour] + 0.175 * near(hour) + 0.3 * level))
  })
  return [work, rest, rest]
}

/** Leaves small values as they are, and lets large ones grow as their logarithm. */
export const tame = (value: number, scale: number): number => scale * Math.asinh(value / scale)

/** The profiles after each of the days. */
export function profilesOf(days: ClockDay[], { kindOf }: Calendar, sun: Map<number, Float64Array>): Profiles[] {
  const { fastDays, usualDays, slowDays, missDays, spike } = PRICE_TUNING
  const [fast, usual, slow, misses, suns] = [fastDays, usualDays, slowDays, missDays, usualDays].map(
    (days) => new Fading(days),
  )
  const size = days.reduce((total, { hours }) => total + levelOf(hours.map(Math.abs)), 0) / days.length
  const floor = 1e-4 * size || 1e-9
  // The first days have no profile to miss, so the changes within the first weeks stand in.
  const opening = days.slice(0, 14)
  for (let k = 1; k < opening.length; k++)
    misses.add(
      byHour((hour) => Math.abs(opening[k].hours[hour] - opening[k - 1].hours[hour])),
      kindOf(opening[k].number),
      7,
    )

  const all: Profiles[] = []
  for (const day of days) {
    const before = all.at(-1)
    const [kind, later] = [kindOf(day.number), before ? day.number - before.day.number : 0]
    let tamed = day.hours
    if (before) {
      const expected = byHour((hour) => before.usual[hour] + before.difference[kind][hour])
      tamed = byHour((hour) => expected[hour] + tame(day.hours[hour] - expected[hour], spike * before.miss[kind][hour]))
      misses.add(
        byHour((hour) => Math.abs(tamed[hour] - expected[hour])),
        kind,
        later,
      )
    }
    for (const profile of [fast, usual, slow]) profile.add(tamed, kind, later)
    const sunToday = sun.get(day.number)
    if (sunToday) suns.add(sunToday, WORKDAY, later)
    const difference = differences(slow)
    all.push({
      day,
      last: byHour((hour) => tamed[hour] - difference[kind][hour]),
      fast: fast.mean(difference),
      usual: usual.mean(difference),
      slow: slow.mean(difference),
      difference,
      miss: usualMisses(misses, floor),
      usualSun: suns.weight ? suns.mean() : undefined,
    })
  }
  return all
}
