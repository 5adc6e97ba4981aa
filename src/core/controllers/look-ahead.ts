import { InputError } from '../errors'
import { isCertain, OUTCOMES } from '../forecast/forecast'
import { ranksOf } from '../forecast/outlook'
import { markovChain, weatherOf } from '../forecast/scenarios'
import { extractStep } from '../model/extract'
import type { Problem } from '../model/problem'
import type { Step } from '../model/schedule'
import { choicesOf } from '../model/size-limit'
import { stateOf, type State } from '../model/state'
import { buildChain, buildStep, nudgeOf, objectiveOf, type StepColumns } from '../model/step'
import { range, sum } from '../numbers'
import { branch } from '../solver/branch'
import { constant, plus } from '../solver/linear'
import { withLp } from '../solver/living-lp'
import { solveMilp } from '../solver/milp'
import { Program } from '../solver/program'
import type { Policy } from '../plan/plan'
import type { Controller, ControlSetup, Moment } from './controller'
import { futureCost, nextCutStep, policyFor } from './cuts'
import { guardedStep } from './guard'

const DEFAULT_TAU = 2
const MOST_TREE_CHOICES = 10_000
const POLICY_ITERATIONS = 60

/** Refuses a tree that no solver would finish, before any work is done. */
export function checkTree(problem: Problem, tau = DEFAULT_TAU): void {
  if (!Number.isInteger(tau) || tau < 1)
    throw new InputError(`Look-ahead needs a whole number of steps, 1 or more, not ${tau}.`)
  const branches = problem.input.outcomes.map((step) => (isCertain(step) ? 1 : OUTCOMES))
  const nodesFrom = (t: number): number =>
    branches.slice(t + 1, t + tau).reduceRight<number>((below, count) => 1 + count * below, 1)
  const choices = Math.max(...range(0, problem.steps).map(nodesFrom)) * choicesOf(problem.site, 1)
  if (choices > MOST_TREE_CHOICES)
    throw new InputError(
      `Looking ${tau} steps ahead makes a tree of ${choices} on/off choices here, and look-ahead takes ${MOST_TREE_CHOICES}. Look fewer steps ahead, or use the controller "auto" or "mpc".`,
    )
}

/** A tree of τ steps with whole machines, a branch per outcome, that ends in SDDP's cuts. */
export const lookAhead: Controller = (setup) => {
  checkTree(setup.problem, setup.tau)
  const policy = policyFor(setup, POLICY_ITERATIONS)
  return (moment) => guardedStep(setup, moment, treeStep(setup, policy, moment))
}

/** The tree's first step. The cuts allow fractions of machines, so it may lead where demand cannot be met. */
export function treeStep(setup: ControlSetup, policy: Policy, { situation, pvMwh }: Moment): Step | undefined {
  const { problem, tau = DEFAULT_TAU } = setup
  const { outcomes } = problem.input
  const program = new Program()
  const ahead = setup.orderMwh.map(constant)
  const links = markovChain(weatherOf(problem.input))
  const end = Math.min(problem.steps, situation.t + tau)

  function grow(t: number, before: State, sun: number[], chance: number): StepColumns {
    const step = buildStep(program, problem, { t, before, pvMwh: sun[t], ahead: ahead[t] })
    program.minimise(plus(step.objective, step.nudge), chance)
    program.integers.push(...step.machines.flatMap((machine) => machine.begin ?? []))
    if (t + 1 === end) close(step.after, sun, chance)
    else
      for (const [pv, share] of branchesAt(t + 1, sun))
        grow(
          t + 1,
          step.after,
          sun.map((was, k) => (k === t + 1 ? pv : was)),
          chance * share,
        )
    return step
  }
  function branchesAt(t: number, sun: number[]): [number, number][] {
    const at = links.findIndex((link) => link.t === t)
    if (at < 0) return [[outcomes[t][0], 1]]
    const ranks = at ? ranksOf(outcomes[links[at - 1].t], sun[links[at - 1].t]) : [1]
    const shares = outcomes[t].map((_, rank) =>
      sum(ranks.map((weight, from) => weight * links[at].chances[from][rank])),
    )
    return shares.flatMap((share, rank): [number, number][] => (share > 1e-4 ? [[outcomes[t][rank], share]] : []))
  }
  /** Certain steps have no cuts of their own: the relaxed steps themselves stand in, up to the next that has. */
  function close(before: State, sun: number[], chance: number): void {
    const to = nextCutStep(policy, end)
    const [integers, exclusions] = [program.integers.length, program.exclusions.length]
    const relaxed = buildChain(program, problem, { from: end, to, before, pvMwh: sun, ahead, elastic: true })
    program.integers.length = integers
    program.exclusions.length = exclusions
    program.minimise(plus(objectiveOf(relaxed), nudgeOf(relaxed)), chance)
    if (to < problem.steps)
      program.minimise(futureCost(program, problem, policy, to, relaxed.at(-1)?.after ?? before, sun), chance)
  }

  const root = grow(situation.t, stateOf(problem, situation), [...pvMwh], 1)
  const { best } = solveMilp(program, { nodes: 20, gap: 0.05 * problem.mostDrawMwh, light: true })
  if (!best) return undefined
  const exact = withLp(program, (lp) => {
    for (const index of program.integers) lp.fix(index, Math.round(best.values[index]))
    return branch(lp, { nodes: 1, hint: best.values })
  })
  return exact && extractStep(problem, root, exact.values, pvMwh[situation.t])
}
