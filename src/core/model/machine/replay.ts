// A machine's rules as the replay checks them: from the site's own fields and hours, and never from the rows.
import type { MachineRule, MachineSpec } from './fields'

/** What a machine does in one step, and what lies behind it. */
export interface Move {
  spec: MachineSpec
  stepHours: number
  /** What it makes. Missing while it idles or warms up. */
  product?: string
  warming: boolean
  starts: boolean
  stops: boolean
  lastProduct?: string
  /** How long it had run or rested, and warmed up, before this step. */
  heldHours: number
  warmedHours: number
  /** With this one. */
  startsToday: number
  /** Its calendar keeps it from making anything in this step. */
  closed: boolean
  /** How long its calendar lets a run go on from this step, where the plan ends first. */
  openHours: number
  /** It could not keep what it owed, and the schedule says so. */
  excused: boolean
}

/** What a move draws and costs beside the making itself. */
export interface Charges {
  loadMwh: number
  /** Starts, stops and changeovers. */
  switching: number
  labour: number
}

type Must = (holds: boolean, rule: string) => void
type Rule = (move: Move, must: Must) => Partial<Charges> | void

const atLeast = (hours: number, least = 0): boolean => hours >= least - 1e-9

const keepsCalendar: Rule = ({ product, closed }, must) => must(!product || !closed, 'runs while it is unavailable')

const RULES: Record<MachineRule, Rule> = {
  shifts: keepsCalendar,
  unavailable: keepsCalendar,
  changeovers({ spec, product, lastProduct, starts, heldHours }, must) {
    const change = spec.changeovers?.find(({ from, to }) => from === lastProduct && to === product)
    must(!change?.hours || (starts && atLeast(heldHours, change.hours)), 'skips a changeover')
    return { switching: change?.cost }
  },
  minRunHours({ spec, starts, stops, heldHours, openHours, excused }, must) {
    must(!stops || atLeast(heldHours, spec.minRunHours) || excused, 'stops before its shortest run')
    must(!starts || atLeast(openHours, spec.minRunHours), 'starts a run that its calendar cuts short')
  },
  minRestHours: ({ spec, starts, heldHours }, must) =>
    must(!starts || atLeast(heldHours, spec.minRestHours), 'starts before its shortest rest'),
  warmUp({ spec, stepHours, product, warming, starts, warmedHours, excused }, must) {
    const { hours = 0, mw = 0 } = spec.warmUp ?? {}
    const warm = atLeast(warmedHours, hours)
    must(!warming || hours > 0, 'warms up when it cannot')
    must(!!product || !warmedHours || (warming && !warm) || excused, 'gives up a warm-up')
    must(!starts || warm, 'starts without its warm-up')
    return { loadMwh: warming ? mw * stepHours : 0 }
  },
  maxStarts: ({ spec, starts, startsToday }, must) =>
    must(!starts || startsToday <= (spec.maxStarts ?? Infinity), 'starts too often'),
  idleMw: ({ spec, product, warming, stepHours }) => ({
    loadMwh: product || warming ? 0 : (spec.idleMw ?? 0) * stepHours,
  }),
  startCost: ({ spec, starts }) => ({ switching: starts ? spec.startCost : 0 }),
  stopCost: ({ spec, stops }) => ({ switching: stops ? spec.stopCost : 0 }),
  runCostPerHour: ({ spec, product, stepHours }) => ({ labour: product ? (spec.runCostPerHour ?? 0) * stepHours : 0 }),
}

/** Checks a move against every rule, and adds up its charges. */
export function replayMove(move: Move, must: Must): Charges {
  const all: Charges = { loadMwh: 0, switching: 0, labour: 0 }
  for (const rule of Object.values(RULES)) {
    const { loadMwh = 0, switching = 0, labour = 0 } = rule(move, must) ?? {}
    all.loadMwh += loadMwh
    all.switching += switching
    all.labour += labour
  }
  return all
}

/** What a kind of move is charged. The search reads its prices here, and so knows a new charge without being told. */
export function chargesOf(spec: MachineSpec, stepHours: number, move: Partial<Move>): Charges {
  const flags = { warming: false, starts: false, stops: false, closed: false, excused: false }
  const past = { heldHours: Infinity, warmedHours: 0, startsToday: 0, openHours: Infinity }
  return replayMove({ spec, stepHours, ...flags, ...past, ...move }, () => {})
}
