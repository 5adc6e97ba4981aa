import type { PlanOptions } from '../methods'
import type { DayInput } from '../model/input'
import type { Step } from '../model/schedule'
import type { Runner } from '../parallel'
import type { Decision, PlanProgress } from '../plan/plan'

export interface StrategyRequest extends Required<Omit<PlanOptions, 'strategy' | 'carriesOver' | 'keep'>> {
  day: DayInput
  /** An earlier plan of the same day, to start from. */
  previous?: Step[]
  /** It was made on other inputs, so it spares no search. */
  outdated?: boolean
}

export interface StrategyContext {
  runner: Runner
  report(progress: Omit<PlanProgress, 'best'>): void
  /** Tells the planner of a part of the work that failed and was left out. */
  note(text: string): void
  /** Hands over a usable decision while the search for a better one goes on. Missing where nobody waits. */
  offer?(decision: Decision): void
}

/** Chooses the order. It only coordinates: whatever needs the solver is a task. */
export type Strategy = (request: StrategyRequest, context: StrategyContext) => Promise<Decision>

/** The context for a part of the work, whose own progress from 0 to 1 fills the bar from `from` to `to`. */
export const between = (from: number, to: number, context: StrategyContext): StrategyContext => ({
  ...context,
  report: (progress) => context.report({ ...progress, done: from + (to - from) * progress.done }),
})

/** The context for work that runs beside a longer part, which moves the bar. */
export const quietly = (context: StrategyContext): StrategyContext => ({ ...context, report: () => {} })

/** Begins a phase, and gives what hears how far it has come. */
export function begin(phase: string, { report }: Pick<StrategyContext, 'report'>): (done: number) => void {
  report({ phase, done: 0 })
  return (done) => report({ phase, done })
}
