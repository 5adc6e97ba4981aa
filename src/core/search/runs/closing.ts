import type { Band } from '../../model/level/band'

/** A convex cost of a closing level: `slopes[k]` holds from `levels[k]` up to `levels[k + 1]`. */
export interface Closing {
  levels: Float64Array
  slopes: Float64Array
}

/** The last band's fines less its worth, for levels up to `most`. */
export function closingOf({ fines = [], worth }: Band, most: number): Closing {
  const bends = worth?.bends ?? []
  const marks = [...fines, ...bends].map(({ at }) => at).filter((at) => at > 0 && at < most)
  const levels = Float64Array.from(new Set([0, ...marks, most])).sort()
  const slopes = levels.slice(0, -1).map((level) => {
    let slope = -(worth?.perUnit ?? 0)
    for (const { at, drop } of bends) if (level >= at) slope += drop
    for (const { side, at, perUnit } of fines)
      slope += side === 'under' ? -perUnit * Number(level < at) : perUnit * Number(level >= at)
    return slope
  })
  return { levels, slopes }
}

/** The cost above the least that it can be, with no slope steeper than `steepest`. */
export function closingCost({ levels, slopes }: Closing, level: number, steepest: number): number {
  let cost = 0
  for (let k = 0; k < slopes.length; k++) {
    const within = Math.max(levels[k], Math.min(levels[k + 1], level))
    const slope = slopes[k]
    cost += Math.min(steepest, Math.abs(slope)) * (slope > 0 ? within - levels[k] : levels[k + 1] - within)
  }
  return cost
}

/** What a unit nearer the best level would save. */
export function pullAt({ levels, slopes }: Closing, level: number): number {
  let pull = 0
  for (let k = 0; k < slopes.length; k++)
    if (slopes[k] > 0 ? level > levels[k] + 1e-6 : level < levels[k + 1] - 1e-6)
      pull = Math.max(pull, Math.abs(slopes[k]))
  return pull
}
