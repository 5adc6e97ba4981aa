import { ask } from '../question'
import { HOUR, MINUTE } from './zone'

/** So many equal distances in a row are a rhythm, and not a few missing rows. */
const RHYTHM = 6
const COARSEST = 6 * HOUR

/**
 * The length of each period, for spans sorted by stamp whose `end` is `NaN` where the file states none. A row never
 * stretches over a missing one: it lasts as long as the rows around it.
 */
export function periodLengths(
  spans: { start: number; end: number }[],
  atEnd: boolean,
): { each: number[]; phrase: string } {
  const stamps = [...new Set(spans.map(({ start }) => start))]
  if (atEnd) stamps.reverse()
  const distances = stamps.slice(1).map((stamp, at) => Math.abs(stamp - stamps[at]))
  const stated = spans.map(({ start, end }) => end - start).filter((length) => length > 0)
  const usual = commonest(stated.length > spans.length / 2 ? stated : distances)
  if (usual === undefined) throw ask('The file has one time only. It needs a value for every period of the day.', [])
  if (usual > COARSEST && !stated.length)
    throw ask(`The rows are ${usual / HOUR} hours apart. Use a file with a value for every hour or quarter-hour.`, [])

  const lengthAt = new Map<number, number>()
  let rhythm: number | undefined
  const isRhythm = (from: number): boolean =>
    // A coarser rhythm than an hour is trusted only if it is the file's own: else every other row is missing.
    (distances[from] === usual || distances[from] <= HOUR) &&
    distances.slice(from, from + RHYTHM).filter((distance) => distance === distances[from]).length === RHYTHM
  stamps.forEach((stamp, at) => {
    if (distances[at] !== rhythm && isRhythm(at)) rhythm = distances[at]
    lengthAt.set(stamp, Math.min(distances[at] ?? Infinity, rhythm ?? usual))
  })
  const each = spans.map(({ start, end }) => (end > start ? end - start : (lengthAt.get(start) ?? usual)))
  return { each, phrase: `${describe(each)} periods` }
}

function tally(lengths: number[]): [number, number][] {
  const counts = new Map<number, number>()
  for (const length of lengths) counts.set(length, (counts.get(length) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])
}

const commonest = (lengths: number[]): number | undefined => tally(lengths)[0]?.[0]

function describe(lengths: number[]): string {
  const name = (length: number): string =>
    length === HOUR ? 'hourly' : length % HOUR === 0 ? `${length / HOUR}-hour` : `${Math.round(length / MINUTE)}-minute`
  const common = tally(lengths).filter(
    ([length, count], at) => at === 0 || (count >= RHYTHM && length % (5 * MINUTE) === 0),
  )
  return common
    .slice(0, 2)
    .map(([length]) => name(length))
    .join(' and ')
}
