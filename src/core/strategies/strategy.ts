import type { PlanOptions } from '../methods'
import type { DayInput } from '../model/input'
import type { Step } from '../model/schedule'
import type { Runner } from '../parallel'
import type { Decision, PlanProgress } from '../plan/plan'

export interface StrategyRequest extends Required<Omit<PlanOptions, 'strategy' | 'carriesOver' | 'keep'>> {
  day: DayInput
  /** An earlier plan of the same day, to start from. */
  previous?: Step[]
}

export interface StrategyContext {
  runner: Runner
  report(progress: Omit<PlanProgress, 'best'>): void
  /** Hands over a usable decision while the search for a better one goes on. Missing where nobody waits. */
  offer?(decision: Decision): void
}

/** Chooses the order. It only coordinates: whatever needs the solver is a task. */
export type Strategy = (request: StrategyRequest, context: StrategyContext) => Promise<Decision>
