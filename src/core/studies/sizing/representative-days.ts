import type { SunDay } from '../../forecast/learning/sun-day'
import { mean, range, sum } from '../../numbers'
import { meansInSteps } from '../../market/prices'
import type { Past } from '../past-days'

const SEASONS = 4
const ROUNDS = 3

/** The days in their order, in `count` parts as equal as can be. */
function partsOf(days: readonly SunDay[], count: number): SunDay[][] {
  const edge = (k: number): number => Math.round((k * days.length) / count)
  return range(0, count).map((k) => days.slice(edge(k), edge(k + 1)))
}

/** `count` groups of days that are alike in season and sun: each quarter of the days, from dullest to brightest. */
function groupsOf(days: readonly SunDay[], count: number): SunDay[][] {
  const ranked = partsOf(days, SEASONS).flatMap((season) => season.sort((a, b) => sum(a.actualMwh) - sum(b.actualMwh)))
  return partsOf(ranked, count)
}

/** What a day's cost and a size's saving hang on: its sun, its price, the swing for a battery, and the sun's worth. */
function traitsOf({ actualMwh }: SunDay, dayPrices: number[]): number[] {
  const prices = meansInSteps(dayPrices, actualMwh.length)
  const worth = sum(actualMwh.map((mwh, t) => mwh * prices[t]))
  return [sum(actualMwh), mean(prices), Math.max(...prices) - Math.min(...prices), worth]
}

/** Each day's traits as distances from their mean over all days, in standard deviations. */
function deviationsOf(days: readonly SunDay[], prices: Record<string, number[]>): Map<SunDay, number[]> {
  const traits = days.map((day) => traitsOf(day, prices[day.date]))
  const columns = traits[0].map((_, k) => {
    const usual = mean(traits.map((row) => row[k]))
    const gaps = traits.map((row) => row[k] - usual)
    const spread = Math.sqrt(mean(gaps.map((gap) => gap ** 2)))
    return gaps.map((gap) => (spread > 1e-6 ? gap / spread : 0))
  })
  return new Map(days.map((day, at) => [day, columns.map((column) => column[at])]))
}

/** The two days, one of each group, whose deviations best cancel those of the days that are `kept`. */
function bestPair(groups: SunDay[][], kept: SunDay[], deviations: Map<SunDay, number[]>): SunDay[] {
  const rest = deviations.get(groups[0][0])!.map((_, k) => sum(kept.map((day) => deviations.get(day)![k])))
  let best = { pair: [groups[0][0], groups[1][0]], distance: Infinity }
  for (const first of groups[0])
    for (const second of groups[1]) {
      const [a, b] = [deviations.get(first)!, deviations.get(second)!]
      const distance = sum(rest.map((gap, k) => (gap + a[k] + b[k]) ** 2))
      if (distance < best.distance) best = { pair: [first, second], distance }
    }
  return best.pair
}

/** One day from each group: its middle one, or with market `prices`, those that together are most like all the days. */
export function representative(days: readonly SunDay[], count: number, prices?: Past['prices']): SunDay[] {
  if (days.length <= count) return [...days]
  const groups = groupsOf(days, count)
  const chosen = groups.map((group) => group[Math.floor(group.length / 2)])
  if (!prices) return chosen
  const deviations = deviationsOf(days, prices)
  // Two days change at once: one alone can seldom mend the price without spoiling the sun.
  for (let round = 0; round < ROUNDS; round++)
    for (const i of range(0, count))
      for (const j of range(i + 1, count)) {
        const kept = chosen.filter((_, at) => at !== i && at !== j)
        const [first, second] = bestPair([groups[i], groups[j]], kept, deviations)
        chosen[i] = first
        chosen[j] = second
      }
  return chosen
}
