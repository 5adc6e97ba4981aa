import type { DayModel, DayQuestion } from '../model/day-model'
import type { Step } from '../model/schedule'
import type { Solution } from '../solver/program'

/** How hard to search. Limits are counts, never times, so the result is the same on any computer. */
export interface Effort {
  /** The share of the day's cost within which a plan counts as the best. */
  gap: number
  /** Small searches around the best schedule so far. With none, any plan that meets the demand will do. */
  rounds: number
  /** HiGHS also searches the whole day if those end further than this share above the relaxation. */
  wholeAbove: number
  /** Moves of the search over runs, per on/off choice. */
  moves: number
}

export interface SearchOptions {
  /** Hears how much of the work is done, from 0 to 1. */
  report?: (done: number) => void
  /** Another seed gives another search over runs. */
  seed?: number
}

/** A model to search, and the question that it was built for. */
export interface Attempt extends SearchOptions {
  model: DayModel
  question: DayQuestion
  effort: Effort
  start?: readonly Step[]
  /** The model lets owed runs be given up. */
  elastic?: boolean
}

export interface Outcome {
  best: Solution
  /** No solution that meets as much demand is lower. `-Infinity` where nothing is proved. */
  bound: number
}
