import type { LivingLp } from './living-lp'
import { isBroken, useOf, type Exclusion, type Solution } from './program'

export interface BranchLimits {
  /** Linear programs to solve. Without a cutoff the first dive is always finished. */
  nodes: number
  /** Only solutions under this count. */
  cutoff?: number
  /** Each new solution must beat the last by this much. */
  gap?: number
  /** Take first the side that these values lie on, so the first solution is no worse than they are. */
  hint?: ArrayLike<number>
  /** The exclusions to keep. Left out, all of the program's. */
  exclusions?: readonly Exclusion[]
}

type Change = readonly [index: number, lower: number, upper: number]

/** A search that is still without a solution after this many more nodes gives up. */
const DIVE_NODES = 400

/**
 * Depth-first branch and bound on a living LP, within its present bounds, which it leaves as they were. It has no
 * cuts and no set-up cost: right for a few open choices around a known plan, wrong for a whole day from nothing.
 */
export function branch(
  lp: LivingLp,
  { nodes, cutoff = Infinity, gap = 1e-6, hint, exclusions = lp.program.exclusions }: BranchLimits,
): Solution | undefined {
  let best: Solution | undefined
  let ceiling = cutoff
  let left = nodes
  const spent = (): boolean => left <= (ceiling < Infinity ? 0 : -DIVE_NODES)

  function visit(): void {
    left--
    const objective = lp.solve()
    if (objective >= ceiling) return
    const { values } = lp.solution()
    const sides = integerSides(lp, values, hint) ?? exclusionSides(lp, exclusions, values, hint)
    if (!sides) {
      best = { objective, values }
      ceiling = objective - gap
      return
    }
    for (const side of sides) {
      if (spent() || objective >= ceiling) return
      const undo = side.map(([index]): Change => [index, lp.lower[index], lp.upper[index]])
      for (const change of side) lp.setBounds(...change)
      visit()
      for (const change of undo) lp.setBounds(...change)
    }
  }

  visit()
  return best
}

function integerSides(lp: LivingLp, values: Float64Array, hint?: ArrayLike<number>): Change[][] | undefined {
  let index = -1
  let furthest = 1e-7
  for (const candidate of lp.program.integers) {
    const distance = Math.abs(values[candidate] - Math.round(values[candidate]))
    if (distance > furthest && lp.lower[candidate] < lp.upper[candidate]) [index, furthest] = [candidate, distance]
  }
  if (index < 0) return undefined
  const below = Math.floor(values[index])
  const sides: Change[][] = [[[index, lp.lower[index], below]], [[index, below + 1, lp.upper[index]]]]
  return (hint?.[index] ?? values[index]) - below > 0.5 ? sides.reverse() : sides
}

function exclusionSides(
  lp: LivingLp,
  exclusions: readonly Exclusion[],
  values: Float64Array,
  hint?: ArrayLike<number>,
): Change[][] | undefined {
  const broken = exclusions.find((pair) => isBroken(pair, values))
  if (!broken) return undefined
  const leaning = (of: ArrayLike<number>): number => useOf(broken[0], of) - useOf(broken[1], of)
  const [first, second, chain] = broken
  const following = chain && exclusions.slice(exclusions.indexOf(broken)).filter((pair) => pair[2] === chain)
  const seconds = following?.flatMap((pair) => pair[1]) ?? second
  // A dive that keeps a chain's second group must then keep it in every step before, whatever that costs.
  const keepsFirst = chain || ((hint && leaning(hint)) || leaning(values)) > 0
  return (keepsFirst ? [seconds, first] : [first, seconds])
    .filter((group) => group.every((index) => lp.lower[index] === 0))
    .map((group) => group.map((index): Change => [index, 0, 0]))
}
