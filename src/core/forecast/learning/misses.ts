import { range } from '../../numbers'
import { forecastBasis, missOf, recentLevel, skyBasis, type Basis, type Source } from './basis'
import { YEAR_DAYS, type SunRecord } from './record'
import { MEMORY, SKY } from './tuning'

export interface Miss extends Pick<Basis, 'clearMwh' | 'level'> {
  miss: number
}

/** A past day's misses by slot, and how much the day counts. */
export interface MissDay {
  weight: number
  misses: (Miss | undefined)[]
}

/** The days before `day` that can be judged as it will be: the last months, and the same season in earlier years. */
export function pastMisses(record: SunRecord, day: number, source: Source, gap: number): MissDay[] {
  const ages = [
    ...range(1, MEMORY.days + 1).map((age) => ({ age, weight: 0.5 ** (age / MEMORY.halfLifeDays) })),
    ...range(1, MEMORY.years + 1).flatMap((year) =>
      range(-MEMORY.daysAroundYearAgo, MEMORY.daysAroundYearAgo + 1).map((off) => ({
        age: year * YEAR_DAYS + off,
        weight: MEMORY.weightPerYear ** year,
      })),
    ),
  ]
  return ages.flatMap(({ age, weight }) => {
    const misses = missesOf(record, day - age, source, gap)
    return misses?.some(Boolean) ? [{ weight, misses }] : []
  })
}

function missesOf(record: SunRecord, day: number, source: Source, gap: number): MissDay['misses'] | undefined {
  const past = record.at(day)
  if (!past) return undefined
  const { actual, forecast } = past
  const sky = record.clearSky(day)
  const judged = (basis: Basis | undefined, slot: number): Miss | undefined =>
    basis && { clearMwh: basis.clearMwh, level: basis.level, miss: missOf(basis, actual[slot]) }
  if (source === 'measurements') {
    const level = recentLevel(record, day, gap)
    return sky?.map((clearMwh, slot) => judged(skyBasis(clearMwh, level), slot))
  }
  if (!forecast || (source === 'band' && !forecast.p10)) return undefined
  return actual.map((_, slot) => judged(forecastBasis(forecast, slot, sky?.[slot] ?? 0, source), slot))
}

/** No day older than this has a bearing on what is learnt: the oldest that is judged needs its own clear sky. */
export const LONGEST_MEMORY_DAYS = (MEMORY.years + 1) * YEAR_DAYS + MEMORY.daysAroundYearAgo + SKY.daysAroundYearAgo
