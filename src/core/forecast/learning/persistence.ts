import { clamp, range, sum } from '../../numbers'
import { DEFAULT_PERSISTENCE } from '../forecast'
import type { Miss, MissDay } from './misses'

/** The default counts as so many days of history. */
const DEFAULT_DAYS = 3
const LEVELS = 4
/** At 1 a sampled day would never leave the rank in which it starts. */
const HIGHEST = 0.95

/** Each miss's rank, from −½ to ½, among those of its level. */
function ranksOf(past: MissDay[]): Map<Miss, number> {
  const all = past.flatMap(({ misses }) => misses.filter((miss) => miss !== undefined))
  const ranks = new Map<Miss, number>()
  for (const level of range(0, LEVELS)) {
    const group = all.filter((miss) => Math.min(LEVELS - 1, Math.floor(miss.level * LEVELS)) === level)
    group.sort((a, b) => a.miss - b.miss)
    group.forEach((miss, k) => ranks.set(miss, (k + 0.5) / group.length - 0.5))
  }
  return ranks
}

/** The correlation of the miss's rank from one hour to the next. An hour counts by the sun that is at stake in it. */
export function persistenceOf(past: MissDay[], slotsPerHour: number): number {
  const ranks = ranksOf(past)
  let [total, sumA, sumB, sumAA, sumBB, sumAB] = [0, 0, 0, 0, 0, 0]
  for (const { weight: dayWeight, misses } of past)
    misses.forEach((first, slot) => {
      const second = misses[(slot + slotsPerHour) % misses.length]
      if (!first || !second) return
      const weight = dayWeight * Math.min(first.clearMwh, second.clearMwh)
      const [a, b] = [ranks.get(first) ?? 0, ranks.get(second) ?? 0]
      total += weight
      sumA += weight * a
      sumB += weight * b
      sumAA += weight * a * a
      sumBB += weight * b * b
      sumAB += weight * a * b
    })
  const scale = Math.sqrt((total * sumAA - sumA ** 2) * (total * sumBB - sumB ** 2))
  if (!(scale > 0)) return DEFAULT_PERSISTENCE
  const days = sum(past.map(({ weight }) => weight))
  const seen = (total * sumAB - sumA * sumB) / scale
  return clamp((days * seen + DEFAULT_DAYS * DEFAULT_PERSISTENCE) / (days + DEFAULT_DAYS), 0, HIGHEST)
}
