import { productAt, type Step } from '../../model/schedule'
import { sum } from '../../numbers'
import type { Runner } from '../../parallel'
import type { PlanProgress } from '../../plan/plan'
import { amendPlans, type WeekPlan } from '../../plan/week'
import { CONTROL } from '../../tuning'
import { planDays, type DaysRequest } from '../plan-days'
import { keepMachines } from './hold'

/** A schedule of the first days that the plant has been given. */
export interface HandedOut {
  steps: Step[]
  /** Money that a new one must save. */
  steadyThreshold?: number
}

const SAID = {
  same: 'The machines keep the schedule that was handed out.',
  kept: 'The machines keep the schedule that was handed out, since a new one would save no more than the steady threshold.',
  near: 'The machines keep the schedule that was handed out, except where a lock or a breakdown changes it.',
  broken:
    'The schedule that was handed out no longer keeps the rules or meets the deliveries, so this one replaces it.',
  dearer: 'This schedule replaces the one that was handed out, since it saves more than the steady threshold.',
}

const say = (plan: WeekPlan, steadiness: string): WeekPlan =>
  amendPlans(plan, ({ why }) => ({ steadiness, why: [steadiness, why].filter(Boolean).join(' ') }))

const shortOf = (steps: Step[]): number => sum(steps.flatMap(({ short = [] }) => short.map(({ quantity }) => quantity)))

/** Plans the days, and goes back to the machines that were handed out unless leaving them is worth it. */
export async function planSteadily(
  { handedOut, ...request }: DaysRequest & { handedOut?: HandedOut },
  runner: Runner,
  report: (progress: PlanProgress<WeekPlan>) => void,
): Promise<WeekPlan> {
  const fresh = await planDays(request, runner, report)
  if (!handedOut) return fresh
  const steps = fresh.days.flatMap((day) => day.steps)
  const given = handedOut.steps.slice(0, steps.length)
  const follows = (other: Step[]): boolean =>
    given.every((step, t) =>
      request.day.site.machines.every(({ id }) => productAt(step, id) === productAt(other[t], id)),
    )
  if (follows(steps)) return say(fresh, SAID.same)

  report({ phase: 'Comparing with the schedule that was handed out', done: 1 })
  const days = request.day.later?.length ? request.day : { ...request.day, worth: fresh.worth }
  const search = { days, nothingAhead: request.strategy === 'none', start: steps }
  // Both are priced alike: on the mean sun, each with the order that suits it.
  const [old, renewed] = await Promise.all([
    keepMachines({ ...search, effort: given.length < steps.length ? 'normal' : 'rough' }, given, runner),
    keepMachines({ ...search, effort: 'rough' }, steps, runner),
  ])
  if (!old || shortOf(old.steps) > shortOf(steps) + 1e-2) return say(fresh, SAID.broken)
  const givenDays = fresh.days.filter((day) => given.some(({ start }) => start === day.steps[0].start))
  const threshold = handedOut.steadyThreshold ?? CONTROL.handedOutShare * sum(givenDays.map((d) => Math.abs(d.cost)))
  if (renewed && old.objective > renewed.objective + threshold + 1e-6) return say(fresh, SAID.dearer)
  const kept = await planDays({ ...request, day: days, held: old.steps }, runner, () => {})
  const { leftoverValuePerMwh } = fresh
  return say(
    amendPlans(kept, () => ({ leftoverValuePerMwh })),
    follows(old.steps) ? SAID.kept : SAID.near,
  )
}
