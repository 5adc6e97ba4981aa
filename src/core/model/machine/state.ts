import { range } from '../../numbers'
import type { MachineOpening } from './fields'
import { IDLE, longestChangeover, modeOf, type DayMachine } from './layout'

/** A machine between two steps of a schedule. */
export interface MachineSituation {
  running: boolean
  /** The mode that it runs in, or last ran in. */
  last: number
  /** How long it has run or rested. */
  heldHours: number
  /** On the day of the last step. */
  starts: number
  /** Steps of warm-up behind it. */
  warmed: number
}

/** A machine's history as the rows read it. A list is empty where no rule needs it. */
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

/** Longer than any rule, and unlike `Infinity` it survives JSON. */
const RESTED_HOURS = 9999

export function openMachine(
  machine: DayMachine,
  opening: MachineOpening | undefined,
  stepHours: number,
): MachineSituation {
  const running = modeOf(machine.spec, opening?.product) !== IDLE
  return {
    running,
    last: modeOf(machine.spec, opening?.product ?? opening?.lastProduct),
    heldHours: opening?.hours ?? RESTED_HOURS,
    starts: 0,
    warmed: running ? 0 : Math.min(machine.warmUp, Math.floor((opening?.warmedHours ?? 0) / stepHours + 1e-9)),
  }
}

export function closeMachine({ spec }: DayMachine, now: MachineSituation, stepHours: number): MachineOpening {
  const product = now.last === IDLE ? undefined : spec.modes[now.last].product
  const hours = Math.min(now.heldHours, RESTED_HOURS)
  if (now.running && product) return { product, hours }
  return {
    product: null,
    hours,
    ...(product && { lastProduct: product }),
    ...(now.warmed > 0 && { warmedHours: now.warmed * stepHours }),
  }
}

/** `startsSoFar` are those of the day on which the next start can fall. */
export function machineState(
  machine: DayMachine,
  now: MachineSituation,
  stepHours: number,
  startsSoFar: number,
): MachineState<number> {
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
    starts: machine.spec.maxStarts === undefined ? [] : [startsSoFar],
    last: flags(machine.changeovers ? machine.modes.length : 0, (mode) => mode === now.last),
  }
}
