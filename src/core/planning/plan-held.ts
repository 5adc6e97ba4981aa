import { buyingOf } from '../market/terms'
import { DEFAULT_SEED, effortOf, heedsCaution, type PlanOptions } from '../methods'
import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import type { Step } from '../model/schedule'
import type { Runner } from '../parallel'
import type { Plan, PlanProgress } from '../plan/plan'
import { nominate } from '../strategies/nominate'
import { coverScenarios } from '../strategies/orders'
import { review } from './review'

/** A day's plan for machines that are settled. Without `keep`, the order is hedged against clouds, with no training. */
export async function planHeld(
  options: PlanOptions & { day: DayInput; previous: Step[] },
  runner: Runner,
  report: (progress: PlanProgress) => void,
): Promise<Plan> {
  const { day, previous, strategy, keep, seed = DEFAULT_SEED } = options
  const caution = heedsCaution(strategy) ? (options.caution ?? 0) : 0
  const settings = { day, seed, caution, effort: effortOf(options) }
  const notes: string[] = []
  const context = { runner, report: (): void => {}, note: (text: string): void => void notes.push(text) }
  const hedged = (keep ? undefined : await coverScenarios(settings, context, previous))?.steps ?? previous
  const nominates = buyingOf(day.site) === 'metered' && strategy !== 'none' && !day.placedMwh
  const steps = nominates ? nominate(problemOf(day), hedged) : hedged
  const decision = { strategy, steps, worth: day.worth, ...(notes.length > 0 && { notes }) }
  return review({ ...settings, decision }, runner, (done) => report({ phase: 'Fitting the order', done }))
}
