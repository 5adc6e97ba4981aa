import { range } from '../../numbers'
import { ANNEALING } from '../../tuning'
import { Walker, type Found } from './walker'
import type { Lane, Works } from './works'

export interface Annealing {
  moves: number
  seed: number
  walkers: number
  /** How far the cooling has come at the start: 0 forgets the first schedule, and near 1 only polishes it. */
  cooled: number
  untilMet?: boolean
  report?: (done: number) => void
}

/** Cools several walkers side by side. Now and then the worst gives way to a copy of the best. Gives the best first. */
export function anneal(
  works: Works,
  lanes: readonly Lane[],
  { moves, seed, walkers: count, cooled, untilMet, report }: Annealing,
): Found[] {
  const perRound = ANNEALING.roundMoves * Math.max(24, works.steps)
  const rounds = Math.max(ANNEALING.fewestRounds, Math.round(moves / count / perRound))
  const perWalk = Math.ceil(moves / count / rounds)
  const rise = Math.exp(Math.min(0.5, ANNEALING.fineRise / Math.sqrt(rounds)))
  const walkers = range(0, count).map((k) => new Walker(works, lanes, 1000 * seed + k))
  const retired: Found[] = []
  const culls = Math.round(ANNEALING.culls * count)
  let culled = 0
  for (let round = 0; round < rounds; round++) {
    if (untilMet && walkers.some(({ best }) => best?.meetsDemand)) break
    const done = round / (rounds - 1)
    for (const walker of walkers) walker.walk(perWalk, cooled + (1 - cooled) * done, rise)
    while (count > 1 && culled < culls * Math.min(1, (done - ANNEALING.firstCull) / (0.9 - ANNEALING.firstCull))) {
      walkers.sort((a, b) => a.standing - b.standing)
      const parent = walkers[culled % Math.max(1, count >> 2)]
      const { best } = walkers[count - 1]
      if (best) retired.push(best)
      walkers[count - 1] = new Walker(works, parent.books.lanes, 1000 * seed + count + culled++, parent)
    }
    if (round % Math.ceil(rounds / 50) === 0) report?.(done)
  }
  return [...retired, ...walkers.flatMap((walker) => walker.finish(perWalk))].sort((a, b) => a.value - b.value)
}

/** What the search takes a schedule to cost, once the battery and the peak have been fitted to it. */
export function valueOf(works: Works, lanes: readonly Lane[]): number {
  const walker = new Walker(works, lanes, 0)
  for (let round = 0; round < ANNEALING.fewestRounds; round++) walker.walk(0, 1, 1)
  return walker.best?.value ?? Infinity
}
