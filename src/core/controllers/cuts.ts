import { ranksOf } from '../forecast/outlook'
import { randomOf } from '../forecast/scenarios'
import { DEFAULT_SEED } from '../methods'
import type { Problem } from '../model/problem'
import type { Situation } from '../model/situation'
import { leastCostFrom, stagedDay } from '../model/stages'
import { flatten, type State } from '../model/state'
import { cutTerm } from '../sddp/node'
import { Sddp } from '../sddp/sddp'
import { train } from '../sddp/train'
import { column, type Linear } from '../solver/linear'
import type { Program } from '../solver/program'
import type { Policy } from '../strategies/plan'
import type { ControlSetup } from './controller'

/** Cuts hold only for the day and order that they were trained on. */
function keyOf({ input }: Problem, orderMwh: readonly number[]): string {
  const { site, date, outcomes, persistence, prices, events = [] } = input
  const text = JSON.stringify([site, date, outcomes, persistence, prices?.dayAhead, prices?.intraday, events, orderMwh])
  let hash = 0x811c9dc5
  for (let k = 0; k < text.length; k++) hash = Math.imul(hash ^ text.charCodeAt(k), 0x01000193)
  return `${text.length}-${hash >>> 0}`
}

/** The expected cost of the rest of the day before each uncertain step, for an order that is placed. */
export function trainPolicy(
  problem: Problem,
  situation: Situation,
  orderMwh: readonly number[],
  iterations: number,
): Policy {
  const { stages, links } = stagedDay({ problem, situation, orderMwh })
  const sddp = new Sddp(stages, randomOf(DEFAULT_SEED, 'train'))
  try {
    if (links.length) train(sddp, { iterations })
    const byStep = new Map(links.map(({ t }, s) => [t, sddp.cuts()[s]]))
    return { key: keyOf(problem, orderMwh), cuts: problem.day.steps.map((_, t) => byStep.get(t) ?? []) }
  } finally {
    sddp.dispose()
  }
}

export const policyFor = ({ problem, situation, orderMwh, policy }: ControlSetup, iterations: number): Policy =>
  policy?.key === keyOf(problem, orderMwh) ? policy : trainPolicy(problem, situation, orderMwh, iterations)

/** The first step from `t` on before which the policy has cuts; the end of the day where there is none. */
export function nextCutStep(policy: Policy, t: number): number {
  const found = policy.cuts.findIndex((cuts, at) => at >= t && cuts.length > 0)
  return found < 0 ? policy.cuts.length : found
}

/** A column for what the day costs from step `t` on, by the cuts that fit the last uncertain sun before it. */
export function futureCost(
  program: Program,
  problem: Problem,
  policy: Policy,
  t: number,
  state: State,
  pvMwh: readonly number[],
): Linear {
  const sets = policy.cuts[t]
  let last = t - 1
  while (last > 0 && !policy.cuts[last].length) last--
  const chances = sets.length > 1 ? ranksOf(problem.input.outcomes[last], pvMwh[last]) : [1]
  const future = column(program.addColumn(leastCostFrom(problem, t), Infinity))
  const values = flatten(state)
  for (const cut of sets[chances.indexOf(Math.max(...chances))]) program.atMost(cutTerm(cut, values), future)
  return future
}
