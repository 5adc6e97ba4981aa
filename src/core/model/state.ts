import { constant, type Linear } from '../solver/linear'
import type { DayMachine } from './machine/layout'
import { machineState, type MachineSituation, type MachineState } from './machine/state'
import type { Problem } from './problem'
import type { Situation } from './situation'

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

export function stateOf(problem: Problem, situation: Situation): State {
  const { site, machines, stepHours } = problem
  const state: State<number> = {
    stocks: situation.stocks,
    soc: site.battery ? [situation.socMwh] : [],
    peak: site.grid?.peakChargePerMw ? [situation.peakMw] : [],
    machines: machines.map((machine, i) => {
      const now = situation.machines[i]
      return machineState(machine, now, stepHours, committedStarts(problem, situation.t, machine, now))
    }),
  }
  return mapState(state, constant)
}

/** The rows count a start when its warm-up begins, so near midnight they are already counting the next day's. */
function committedStarts({ endsDay }: Problem, t: number, { warmUp }: DayMachine, now: MachineSituation): number {
  const midnights = (from: number): boolean =>
    endsDay.slice(Math.max(0, from), Math.max(0, t - 1 + warmUp)).includes(true)
  return (midnights(t - 1) ? 0 : now.starts) + Number(now.warmed > 0 && !midnights(t + warmUp - now.warmed))
}
