import { isShort, type DayModel } from '../model/day-model'
import { extractStep } from '../model/extract'
import { modesIn, patternOf, switchesOf, type Pattern } from '../model/pattern'
import { importOf, type Step } from '../model/schedule'
import { branch } from '../solver/branch'
import { SolverError } from '../solver/highs'
import { valueOf, type Linear } from '../solver/linear'
import type { LivingLp } from '../solver/living-lp'
import type { Solution } from '../solver/program'

/** A schedule's choices as values of the model's columns: machines, directions of flow, and lots. */
export function choicesIn({ problem, program, chain, ahead }: DayModel, steps: readonly Step[]): Float64Array {
  const values = new Float64Array(program.cost.length)
  const set = ({ columns, weights }: Linear, value = 0): void => {
    if (columns.length) values[columns[0]] = value / weights[0]
  }
  for (const [index, value] of switchesOf(chain, patternOf(problem, steps))) values[index] = value
  ahead.forEach((quantity, t) => set(quantity, steps[t]?.dayAheadMwh))
  for (const columns of chain) {
    const step: Step | undefined = steps[columns.t]
    set(columns.charge, step?.chargeMwh)
    set(columns.discharge, step?.dischargeMwh)
    set(columns.exported, step?.exportMwh)
    values[columns.intraday] = step ? importOf(step) : 0
  }
  return values
}

export const onColumns = ({ chain }: Pick<DayModel, 'chain'>): number[] =>
  chain.flatMap((step) => step.machines.flatMap((machine) => machine.on))

export function patternIn({ chain }: DayModel, { values }: Solution): Pattern {
  const pattern: number[][] = []
  for (const step of chain) pattern[step.t] = modesIn(step, values)
  return pattern
}

/** The best rates and energy for the machine schedule in `choices`, if it can be kept. It stays fixed in the LP. */
export function follow(
  lp: LivingLp,
  switches: readonly number[],
  choices: ArrayLike<number>,
  nodes = 20,
): Solution | undefined {
  if (switches.some((index) => Math.round(choices[index]) > lp.program.upper[index])) return undefined
  for (const index of switches) lp.fix(index, Math.round(choices[index]))
  return branch(lp, { nodes, hint: choices })
}

export const stepsOf = (
  { problem, chain }: Pick<DayModel, 'problem' | 'chain'>,
  { values }: Solution,
  pvMwh: readonly number[],
): Step[] => chain.map((columns) => extractStep(problem, columns, values, pvMwh[columns.t]))

/** The size of the money in a solution, for gaps: penalties would swell it, and earnings could cancel it to nothing. */
export function moneyScale({ problem, chain, ahead }: DayModel, { values }: Solution): number {
  const { prices, scale } = problem
  let money = 0
  ahead.forEach((quantity, t) => (money += scale * prices.dayAhead[t] * valueOf(quantity, values)))
  for (const step of chain)
    money += valueOf(step.money, values) - scale * prices.credit[step.t] * valueOf(step.bought, values)
  return Math.max(Math.abs(money), 5)
}

export const meetsDemand = (model: DayModel, solution: Solution | undefined): boolean =>
  solution !== undefined && !isShort(model.chain, solution.values)

/** A part of the search that the solver fails at has found nothing, and the best schedule so far stands. */
export function unlessSolverFails<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch (error) {
    if (error instanceof SolverError) return undefined
    throw error
  }
}

/** The first of the cheapest. */
export const cheapest = (solutions: readonly (Solution | undefined)[]): Solution | undefined =>
  solutions.reduce((best, next) => (next && (!best || next.objective < best.objective - 1e-6) ? next : best), undefined)
