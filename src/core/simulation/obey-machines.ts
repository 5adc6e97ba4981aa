import { advanceMachine, type MachineStep } from '../model/machine/advance'
import { IDLE, keepsPin, modeOfRun } from '../model/machine/layout'
import type { Problem } from '../model/problem'
import { checkAt, UNIT_TOLERANCE, unlessBroken } from '../model/replay/check'
import { quantityOf, type Run, type Step } from '../model/schedule'
import type { Situation } from '../model/situation'
import { clamp, sum } from '../numbers'

/** What one machine does in a step. */
interface Doing {
  run?: Run
  warming?: boolean
  cutShort?: boolean
}

type Production = Pick<Step, 'runs' | 'warming' | 'cutShort' | 'short' | 'loadMwh'>

function listed({ machines }: Problem, doings: Doing[]): Pick<Step, 'runs' | 'warming' | 'cutShort'> {
  const ids = (flag: keyof Doing): string[] => machines.filter((_, i) => doings[i]?.[flag]).map(({ spec }) => spec.id)
  const [warming, cutShort] = [ids('warming'), ids('cutShort')]
  return {
    runs: doings.flatMap((doing) => doing?.run ?? []),
    ...(warming.length > 0 && { warming }),
    ...(cutShort.length > 0 && { cutShort }),
  }
}

/** Its instruction, or the product that it is pinned to, at full rate. */
function wishOf({ machines, site }: Problem, t: number, told: Step, i: number): Doing {
  const machine = machines[i]
  const { id } = machine.spec
  const run = told.runs.find((each) => each.machine === id)
  const m = modeOfRun(machine, run)
  if (run && m !== IDLE && keepsPin(machine, t, m)) {
    const { least, most } = machine.modes[m]
    const fits = Math.abs(clamp(run.quantity, least, most) - run.quantity) <= UNIT_TOLERANCE
    return { run: fits ? run : { ...run, quantity: clamp(run.quantity, least, most) } }
  }
  const pin = machine.modes[machine.pinned[t]]
  if (pin) return { run: { machine: id, product: site.products[pin.product].id, quantity: pin.most } }
  return { warming: told.warming?.includes(id), cutShort: told.cutShort?.includes(id) }
}

/** The nearest thing to its wish that a machine's rules allow. It can always give up. */
function allow(problem: Problem, now: Situation, told: Step, wish: Doing, i: number): Doing & MachineStep {
  const take = (doing: Doing): Doing & MachineStep => {
    const alone = problem.machines.map((_, k) => (k === i ? doing : {}))
    const step = { ...told, warming: undefined, cutShort: undefined, ...listed(problem, alone) }
    return { ...doing, ...advanceMachine({ problem, now, step, check: checkAt(problem, now.t), settled: true }, i) }
  }
  const mayWarm = wish.run && !problem.machines[i].blocked[now.t] && !now.machines[i].running
  for (const doing of [wish, ...(mayWarm ? [{ warming: true }] : []), {}]) {
    const taken = unlessBroken(() => take(doing))
    if (taken) return taken
  }
  return take({ cutShort: true })
}

/** A product's stock after these runs, before its deliveries, and how much more they take from store than is there. */
function stockOf(problem: Problem, now: Situation, runs: Run[], j: number): { level: number; lacking: number } {
  const { products } = problem.site
  const band = problem.limits[now.t].stocks[j]
  const opening = band.reading ?? now.stocks[j]
  const uses = products.map(({ id }, user) => quantityOf(runs, id) * problem.inputs[user][j])
  const level = opening + quantityOf(runs, products[j].id) - sum(uses)
  const fromStore = sum(uses.filter((_, user) => !products[user].sameStepInputs))
  return { level, lacking: Math.max(fromStore - opening, band.low - level) }
}

/** Slows one machine whose silo is full or whose input has run out. Gives nothing if all fit. */
function slowOne(problem: Problem, now: Situation, doings: Doing[]): Doing[] | undefined {
  const { products } = problem.site
  const { runs } = listed(problem, doings)
  for (const j of products.keys()) {
    const { level, lacking } = stockOf(problem, now, runs, j)
    const overflow = level - problem.demand[now.t][j] - problem.limits[now.t].stocks[j].high
    for (const [i, { run }] of doings.entries()) {
      if (!run) continue
      const k = products.findIndex(({ id }) => id === run.product)
      const [excess, perUnit] = k === j ? [overflow, 1] : [lacking, problem.inputs[k][j]]
      if (excess <= UNIT_TOLERANCE || !perUnit) continue
      const slower = { ...run, quantity: run.quantity - excess / perUnit }
      const { least } = problem.machines[i].modes[modeOfRun(problem.machines[i], slower)]
      const runsOn = slower.quantity >= Math.max(least, UNIT_TOLERANCE)
      return doings.map((doing, each) => (each !== i ? doing : runsOn ? { run: slower } : {}))
    }
  }
  return undefined
}

/** What the machines make of a step's instruction, as far as events, their rules and the stocks let them follow it. */
export function obeyMachines(problem: Problem, now: Situation, told: Step): Production {
  const allowAll = (doings: Doing[]): (Doing & MachineStep)[] =>
    doings.map(({ run, warming, cutShort }, i) => allow(problem, now, told, { run, warming, cutShort }, i))
  let taken = allowAll(problem.machines.map((_, i) => wishOf(problem, now.t, told, i)))
  for (let slower; (slower = slowOne(problem, now, taken));) taken = allowAll(slower)
  const lists = listed(problem, taken)
  const short = problem.site.products
    .map(({ id }, j) => {
      const left = stockOf(problem, now, lists.runs, j).level - problem.demand[now.t][j]
      return { product: id, quantity: problem.limits[now.t].stocks[j].low - left }
    })
    .filter(({ quantity }) => quantity > UNIT_TOLERANCE)
  const loadMwh = problem.baseLoadMwh[now.t] + sum(taken.map((machine) => machine.loadMwh))
  return { ...lists, ...(short.length > 0 && { short }), loadMwh }
}
