import type { Lock } from '../../contract/day-record'
import { InputError } from '../../core/errors'
import { modeOf, type DayMachine } from '../../core/model/machine/layout'
import type { Problem } from '../../core/model/problem'
import { productAt, type Step } from '../../core/model/schedule'
import { range } from '../../core/numbers'
import { changeSteps } from '../../core/planning/moves/lock-fault'
import { nameIn, nameOf } from '../../core/site/names'
import { startText } from '../../core/time/horizon'
import { sameData } from '../same-data'
import type { Move, PlacedRun, Stretch } from './move'

type Cell = Pick<Lock, 'product' | 'role'> | undefined

/** One machine's locks step by step, beside what it makes now. */
interface Lane {
  machine: DayMachine
  cells: Cell[]
  made: (string | null)[]
}

function release({ machine, cells }: Lane, { from, to }: Stretch): void {
  cells.fill(undefined, from, to)
  for (const t of [from - machine.warmUp - 1, from - 1, to]) if (cells[t]?.role === 'edge') cells[t] = undefined
}

function checkPlace({ site, events, horizon }: Problem, { machine, cells }: Lane, run: PlacedRun): void {
  const name = nameOf(machine.spec)
  if (modeOf(machine.spec, run.product) < 0)
    throw new InputError(`${name} cannot make ${nameIn(site.products, run.product)}.`)
  for (const t of range(run.from, run.to)) {
    if (cells[t]?.role === 'block')
      throw new InputError(`You have blocked ${name} at ${startText(horizon, t)}. Unlock those hours first.`)
    if (events.some((e) => e.kind === 'breakdown' && e.machine === run.machine && e.from <= t && t < e.to))
      throw new InputError(`${name} is broken down at ${startText(horizon, t)}.`)
  }
}

/** Keeps the search from making a locked run longer. */
function lockEdges({ input }: Problem, { machine, cells, made }: Lane, { from, to, product }: PlacedRun): void {
  const { spec, warmUp } = machine
  const edge = (t: number, held: string | null): void => {
    if (t >= 0 && t < cells.length && (!cells[t] || cells[t].role === 'edge'))
      cells[t] = { product: held, role: 'edge' }
  }
  const joins = (a: string | null, b: string | null): boolean =>
    !!a && !!b && !changeSteps(machine, modeOf(spec, a), modeOf(spec, b))
  if (made[to] !== product) edge(to, joins(product, made[to]) ? made[to] : null)
  if (!from || made[from - 1] === product) return
  if (joins(made[from - 1], product)) return edge(from - 1, made[from - 1])
  // Standing still by a lock would end the warm-up. So the edge lies before that, from where no earlier start is possible.
  const followsRun = (t: number): boolean => !!(t ? cells[t - 1]?.product : input.opening.machines[spec.id]?.product)
  for (const t of range(Math.max(0, from - warmUp), from))
    if (cells[t]?.product && cells[t].role !== 'edge') continue
    else if (followsRun(t)) edge(t, null)
    else if (cells[t]?.role !== 'block') cells[t] = undefined
  edge(from - warmUp - 1, null)
}

function locksIn({ machine, cells }: Lane): Lock[] {
  const locks: Lock[] = []
  cells.forEach((cell, t) => {
    if (cell && sameData(cell, cells[t - 1])) locks[locks.length - 1].to++
    else if (cell) locks.push({ machine: machine.spec.id, ...cell, from: t, to: t + 1 })
  })
  return locks
}

/** The locks after a move on the schedule `steps`. Where it lands it takes the place of earlier ones, except of blocks. */
export function locksAfter(problem: Problem, steps: Step[], locks: Lock[], move: Move): Lock[] {
  const lanes = problem.machines.map((machine): Lane => {
    const cells: Cell[] = steps.map(() => undefined)
    for (const { product, role, from, to } of locks.filter((lock) => lock.machine === machine.spec.id))
      cells.fill({ product, ...(role && { role }) }, from, to)
    return {
      machine,
      cells,
      made: steps.map((step, t) => (cells[t] ? cells[t].product : productAt(step, machine.spec.id))),
    }
  })
  const laneOf = ({ machine, from, to }: Stretch): Lane => {
    const lane = lanes.find((each) => each.machine.spec.id === machine)
    if (!lane || from < 0 || to <= from || to > steps.length)
      throw new InputError('Choose a start and a later end within the plan.')
    return lane
  }
  if (move.kind === 'replace') {
    const { run, by } = move
    const left = laneOf(run)
    release(left, run)
    left.cells.fill({ product: null }, run.from, run.to)
    left.made.fill(null, run.from, run.to)
    for (const placed of by) {
      const lane = laneOf(placed)
      checkPlace(problem, lane, placed)
      lane.cells.fill({ product: placed.product }, placed.from, placed.to)
      lane.made.fill(placed.product, placed.from, placed.to)
    }
    for (const placed of by) lockEdges(problem, laneOf(placed), placed)
  } else if (move.kind === 'unlock') for (const stretch of move.stretches) release(laneOf(stretch), stretch)
  else laneOf(move.stretch).cells.fill({ product: null, role: 'block' }, move.stretch.from, move.stretch.to)
  return lanes.flatMap(locksIn)
}
