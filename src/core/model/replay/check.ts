import type { Problem } from '../problem'
import type { Step } from '../schedule'
import type { Situation } from '../situation'

/** A schedule breaks a rule. It is a fault in whatever made the schedule, and the schedule is not shown. */
export class BrokenRule extends Error {
  override name = 'BrokenRule'
}

export const ENERGY_TOLERANCE = 2e-5
export const UNIT_TOLERANCE = 2e-3
/** Stocks are rounded from day to day, so a day that was planned to the last gram can lack a few. That is no shortfall. */
export const LEAST_SHORTFALL = 1e-4

export type Check = (holds: boolean, rule: string) => void

/** A step, as each part's replay gets it. */
export interface Taken {
  problem: Problem
  now: Situation
  step: Step
  check: Check
  /** It has happened, so a run started too late, a pin that could not be kept or an overrun can no longer be refused. */
  settled: boolean
}

export const within = (value: number, low: number, high: number): boolean =>
  value >= low - ENERGY_TOLERANCE && value <= high + ENERGY_TOLERANCE

export const checkAt =
  (problem: Problem, t: number): Check =>
  (holds, rule) => {
    if (!holds) throw new BrokenRule(`The schedule breaks a rule at ${problem.horizon.steps[t].start}: ${rule}.`)
  }

/** What `work` gives, or nothing if a schedule breaks a rule in it: for schedules that are only being tried. */
export function unlessBroken<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch (error) {
    if (error instanceof BrokenRule) return undefined
    throw error
  }
}
