import { isCertain } from '../forecast/forecast'
import { ranksOf } from '../forecast/outlook'
import { randomOf, type Link } from '../forecast/scenarios'
import { DEFAULT_SEED } from '../methods'
import { problemOf, type Problem } from '../model/problem'
import { openingSituation } from '../model/situation'
import { leastCostFrom, stagedDay } from '../model/stages'
import { flatten, stateOf, type State } from '../model/state'
import { round, sum } from '../numbers'
import { cutsThatMatter, type Cut } from '../sddp/stage'
import { cutTerm } from '../sddp/node'
import { Sddp, type Lessons } from '../sddp/sddp'
import { train } from '../sddp/train'
import { column, type Linear } from '../solver/linear'
import type { Program } from '../solver/program'
import type { Policy } from '../plan/plan'
import type { ControlSetup } from './controller'

/** The latest states are the ones that a trained policy reaches. */
const LATEST_STATES = 80

/** Cuts hold only for the day that they were trained on, and for its order from the first uncertain step. */
function keyOf({ input }: Problem, orderMwh: readonly number[]): string {
  const { site, opening, demand, date, outcomes, persistence, prices, baseLoadMw, events = [] } = input
  const lasting = events.filter((event) => !event.kind.endsWith('reading'))
  const order = orderMwh.slice(outcomes.findIndex((step) => !isCertain(step))).map((mwh) => round(mwh, 6))
  // The worth is left out: `auto` may train with one of its own.
  const text = JSON.stringify(
    [
      site,
      opening,
      demand,
      baseLoadMw,
      date,
      outcomes,
      persistence,
      prices?.dayAhead,
      prices?.intraday,
      lasting,
      order,
    ],
    inKeyOrder,
  )
  let hash = 0x811c9dc5
  for (let k = 0; k < text.length; k++) hash = Math.imul(hash ^ text.charCodeAt(k), 0x01000193)
  return `${text.length}-${hash >>> 0}`
}

/** Saving and loading may reorder an object's keys. */
const inKeyOrder = (_: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.entries(value)
        .filter(([, field]) => field !== undefined)
        .sort(([a], [b]) => (a < b ? -1 : 1))
    : value

/** The cuts of a training that chose the order, with this order put in, and only those that matter near its paths. */
export function policyOf(
  problem: Problem,
  lessons: Lessons,
  links: readonly Link[],
  orderMwh: readonly number[],
): Policy {
  const size = flatten(stateOf(problem, openingSituation(problem))).length
  const cuts: Policy['cuts'] = problem.horizon.steps.map(() => [])
  links.forEach(({ t }, s) => {
    const onPlant = (cut: Cut): Cut => [
      cut[0] + sum(cut.slice(1 + size).map((slope, k) => slope * orderMwh[t + k])),
      ...cut.slice(1, 1 + size),
    ]
    const states = lessons.visited[s].slice(-LATEST_STATES).map((state) => state.slice(0, size))
    cuts[t] = lessons.cuts[s].map((own) => cutsThatMatter(own.map(onPlant), states))
  })
  return { key: keyOf(problem, orderMwh), cuts }
}

/** The expected cost of the rest of the day before each uncertain step, for an order that is placed. */
export function trainPolicy(problem: Problem, orderMwh: readonly number[], iterations: number): Policy {
  // A pin can leave a sampled path no way forward, and cuts made without it still hold.
  const unpinned = problemOf({
    ...problem.input,
    events: problem.input.events?.filter((event) => event.kind !== 'pin'),
  })
  const { stages, links } = stagedDay({ problem: unpinned, orderMwh })
  const sddp = new Sddp(stages, randomOf(DEFAULT_SEED, 'train'))
  try {
    if (links.length) train(sddp, { iterations })
    // All of them: a controller with nothing else to go by strays to where a pruned set is far too low.
    const byStep = new Map(links.map(({ t }, s) => [t, sddp.cuts()[s]]))
    return { key: keyOf(problem, orderMwh), cuts: problem.horizon.steps.map((_, t) => byStep.get(t) ?? []) }
  } finally {
    sddp.dispose()
  }
}

export const fits = (policy: Policy, { problem, orderMwh }: ControlSetup): boolean =>
  policy.key === keyOf(problem, orderMwh)

/** The steps of a day come one request at a time, and would each train the same cuts. */
let lastTrained: { key: string; policy: Policy } | undefined

export function policyFor({ problem, orderMwh }: ControlSetup, iterations: number): Policy {
  const key = JSON.stringify([problem.input, orderMwh, iterations])
  if (lastTrained?.key !== key) lastTrained = { key, policy: trainPolicy(problem, orderMwh, iterations) }
  return lastTrained.policy
}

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
