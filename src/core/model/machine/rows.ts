import { range } from '../../numbers'
import { column, minus, plus, times, total, ZERO, type Linear } from '../../solver/linear'
import type { MachineColumns, StepContext } from '../bus'
import { assign, NO_SWITCHING, ONE, shareResources, trackSwitching, type Switching } from './assignment'
import type { MachineRule } from './fields'
import type { DayMachine } from './layout'
import type { MachineState } from './state'

/** One machine in one step, as a rule sees it. */
interface Scope extends Switching, Pick<StepContext, 'program' | 'problem' | 't' | 'takes' | 'money'> {
  machine: DayMachine
  own: MachineColumns
  before: MachineState<Linear>
  after: MachineState<Linear>
}

/** A calendar needs no row: it closes the step's columns. */
const inBounds = (): void => {}

const RULES: Record<MachineRule, (scope: Scope) => void> = {
  shifts: inBounds,
  unavailable: inBounds,
  runCostPerHour: ({ machine, own, problem, money }) =>
    money.push(times((machine.spec.runCostPerHour ?? 0) * problem.stepHours, own.running)),
  minRunHours: keepRun,
  minRestHours: keepRest,
  maxStarts: countStarts,
  startCost: ({ machine, start, money }) => money.push(times(machine.spec.startCost ?? 0, start)),
  stopCost: ({ machine, stop, money }) => money.push(times(machine.spec.stopCost ?? 0, stop)),
  warmUp,
  // After the warm-up, which says when the machine is warming.
  idleMw: ({ machine, own, problem, takes }) =>
    takes.push(times((machine.spec.idleMw ?? 0) * problem.stepHours, minus(ONE, own.running, own.warming))),
  changeovers,
}

export function machineRows(context: StepContext): void {
  const { program, problem, t, takes, money } = context
  problem.machines.forEach((machine, i) => {
    const own = assign(context, i)
    context.machines.push(own)
    const switching = machine.tracksStarts ? trackSwitching(context, i) : NO_SWITCHING
    const [before, after] = [context.before.machines[i], context.after.machines[i]]
    const scope = { program, problem, t, takes, money, machine, own, before, after, ...switching }
    for (const rule of Object.values(RULES)) rule(scope)
    context.movable.push(own.running, own.warming)
  })
  shareResources(context)
}

/** What is owed, a step later, with what this step adds for all but the last of them. */
const shifted = (owed: Linear[], added: Linear): Linear[] =>
  owed.map((_, k) => (k + 1 < owed.length ? plus(owed[k + 1], added) : ZERO))

/** Shortest run.   owed run + start ≤ running */
function keepRun({ program, machine, t, own, before, after, start, excuse }: Scope): void {
  if (!machine.tracksStarts) return
  if (!machine.blocked[t]) program.atMost(plus(before.owedRun[0] ?? ZERO, start), plus(own.running, excuse))
  after.owedRun = machine.blocked[t] ? before.owedRun.map(() => ZERO) : shifted(before.owedRun, start)
}

/** Shortest rest.   owed rest + stop ≤ 1 − running */
function keepRest({ program, machine, own, before, after, stop, restExcuse }: Scope): void {
  if (!machine.tracksStarts) return
  program.atMost(plus(before.owedRest[0] ?? ZERO, stop, own.running), plus(ONE, restExcuse))
  after.owedRest = shifted(before.owedRest, stop)
}

/** Starts a day. One counts when it is committed, for the day on which it falls. */
function countStarts({ program, problem, machine, t, before, after, begin }: Scope): void {
  after.starts = before.starts.map((starts) => {
    const count = column(program.addColumn(0, machine.spec.maxStarts ?? Infinity))
    program.equal(count, plus(problem.endsDay[t + machine.warmUp - 1] ? ZERO : starts, begin))
    return count
  })
}

/** Warm-up: begun now, it starts the machine `warmUp` steps later.   warming + running ≤ 1 */
function warmUp({ program, problem, machine, t, own, before, after, begin, restExcuse, takes }: Scope): void {
  if (!machine.warmUp) return
  after.dueStart = [...before.dueStart.slice(1), begin].map((due) => (machine.halted[t] ? ZERO : due))
  own.begin = begin.columns[0]
  own.warming = total(after.dueStart)
  program.atMost(plus(own.warming, own.running), ONE)
  const stillResting = after.owedRest[machine.warmUp - 1]
  if (stillResting) program.atMost(plus(begin, stillResting), plus(ONE, restExcuse))
  takes.push(times((machine.spec.warmUp?.mw ?? 0) * problem.stepHours, own.warming))
}

/**
 * Changeovers, as a flow between the modes that the machine is set up for. It moves only into a mode that runs.
 *   last' = last + moves in − moves out      on ≤ last'      moves in ≤ on      a move of n steps + ran k ≤ n steps ago ≤ 1
 */
function changeovers({ program, machine, own: { on, running }, before: { last, ran }, after, money }: Scope): void {
  const table = machine.changeovers
  if (!table) return
  const modes = range(0, on.length)
  const moves = modes.map((from) => modes.map((to) => (from === to ? ZERO : column(program.addColumn(0, 1)))))
  const firsts = modes.map(() => column(program.addColumn(0, 1)))
  after.last = modes.map((m) => {
    const into = plus(firsts[m], ...moves.map((from) => from[m]))
    const stays = minus(last[m], ...moves[m])
    const next = column(program.addColumn(0, 1))
    program.equal(next, plus(stays, into))
    program.atMost(into, column(on[m]))
    program.atMost(column(on[m]), next)
    money.push(...moves[m].map((move, to) => times(table[m][to].cost, move)))
    return next
  })
  program.atMost(total(after.last), ONE)
  ran.forEach((ranThen, k) => {
    const slow = modes.flatMap((from) => modes.filter((to) => table[from][to].steps > k).map((to) => moves[from][to]))
    program.atMost(plus(ranThen, ...slow), ONE)
  })
  after.ran = [running, ...ran].slice(0, ran.length)
}
