// What silos and the battery share: a level that stays in a band, and money that steers it.
import { sum } from '../../numbers'
import type { Horizon } from '../../time/horizon'
import { worthAt, type LevelWorth } from '../worth'

/** A penalty for each unit that a level lies on one side of a mark. */
export interface Fine {
  side: 'under' | 'over'
  at: number
  perUnit: number
  /** The mark is the level's own limit. This names the reading that left it outside. Once back, it may not leave again. */
  recovers?: symbol
}

/** A level's bounds at the end of a step, and the reading that replaces the level at its start. */
export interface Band {
  low: number
  high: number
  reading?: number
  fines?: Fine[]
  worth?: LevelWorth
}

/** Fines, in multiples of the dearest way to come by a unit. All lie under that of a shortfall, which is 50. */
export const FINES = {
  /** For each hour outside the limits: leaving them for a few hours never pays. */
  outsideHour: 0.25,
  outsideMidnight: 5,
  target: 5,
  /** More than a negative price pays for making it. */
  unordered: 2,
  /** Today's deliveries come before later ones. */
  laterDelivery: 25,
}

interface Level {
  low: number
  high: number
  opening: number
  readings: (number | undefined)[]
  /** The dearest way to come by a unit. */
  unitCost: number
}

/** A reading outside the limits is taken as it is: the band widens to it, and fines bring the level back. */
export function bandsOf({ low, high, opening, readings, unitCost }: Level, horizon: Horizon): Band[] {
  let level = opening
  let recovers = Symbol()
  return horizon.days.flatMap(({ from, to }, day) =>
    readings.slice(from, to).map((reading, k): Band => {
      if (reading !== undefined) [level, recovers] = [reading, Symbol()]
      const band = { low: Math.min(low, level), high: Math.max(high, level), reading }
      if (level >= low && level <= high) return band
      // Halved each day, so that no wait adds up to a shortfall.
      const weight =
        (FINES.outsideHour * horizon.stepHours + (from + k === to - 1 ? FINES.outsideMidnight : 0)) / 2 ** day
      const mark = level < low ? ({ side: 'under', at: low } as const) : ({ side: 'over', at: high } as const)
      return { ...band, fines: [{ ...mark, perUnit: weight * unitCost, recovers }] }
    }),
  )
}

interface Closing {
  target?: number
  worth?: LevelWorth
  unitCost: number
}

/** The same bands, with what steers the level at the end of the last. */
export function closedBands(bands: Band[], { target, worth, unitCost }: Closing): Band[] {
  const last = bands[bands.length - 1]
  const fine = (side: Fine['side'], at: number | undefined, factor: number): Fine[] =>
    at === undefined || (side === 'under' && at <= 0) ? [] : [{ side, at, perUnit: factor * unitCost }]
  const fines = [
    ...(last.fines ?? []),
    ...fine('under', target, FINES.target),
    ...fine('under', worth?.floor, FINES.laterDelivery),
    ...fine('over', worth?.ceiling, FINES.unordered),
  ]
  return [...bands.slice(0, -1), { ...last, fines, worth }]
}

export const beyond = ({ side, at }: Fine, level: number): number =>
  Math.max(0, side === 'under' ? at - level : level - at)

/** A solver's dust is not fined. */
export const finesOf = ({ fines = [] }: Band, level: number): number =>
  sum(fines.map((fine) => (beyond(fine, level) > 1e-6 ? fine.perUnit * beyond(fine, level) : 0)))

export const worthOf = ({ worth }: Band, level: number): number => (worth ? worthAt(worth, level) : 0)

/** The limits in force for a level that begins the step at `opening`: the widened ones only while it is outside. */
export function limitsFrom({ low, high, fines = [] }: Band, opening: number): { low: number; high: number } {
  const back = fines.find((fine) => fine.recovers && beyond(fine, opening) <= 1e-6)
  return { low: back?.side === 'under' ? back.at : low, high: back?.side === 'over' ? back.at : high }
}
