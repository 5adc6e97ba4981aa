// Rows that every schedule of whole machines keeps, and that fractions of machines do not. They change no optimum,
// and bring a relaxation most of the way to it. Both kinds are mixed-integer rounding.
import { sum } from '../numbers'
import { column, constant, minus, plus, times, total, ZERO, type Linear } from '../solver/linear'
import type { Program } from '../solver/program'
import { fullLoadMwh } from './machine/layout'
import type { Problem } from './problem'
import type { Situation } from './situation'
import type { StepColumns } from './step'

const fractionOf = (value: number): number => value - Math.floor(value)

/** Up to three different values: the largest, the middle one and the smallest. */
function divisorsAmong(values: number[]): number[] {
  const sorted = values.filter((value) => value > 1e-6).sort((a, b) => b - a)
  const picks = sorted.length ? [sorted[0], sorted[sorted.length >> 1], sorted[sorted.length - 1]] : []
  return picks.filter((value, k) => !k || value < 0.97 * picks[k - 1])
}

/**
 * Whole machines cannot match the sun exactly: what they lack comes from the battery or the grid, or they run slowly.
 *   Σ full load·on − (slowness + discharge + purchases) ≤ sun − base load,   rounded in units of a machine's load
 * The rows hold for this sun or less, and for more where `relief` is at least the difference.
 */
export function tightenLoad(
  program: Program,
  problem: Problem,
  step: StepColumns,
  pvMwh: number,
  relief: Linear = ZERO,
): void {
  const ordered = step.bought.columns.length ? undefined : step.bought.constant
  const freeMwh = pvMwh + (ordered ?? 0) - problem.baseLoadMwh[step.t]
  const modes = problem.machines.flatMap((machine, i) =>
    machine.blocked[step.t]
      ? []
      : machine.modes.map((mode, m) => ({ mode, on: step.machines[i].on[m], made: step.machines[i].made[m] })),
  )
  if (freeMwh <= 1e-6 || freeMwh >= sum(problem.machines.map((machine) => machine.mostLoadMwh))) return
  const slowness = modes.map(({ mode, on, made }) => times(mode.mwhPerUnit, minus(column(on, mode.most), made)))
  const slack = plus(
    ...slowness,
    step.discharge,
    column(step.intraday),
    ordered === undefined ? column(step.taken) : ZERO,
    relief,
  )
  for (const unit of divisorsAmong(modes.map(({ mode }) => fullLoadMwh(mode)))) {
    const rest = fractionOf(freeMwh / unit)
    if (rest < 0.01 || rest > 0.99) continue
    const rounded = (load: number): number =>
      unit * ((1 - rest) * Math.floor(load / unit) + Math.max(0, fractionOf(load / unit) - rest))
    const used = total(modes.map(({ mode, on }) => column(on, rounded(fullLoadMwh(mode)))))
    program.atMost(used, plus(constant(unit * (1 - rest) * Math.floor(freeMwh / unit)), slack))
  }
}

/** Machines run whole steps: `Σ weights[machine][mode] · steps run + shortWeight · shortfall ≥ least` for one product. */
interface HoursCut {
  product: number
  weights: number[][]
  shortWeight: number
  least: number
}

/** What the rest of the day's demand asks of each product's machines, rounded in units of each machine's rate. */
function hoursCuts(problem: Problem, situation: Situation): HoursCut[] {
  const ahead = problem.limits.slice(situation.t)
  return situation.stocks.flatMap((stock, product) => {
    if (ahead.slice(1).some((limits) => limits.stocks[product].reading !== undefined)) return []
    const opening = ahead[0].stocks[product].reading ?? stock
    const needed =
      sum(problem.demand.slice(situation.t).map((step) => step[product])) +
      ahead[ahead.length - 1].stocks[product].low -
      opening
    const rates = problem.machines.flatMap((machine) =>
      machine.modes.filter((mode) => mode.product === product).map((mode) => mode.most),
    )
    return [...new Set(rates)].flatMap((unit) => {
      const rest = fractionOf(needed / unit)
      if (needed <= 0 || !(rest >= 0.01 && rest <= 0.99)) return []
      const rounded = (most: number): number => Math.floor(most / unit) + Math.min(1, fractionOf(most / unit) / rest)
      const weights = problem.machines.map((machine) =>
        machine.modes.map((mode) => (mode.product === product ? rounded(mode.most) : 0)),
      )
      return [{ product, weights, shortWeight: 1 / (unit * rest), least: Math.ceil(needed / unit) }]
    })
  })
}

/** What these steps add to a cut's left side. */
function hoursIn({ product, weights, shortWeight }: HoursCut, chain: readonly StepColumns[]): Linear {
  const terms: Linear[] = []
  for (const { machines, shorts } of chain) {
    weights.forEach((modes, i) => modes.forEach((weight, m) => weight && terms.push(column(machines[i].on[m], weight))))
    if (shorts[product] !== undefined) terms.push(column(shorts[product], shortWeight))
  }
  return total(terms)
}

/** Both kinds, for the rest of a day whose sun is known. */
export function tightenDay(
  program: Program,
  problem: Problem,
  situation: Situation,
  chain: readonly StepColumns[],
  pvMwh: readonly number[],
): void {
  for (const step of chain) tightenLoad(program, problem, step, pvMwh[step.t])
  for (const cut of hoursCuts(problem, situation)) program.atMost(constant(cut.least), hoursIn(cut, chain))
}
