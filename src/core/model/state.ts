import { range } from '../numbers'
import { constant, type Linear } from '../solver/linear'
import { longestChangeover, type DayMachine } from './machine/layout'
import type { Problem } from './problem'
import type { MachineSituation, Situation } from './situation'

/** A machine's history as the rules read it. A list is empty where no rule needs it. */
export interface MachineState<Value> {
  running: Value[]
  /** `ran[k]`: it made something k + 1 steps ago. */
  ran: Value[]
  /** `owedRun[k]`, `owedRest[k]`: it must run, or rest, k steps from now. */
  owedRun: Value[]
  owedRest: Value[]
  /** `dueStart[k]`: a warm-up under way starts it k steps from now. */
  dueStart: Value[]
  /** The day's starts, warm-ups under way included. */
  starts: Value[]
  /** `last[m]`: mode m is the last that it ran in. */
  last: Value[]
}

/** What one step of the model hands to the next: numbers, or expressions in earlier decisions. */
export interface State<Value = Linear> {
  stocks: Value[]
  soc: Value[]
  peak: Value[]
  machines: MachineState<Value>[]
}

/** Visits the values in a fixed order, which is the order of SDDP's state vector. */
export function mapState<From, To>(state: State<From>, change: (value: From) => To): State<To> {
  const each = (values: From[]): To[] => values.map((value) => change(value))
  return {
    stocks: each(state.stocks),
    soc: each(state.soc),
    peak: each(state.peak),
    machines: state.machines.map((m) => ({
      running: each(m.running),
      ran: each(m.ran),
      owedRun: each(m.owedRun),
      owedRest: each(m.owedRest),
      dueStart: each(m.dueStart),
      starts: each(m.starts),
      last: each(m.last),
    })),
  }
}

export function flatten<Value>(state: State<Value>): Value[] {
  const values: Value[] = []
  mapState(state, (value) => values.push(value))
  return values
}

export function stateOf({ site, machines, stepHours }: Problem, situation: Situation): State {
  const state: State<number> = {
    stocks: situation.stocks,
    soc: site.battery ? [situation.socMwh] : [],
    peak: site.grid?.peakChargePerMw ? [situation.peakMw] : [],
    machines: machines.map((machine, i) => machineState(machine, situation.machines[i], stepHours)),
  }
  return mapState(state, constant)
}

function machineState(machine: DayMachine, now: MachineSituation, stepHours: number): MachineState<number> {
  const held = Math.floor(now.heldHours / stepHours + 1e-9)
  const flags = (count: number, holds: (k: number) => boolean): number[] => range(0, count).map((k) => Number(holds(k)))
  // A rest that began before midnight may be owed in full, so the lists hold one more step than a rule can add.
  const owed = (steps: number, hours = 0): number => (hours > 0 ? steps : 0)
  const { minRunHours, minRestHours } = machine.spec
  return {
    running: flags(Number(machine.tracksStarts), () => now.running),
    ran: flags(longestChangeover(machine), (k) => now.running || k >= held),
    owedRun: flags(owed(machine.minRun, minRunHours), (k) => now.running && held + k < machine.minRun),
    owedRest: flags(owed(machine.minRest, minRestHours), (k) => !now.running && held + k < machine.minRest),
    dueStart: flags(machine.warmUp, (k) => now.warmed > 0 && k === machine.warmUp - now.warmed),
    starts: machine.spec.maxStarts === undefined ? [] : [now.starts + Number(now.warmed > 0)],
    last: flags(machine.changeovers ? machine.modes.length : 0, (mode) => mode === now.last),
  }
}
