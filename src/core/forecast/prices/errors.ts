import { mean, range, sum } from '../../numbers'
import { randomOf } from '../scenarios'
import type { ClockDay } from './history'
import type { PriceModel } from './model'
import { byHour, levelOf, tame } from './profiles'
import { PRICE_TUNING } from './tuning'

/** How one past forecast went wrong on each of its days, in usual misses, with the day that it was wrong about. */
export type ErrorPath = { errors: Float64Array; day: ClockDay }[]

/** Fewer paths than this give ragged ranges, so more are blended from them. */
const FEWEST_PATHS = 60
/** In usual misses. One freak hour must not set the mean of all scenarios. */
const FREAK = 10

/** The errors of the latest past forecasts for these leads. A history shorter than the leads is gone round again. */
function pastPaths({ origins, expect }: PriceModel, leads: number[]): ErrorPath[] {
  const { errorPaths, widening, wideningDays } = PRICE_TUNING
  const longest = leads[leads.length - 1]
  const first = Math.min(4, origins.length - 6)
  const end = origins.length - longest - first >= 20 ? origins.length - longest : origins.length - 1
  return range(Math.max(first, end - errorPaths), end).map((start) =>
    leads.map((lead) => {
      const at = first + 1 + ((start + lead - first - 1) % (origins.length - first - 1))
      const { day } = origins[at]
      const wider = widening * (1 + (wideningDays * (2 + Math.min(lead, 7))) / origins.length)
      const { hours, scale } = expect(origins[Math.max(first, at - lead)], day.number)
      return { day, errors: byHour((hour) => wider * tame((day.hours[hour] - hours[hour]) / scale[hour], FREAK)) }
    }),
  )
}

function centred(paths: ErrorPath[]): ErrorPath[] {
  const centres = paths[0].map((_, k) => byHour((hour) => mean(paths.map((path) => path[k].errors[hour]))))
  return paths.map((path) =>
    path.map(({ day, errors }, k) => ({ day, errors: byHour((hour) => errors[hour] - centres[k][hour]) })),
  )
}

/** Adds paths that are mostly one real path and partly another. The shares keep the spread and the ties between hours. */
function blended(paths: ErrorPath[], count: number, random: () => number): ErrorPath[] {
  const more = range(paths.length, count).map((k) => {
    const own = k % paths.length
    const other = paths[(own + 1 + Math.floor(random() * (paths.length - 1))) % paths.length]
    const angle = (random() < 0.5 ? -1 : 1) * (0.3 + 0.5 * random())
    const [most, part] = [Math.cos(angle), Math.sin(angle)]
    return paths[own].map(({ day, errors }, at) => ({
      day,
      errors: byHour((hour) => most * errors[hour] + part * other[at].errors[hour]),
    }))
  })
  return more.length ? centred([...paths, ...more]) : paths
}

/** `all` give the ranges, whatever the seed. `drawn` are spread evenly from cheap paths to dear ones, and shuffled. */
export function errorPathsOf(
  model: PriceModel,
  leads: number[],
  count: number,
  seed: number,
): { all: ErrorPath[]; drawn: ErrorPath[] } {
  const past = centred(pastPaths(model, leads))
  const all = blended(past, FEWEST_PATHS, randomOf(0, 'build'))
  const random = randomOf(seed, 'train')
  const ranked = (count > all.length ? blended(past, count, random) : all)
    // The first day, which is bid for, counts most.
    .map((path) => ({ path, level: sum(path.map(({ errors }, k) => levelOf(errors) / (k + 1) ** 2)) }))
    .sort((a, b) => a.level - b.level)
  const edge = (k: number): number => Math.floor((k * ranked.length) / count)
  const drawn = range(0, count)
    .map((k) => ({ ...ranked[edge(k) + Math.floor(random() * (edge(k + 1) - edge(k)))], place: random() }))
    .sort((a, b) => a.place - b.place)
  return { all, drawn: drawn.map(({ path }) => path) }
}
