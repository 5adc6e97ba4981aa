import type { Opening } from '../site/schema'
import { closeMachine, openMachine, type MachineSituation } from './machine/state'
import type { Problem } from './problem'

/** The plant between two steps, in numbers: all that the steps to come need to know of the past. */
export interface Situation {
  /** The step that comes next. */
  t: number
  stocks: number[]
  socMwh: number
  peakMw: number
  machines: MachineSituation[]
}

export function openingSituation({ site, input: { opening }, machines, stepHours }: Problem): Situation {
  return {
    t: 0,
    stocks: site.products.map((product) => opening.stocks[product.id] ?? 0),
    socMwh: site.battery ? opening.socMwh : 0,
    peakMw: opening.peakSoFarMw,
    machines: machines.map((machine) => openMachine(machine, opening.machines[machine.spec.id], stepHours)),
  }
}

export function closingOf({ site, machines, stepHours }: Problem, situation: Situation): Opening {
  return {
    stocks: Object.fromEntries(site.products.map((product, j) => [product.id, Math.max(0, situation.stocks[j])])),
    socMwh: Math.max(0, situation.socMwh),
    machines: Object.fromEntries(
      machines.map((machine, i) => [machine.spec.id, closeMachine(machine, situation.machines[i], stepHours)]),
    ),
    peakSoFarMw: situation.peakMw,
  }
}
