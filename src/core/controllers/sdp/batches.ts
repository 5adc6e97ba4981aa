import { IDLE, keepsPin, type DayMachine } from '../../model/machine/layout'
import type { Problem } from '../../model/problem'
import { range, sum } from '../../numbers'

/** What one machine does in a step. */
export interface Job {
  mode: number
  quantity: number
}

/** What all machines do in a step, and what that comes to. */
export interface Batch {
  jobs: Job[]
  /** Per product. */
  made: number[]
  used: number[]
  /** With the base load. */
  loadMwh: number
  labour: number
  idle: boolean
}

export function batchOf(problem: Problem, t: number, jobs: Job[]): Batch {
  const made = problem.site.products.map(() => 0)
  let [loadMwh, labour] = [problem.baseLoadMwh[t], 0]
  jobs.forEach(({ mode: m, quantity }, i) => {
    const { modes, costs, idleMwh } = problem.machines[i]
    if (m === IDLE) return void (loadMwh += idleMwh)
    made[modes[m].product] += quantity
    loadMwh += modes[m].baseMwh + modes[m].mwhPerUnit * quantity
    labour += costs.step
  })
  const used = made.map((_, k) => sum(made.map((quantity, j) => quantity * problem.inputs[j][k])))
  return { jobs, made, used, loadMwh, labour, idle: jobs.every((job) => job.mode === IDLE) }
}

/** `count` even rates from the least to the most. */
export const ratesOf = ({ least, most }: { least: number; most: number }, count: number): number[] =>
  least === most ? [most] : range(0, count).map((k) => least + ((most - least) * k) / (count - 1))

/** How many batches a step can have. */
export const batchCount = ({ machines }: Problem, rates: number): number =>
  machines.reduce((count, { modes }) => count * (1 + sum(modes.map((mode) => ratesOf(mode, rates).length))), 1)

function jobsOf(machine: DayMachine, t: number, rates: number): Job[] {
  const { modes, blocked, pinned } = machine
  const running = modes.flatMap((mode, m) => ratesOf(mode, rates).map((quantity) => ({ mode: m, quantity })))
  if (pinned[t] !== IDLE) return running.filter((job) => keepsPin(machine, t, job.mode) && !blocked[t])
  return [{ mode: IDLE, quantity: 0 }, ...(blocked[t] ? [] : running)]
}

/** Every way to assign the machines in step `t`, at so many rates each. The lowest load comes first. */
export function batchesAt(problem: Problem, t: number, rates: number): Batch[] {
  const allowed = (jobs: Job[]): boolean => {
    const products = jobs.map(({ mode }, i) => problem.machines[i].modes[mode]?.product)
    return !problem.incompatible.some((pair) => pair.every((j) => products.includes(j)))
  }
  return problem.machines
    .reduce<Job[][]>(
      (partial, machine) =>
        partial.flatMap((jobs) => jobsOf(machine, t, rates).map((job) => [...jobs, job])).filter(allowed),
      [[]],
    )
    .map((jobs) => batchOf(problem, t, jobs))
    .sort((a, b) => a.loadMwh - b.loadMwh)
}

/** Writes the stocks at the end of the step into `after`. Gives the shortfall's penalty, or `Infinity` where it cannot be run. */
export function stocksAfter(problem: Problem, t: number, before: number[], batch: Batch, after: number[]): number {
  let penalty = 0
  for (let j = 0; j < before.length; j++) {
    const { low, high, reading } = problem.limits[t].stocks[j]
    const opening = reading ?? before[j]
    const demand = problem.demand[t][j]
    const stock = opening + batch.made[j] - batch.used[j] - demand
    if (batch.used[j] > opening + 1e-9 || stock > high + 1e-9 || stock + demand < low - 1e-9) return Infinity
    if (stock < low - 1e-9) penalty += problem.penalties.shortfall[t][j] * (low - stock)
    after[j] = Math.max(low, stock)
  }
  return penalty
}
