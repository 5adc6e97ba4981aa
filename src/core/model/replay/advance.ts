import { sum } from '../../numbers'
import { replayBattery } from '../battery/replay'
import { replayGrid } from '../grid/replay'
import { finesOf } from '../level/band'
import { advanceMachine } from '../machine/advance'
import { IDLE } from '../machine/layout'
import { biasOf } from '../machine/seam'
import type { Problem } from '../problem'
import type { CostBreakdown, Step } from '../schedule'
import type { Situation } from '../situation'
import { replayStocks } from '../stock/replay'
import { checkAt, type Taken } from './check'

export interface ReplayedStep {
  next: Situation
  costs: Required<CostBreakdown>
  /** For the levels and the machines that the step leaves: targets missed, limits not yet regained, a seam left. */
  fines: number
}

/** Takes one step without a solver, from the rules themselves. Throws `BrokenRule` at the first that it breaks. */
export function advance(problem: Problem, now: Situation, step: Step, settled = false): ReplayedStep {
  const { t } = now
  const check = checkAt(problem, t)
  const taken: Taken = { problem, now, step, check, settled }
  check(step.start === problem.horizon.steps[t].start, `the step starts at ${step.start}`)
  check(
    step.runs.every((run) => problem.site.machines.some((m) => m.id === run.machine)),
    'an unknown machine runs',
  )
  const machines = problem.machines.map((_, i) => advanceMachine(taken, i))
  const { stocks, holding } = replayStocks(taken)
  const { socMwh, wear } = replayBattery(taken)
  const { peakMw, costs } = replayGrid(taken, {
    loadMwh: sum(machines.map((m) => m.loadMwh)),
    movableMwh: sum(machines.map((m) => (m.busy ? m.loadMwh : 0))),
  })
  const limits = problem.limits[t]
  return {
    next: { t: t + 1, stocks, socMwh, peakMw, machines: machines.map((m) => m.next) },
    // A spread is slow, and this runs for each step of each sampled day.
    costs: Object.assign(costs, {
      starts: sum(machines.map((m) => m.switching)),
      labour: sum(machines.map((m) => m.labour)),
      wear,
      holding,
    }),
    fines:
      finesOf(limits.soc, socMwh) +
      sum(limits.stocks.map((band, j) => finesOf(band, stocks[j]))) +
      sum(machines.map(({ next }, i) => biasOf(problem.machines[i], t, next.running ? next.last : IDLE))),
  }
}
