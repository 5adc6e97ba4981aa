import { range } from '../../numbers'
import { column, constant, minus, plus, times, total, ZERO, type Linear } from '../../solver/linear'
import { IDLE } from './layout'
import type { MachineColumns, StepContext } from '../bus'

const ONE = constant(1)

/**
 * Assignment, rate, load and labour.
 *   Σ on ≤ 1      made = most·on − (most − least)·slow,  slow ≤ on      load = base·on + energy·made
 */
export function assignment({ program, problem, t, load, money }: StepContext, i: number): MachineColumns {
  const machine = problem.machines[i]
  const on = machine.modes.map((_, m) => {
    const open = !machine.blocked[t] && (machine.pinned[t] === IDLE || machine.pinned[t] === m)
    return program.addInteger(0, Number(open))
  })
  const made = machine.modes.map((mode, m) => {
    if (mode.most === mode.least) return column(on[m], mode.most)
    const slow = program.addColumn(0, 1)
    program.atMost(column(slow), column(on[m]))
    return plus(column(on[m], mode.most), column(slow, mode.least - mode.most))
  })
  const running = total(on.map((index) => column(index)))
  if (machine.pinned[t] !== IDLE) program.equal(running, ONE)
  else if (on.length > 1) program.atMost(running, ONE)
  machine.modes.forEach((mode, m) => load.push(column(on[m], mode.baseMwh), times(mode.mwhPerUnit, made[m])))
  money.push(times((machine.spec.runCostPerHour ?? 0) * problem.stepHours, running))
  return { on, made, running, warming: ZERO }
}

/** Shared resource.   on(j) ≤ turn,  on(k) ≤ 1 − turn   for every machine and each incompatible pair (j, k) */
export function sharedResources({ program, problem, machines }: StepContext): void {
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

/**
 * Starts, their cost and number, the shortest run and the shortest rest.
 *   running − was running = start − stop      owed run + start ≤ running      owed rest + stop ≤ 1 − running
 * A run is never begun that a known stoppage would cut; one already under way ends there.
 */
export function runsAndRests(context: StepContext, i: number): void {
  const { program, problem, t } = context
  const machine = problem.machines[i]
  if (!machine.tracksStarts) return
  const [before, after, own] = [context.before.machines[i], context.after.machines[i], context.machines[i]]
  const startsAt = t + machine.warmUp
  const clear =
    startsAt < problem.steps &&
    !machine.halted.slice(t, startsAt).includes(true) &&
    !machine.blocked.slice(startsAt, startsAt + machine.minRun).includes(true)
  const begin = program.addColumn(0, Number(clear))
  const start = machine.blocked[t] ? ZERO : machine.warmUp ? before.dueStart[0] : column(begin)
  const stop = minus(plus(start, before.running[0]), own.running)
  if (context.elastic) own.cutShort = program.addColumn(0, Infinity)
  const excuse = own.cutShort === undefined ? ZERO : column(own.cutShort)

  program.atMost(ZERO, stop)
  if (!machine.blocked[t]) program.atMost(plus(before.owedRun[0] ?? ZERO, start), plus(own.running, excuse))
  program.atMost(plus(before.owedRest[0] ?? ZERO, stop, own.running), plus(ONE, excuse))
  after.running = [own.running]
  after.owedRun = machine.blocked[t] ? before.owedRun.map(() => ZERO) : shifted(before.owedRun, start)
  after.owedRest = shifted(before.owedRest, stop)
  after.starts = before.starts.map((starts) => {
    const count = column(program.addColumn(0, machine.spec.maxStarts ?? Infinity))
    program.equal(count, plus(starts, column(begin)))
    return count
  })
  context.money.push(times(machine.spec.startCost ?? 0, start))
  context.penalties.push(times(problem.penalties.cutShort, excuse))
  if (machine.warmUp) warmUp(context, i, begin, excuse)
}

/** What is owed, a step later, with what this step adds for all but the last of them. */
const shifted = (owed: Linear[], added: Linear): Linear[] =>
  owed.map((_, k) => (k + 1 < owed.length ? plus(owed[k + 1], added) : ZERO))

/** Warm-up: begun now, it starts the machine `warmUp` steps later.   warming + running ≤ 1 */
function warmUp(context: StepContext, i: number, begin: number, excuse: Linear): void {
  const { program, problem, t } = context
  const machine = problem.machines[i]
  const [before, after, own] = [context.before.machines[i], context.after.machines[i], context.machines[i]]
  after.dueStart = [...before.dueStart.slice(1), column(begin)].map((due) => (machine.halted[t] ? ZERO : due))
  own.begin = begin
  own.warming = total(after.dueStart)
  program.atMost(plus(own.warming, own.running), ONE)
  const stillResting = after.owedRest[machine.warmUp - 1]
  if (stillResting) program.atMost(plus(column(begin), stillResting), plus(ONE, excuse))
  context.load.push(times(machine.warmUpMwh, own.warming))
}

/**
 * Changeovers, as a flow between the modes that the machine is set up for. It moves only into a mode that runs.
 *   last' = last + moves in − moves out      on ≤ last'      moves in ≤ on      a move of n steps + ran k ≤ n steps ago ≤ 1
 */
export function changeovers({ program, problem, before, after, machines, money }: StepContext, i: number): void {
  const table = problem.machines[i].changeovers
  if (!table) return
  const { last, ran } = before.machines[i]
  const { on, running } = machines[i]
  const modes = range(0, on.length)
  const moves = modes.map((from) => modes.map((to) => (from === to ? ZERO : column(program.addColumn(0, 1)))))
  const firsts = modes.map(() => column(program.addColumn(0, 1)))
  after.machines[i].last = modes.map((m) => {
    const into = plus(firsts[m], ...moves.map((from) => from[m]))
    const stays = minus(last[m], ...moves[m])
    const next = column(program.addColumn(0, 1))
    program.equal(next, plus(stays, into))
    program.atMost(into, column(on[m]))
    program.atMost(column(on[m]), next)
    money.push(...moves[m].map((move, to) => times(table[m][to].cost, move)))
    return next
  })
  program.atMost(total(after.machines[i].last), ONE)
  ran.forEach((ranThen, k) => {
    const slow = modes.flatMap((from) => modes.filter((to) => table[from][to].steps > k).map((to) => moves[from][to]))
    program.atMost(plus(ranThen, ...slow), ONE)
  })
  after.machines[i].ran = [running, ...ran].slice(0, ran.length)
}
