import { isCertain } from '../forecast/forecast'
import { DEFAULT_SEED, effortOf, heedsCaution, type PlanOptions, type StrategyName } from '../methods'
import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import type { Step } from '../model/schedule'
import type { Runner } from '../parallel'
import { auto } from './auto'
import { mostCautious } from './cautious'
import { ev } from './ev'
import { closingWorth } from './leftover'
import { none } from './none'
import type { Decision } from '../plan/plan'
import { sddp } from './sddp'
import type { Strategy, StrategyContext } from './strategy'
import { twoStage } from './two-stage'

const strategies: Record<StrategyName, Strategy> = { auto, sddp, 'two-stage': twoStage, ev, none }

/** Chooses the order for a day. `carefree` spares a caller who has the decision without caution from a second one. */
export async function decide(
  day: DayInput,
  options: PlanOptions & { previous?: Step[]; carefree?: Promise<Decision> },
  runner: Runner,
  listeners: Partial<Omit<StrategyContext, 'runner'>> = {},
): Promise<Decision> {
  const { strategy, caution = 0, seed = DEFAULT_SEED } = options
  const effort = effortOf(options)
  const { report = (): void => {}, offer } = listeners
  // Laying the day out refuses bad input before any work starts.
  const { steps } = problemOf(day)
  const previous = options.previous?.length === steps ? options.previous : undefined
  const closing = await closingWorth(day, options, runner)
  const request = { day: { ...day, worth: closing.worth }, caution, seed, effort, previous }
  const context: StrategyContext = { runner, report, offer: offer && ((interim) => offer({ ...interim, ...closing })) }
  if (options.keep && previous) return { strategy, steps: previous, ...closing }
  const weighsBadDays = caution > 0 && heedsCaution(strategy) && !day.outcomes.every(isCertain)
  const [decision, carefree] = await Promise.all([
    strategies[strategy](request, context),
    weighsBadDays ? (options.carefree ?? decide(day, { ...options, caution: 0 }, runner)) : undefined,
  ])
  return { ...(carefree ? await mostCautious(request, context, decision, carefree) : decision), ...closing }
}
