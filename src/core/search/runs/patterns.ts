import type { DayQuestion } from '../../model/day-model'
import { patternOf, type Pattern } from '../../model/pattern'
import type { Step } from '../../model/schedule'
import { range, sum } from '../../numbers'
import { ANNEALING } from '../../tuning'
import { anneal, valueOf } from './anneal'
import { compile } from './compile'
import { laneOf, modesOf } from './lane'
import type { Found } from './walker'
import type { Lane, Works } from './works'

export interface RunSearch {
  /** Per on/off choice. */
  moves: number
  seed: number
  /** Only polishes the start, and gives only what seems to cost this much less. */
  toBeatStartBy?: number
  /** Stops at the first schedule that meets all the demand. */
  untilMet?: boolean
  /** Owed runs may be given up. */
  elastic?: boolean
  report?: (done: number) => void
}

function lanesOf(works: Works, { problem, situation }: DayQuestion, start: readonly Step[]): Lane[] {
  const pattern = patternOf(problem, start).slice(situation.t)
  return works.machines.map((rules, i) => {
    const { id } = problem.site.machines[i]
    const rates = start.slice(situation.t).map(({ runs }) => runs.find((run) => run.machine === id)?.quantity ?? 0)
    return laneOf(
      works,
      rules,
      pattern.map((modes) => modes[i]),
      rates,
    )
  })
}

function patternIn(works: Works, { problem, situation }: DayQuestion, lanes: readonly Lane[]): Pattern {
  const modes = lanes.map((lane) => modesOf(works, lane))
  return range(0, problem.steps).map((t) => (t < situation.t ? [] : modes.map((own) => own[t - situation.t])))
}

/** Patterns found by annealing over whole runs, all different, and the likeliest first. */
export function* patternsByRuns(
  question: DayQuestion,
  search: RunSearch,
  start: readonly Step[] = [],
): Generator<Pattern> {
  const { seed, report, toBeatStartBy, untilMet } = search
  const works = compile(question, search.elastic)
  const lanes = lanesOf(works, question, start)
  const moves = Math.max(
    ANNEALING.fewestMoves,
    search.moves *
      works.days ** ANNEALING.daysPower *
      works.steps *
      sum(works.machines.map((rules) => rules.modes.length)),
  )
  const share = toBeatStartBy !== undefined ? 0 : 1 - ANNEALING.polishShare
  const walkers = Math.max(1, Math.round(Math.sqrt(search.moves / ANNEALING.movesForOneWalker)))
  const found: Found[] = share
    ? anneal(works, lanes, {
        moves: share * moves,
        seed,
        walkers,
        cooled: 0,
        untilMet,
        report: (done) => report?.(share * done),
      })
    : []
  const polished = anneal(works, found[0]?.lanes ?? lanes, {
    moves: (1 - share) * moves,
    seed,
    walkers: 1,
    cooled: ANNEALING.polishFrom,
    untilMet,
    report: (done) => report?.(share + (1 - share) * done),
  })
  const seen = new Set(toBeatStartBy === undefined ? [] : [patternIn(works, question, lanes).join()])
  const ceiling = toBeatStartBy === undefined ? Infinity : valueOf(works, lanes) - toBeatStartBy
  for (const { lanes } of [...polished, ...found].filter(({ value }) => value < ceiling)) {
    const pattern = patternIn(works, question, lanes)
    const key = pattern.join()
    if (!seen.has(key)) yield pattern
    seen.add(key)
  }
}
