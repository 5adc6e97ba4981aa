import { randomOf } from '../forecast/scenarios'
import type { DayInput } from '../model/input'
import { mostOrderMwh, roundOrder } from '../model/order'
import { patternOf } from '../model/pattern'
import { problemOf } from '../model/problem'
import { NUDGE } from '../model/rules/energy'
import type { Step } from '../model/schedule'
import { openingSituation } from '../model/situation'
import { stagedDay, type StagedDay } from '../model/stages'
import { range, sum } from '../numbers'
import type { Task } from '../parallel'
import { Sddp } from '../sddp/sddp'
import { train, type Training } from '../sddp/train'
import { onColumns } from '../search/follow'
import { valueOf } from '../solver/linear'
import { solveMilp } from '../solver/milp'
import type { Solution } from '../solver/program'

export interface SddpRequest {
  day: DayInput
  seed: number
  caution: number
  iterations: number
  /** Trains with the machines held to this schedule. The bound then holds for that schedule alone. */
  pinTo?: Step[]
}

export interface SddpOrder extends Training {
  orderMwh: number[]
}

export interface SddpProgress {
  iteration: number
  bound: number
}

/** Trains SDDP on the relaxed day, and reads the order from its first stage. The bound is in money. */
export function sddpOrder(
  { day, seed, caution, iterations, pinTo }: SddpRequest,
  report: (progress: SddpProgress) => void,
): SddpOrder {
  const problem = problemOf(day)
  const staged = stagedDay({
    problem,
    situation: openingSituation(problem),
    caution,
    pattern: pinTo && patternOf(problem, pinTo),
  })
  // The tie-break on the order is no real cost, so the bound gives back the most that it can come to.
  const nudge = NUDGE * sum(range(0, problem.steps).map((t) => mostOrderMwh(problem, t)))
  const inMoney = (bound: number): number => (bound - nudge) / problem.scale
  const sddp = new Sddp(staged.stages, randomOf(seed, 'train'))
  try {
    const stopping = { iterations: staged.links.length ? iterations : 0, stall: { iterations: 80, share: 2e-5 } }
    const training = train(sddp, stopping, (iteration, bound) => {
      if (iteration % 5 === 0) report({ iteration, bound: inMoney(bound) })
    })
    const whole = wholeFirstStage(sddp, staged, training.bound)
    const { values } = whole.best ?? sddp.first()[0]
    const orderMwh = roundOrder(
      problem,
      staged.ahead.map((quantity) => valueOf(quantity, values)),
    )
    return { ...training, bound: inMoney(Math.max(training.bound, whole.bound)), orderMwh }
  } finally {
    sddp.dispose()
  }
}

/**
 * The first stage with whole machines and whole lots. Its steps are run exactly as planned, so their purchases should
 * fit real machines, and what the search proves is a bound too.
 */
function wholeFirstStage(sddp: Sddp, { head, tail }: StagedDay, relaxed: number): { best?: Solution; bound: number } {
  const program = sddp.nodes[0][0].withCuts()
  const later = new Set(onColumns({ chain: tail }))
  const firstOfTail = tail[0]?.firstColumn ?? Infinity
  program.integers = program.integers.filter((index) => !later.has(index))
  program.exclusions = program.exclusions.filter(([group]) => group[0] < firstOfTail)
  const { best, bound, stop } = solveMilp(program, {
    nodes: head.length > 30 ? 1 : 20,
    gap: 2e-4 * Math.abs(relaxed),
    light: true,
  })
  return { best, bound: stop === 'infeasible' ? relaxed : bound }
}

export const sddpOrderTask: Task<SddpRequest, SddpOrder, SddpProgress> = { name: 'sddp-order', run: sddpOrder }
