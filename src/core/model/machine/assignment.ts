// What every machine has in a step, whatever its rules: what it makes, and whether it starts or stops.
import { column, constant, minus, plus, times, total, ZERO, type Linear } from '../../solver/linear'
import type { MachineColumns, StepContext } from '../bus'
import { IDLE, keepsPin } from './layout'
import { biasOf } from './seam'

export const ONE = constant(1)

/**
 * Assignment, rate and load.
 *   Σ on ≤ 1      made = most·on − (most − least)·slow,  slow ≤ on      load = base·on + energy·made
 */
export function assign({ program, problem, t, takes, penalties }: StepContext, i: number): MachineColumns {
  const machine = problem.machines[i]
  const on = machine.modes.map((_, m) => program.addInteger(0, Number(!machine.blocked[t] && keepsPin(machine, t, m))))
  const made = machine.modes.map((mode, m) => {
    if (mode.most === mode.least) return column(on[m], mode.most)
    const slow = program.addColumn(0, 1)
    program.atMost(column(slow), column(on[m]))
    return plus(column(on[m], mode.most), column(slow, mode.least - mode.most))
  })
  const running = total(on.map((index) => column(index)))
  if (machine.pinned[t] !== IDLE) program.equal(running, ONE)
  else if (on.length > 1) program.atMost(running, ONE)
  machine.modes.forEach((mode, m) => takes.push(column(on[m], mode.baseMwh), times(mode.mwhPerUnit, made[m])))
  if (machine.bias)
    penalties.push(
      times(biasOf(machine, t, IDLE), minus(ONE, running)),
      ...on.map((index, m) => column(index, biasOf(machine, t, m))),
    )
  return { on, made, running, warming: ZERO }
}

/** Shared resource.   on(j) ≤ turn,  on(k) ≤ 1 − turn   for every machine and each incompatible pair (j, k) */
export function shareResources({ program, problem, machines }: StepContext): void {
  const makers = (product: number): number[] =>
    problem.machines.flatMap((machine, i) =>
      machine.modes.flatMap((mode, m) => (mode.product === product ? [machines[i].on[m]] : [])),
    )
  for (const [j, k] of problem.incompatible) {
    const turn = column(program.addColumn(0, 1))
    for (const on of makers(j)) program.atMost(column(on), turn)
    for (const on of makers(k)) program.atMost(plus(column(on), turn), ONE)
  }
}

export interface Switching {
  /** Commits a start: at once, or after the warm-up. */
  begin: Linear
  start: Linear
  stop: Linear
  /** Give up a run that is owed, and a rest. Only in elastic models. */
  excuse: Linear
  restExcuse: Linear
}

export const NO_SWITCHING: Switching = { begin: ZERO, start: ZERO, stop: ZERO, excuse: ZERO, restExcuse: ZERO }

/**
 *   running − was running = start − stop
 * A run is never begun that a known stoppage would cut, even one after the horizon; one under way ends there.
 */
export function trackSwitching(context: StepContext, i: number): Switching {
  const { program, problem, t } = context
  const machine = problem.machines[i]
  const [before, own] = [context.before.machines[i], context.machines[i]]
  const startsAt = t + machine.warmUp
  const forNextDay = startsAt - problem.steps === machine.startsAfter
  const clear =
    (forNextDay || (startsAt < problem.steps && startsAt + machine.minRun <= problem.steps + machine.openAfter)) &&
    !machine.halted.slice(t, startsAt).includes(true) &&
    !machine.blocked.slice(startsAt, startsAt + machine.minRun).includes(true)
  const begin = column(program.addColumn(0, Number(clear)))
  const start = machine.blocked[t] ? ZERO : machine.warmUp ? before.dueStart[0] : begin
  const stop = minus(plus(start, before.running[0]), own.running)
  if (context.elastic) own.cutShort = program.addColumn(0, Infinity)
  const excuse = own.cutShort === undefined ? ZERO : column(own.cutShort)
  program.atMost(ZERO, stop)
  context.after.machines[i].running = [own.running]
  context.penalties.push(times(problem.penalties.cutShort, excuse))
  if (forNextDay) context.penalties.push(times(problem.penalties.seam, minus(ONE, begin)))
  return { begin, start, stop, excuse, restExcuse: context.elastic === 'runs' ? ZERO : excuse }
}
