import { range } from '../../numbers'
import type { Plant } from '../../site/schema'
import { addDays, deliveryDay, type DayStep } from '../../time/day'
import type { Horizon } from '../../time/horizon'
import { coveredSteps, type Calendar } from '../../time/windows'
import type { DayEvent } from '../input'
import type { Run } from '../schedule'
import type { MachineOpening, MachineSpec } from './fields'
import { chargesOf } from './replay'

/** No product, or no mode. */
export const IDLE = -1

/** A machine's way of making one product, per step. */
export interface DayMode {
  product: number
  least: number
  most: number
  baseMwh: number
  mwhPerUnit: number
}

/** A machine on a horizon, with its durations in whole steps. */
export interface DayMachine {
  spec: MachineSpec
  modes: DayMode[]
  minRun: number
  /** Idle steps before a start. The warm-up is part of them. */
  minRest: number
  warmUp: number
  /** What it draws in a step of warming up, and in one at rest. */
  warmUpMwh: number
  idleMwh: number
  /** Money for a start, for a stop, and for a step of making. */
  costs: { start: number; stop: number; step: number }
  /** `changeovers[from][to]`, by mode. Missing where every switch is free. */
  changeovers?: { steps: number; cost: number }[][]
  /** Whether any rule looks at when it starts or stops. */
  tracksStarts: boolean
  /** Per step: broken down or pinned idle, which also ends a warm-up. */
  halted: boolean[]
  /** Per step: halted, or closed by its calendar. */
  blocked: boolean[]
  /** How many steps its calendar stays open after the horizon, as far as a shortest run can need them. */
  openAfter: number
  /** Per step: a mode of the product that the planner pinned. */
  pinned: number[]
  mostLoadMwh: number
  /** `bias[t][mode]`, and last in each row for being idle: the penalty for leaving the seam to the next day. */
  bias?: number[][]
  /** The next day starts it so many steps after the horizon, on a warm-up that begins within it. */
  startsAfter?: number
}

export const fullLoadMwh = (mode: DayMode): number => mode.baseMwh + mode.mwhPerUnit * mode.most

/** The first mode that makes the product. */
export const modeOf = (machine: MachineSpec, product: string | null | undefined): number =>
  machine.modes.findIndex((mode) => mode.product === product)

/** Of a product's speeds, the one whose rates lie nearest to the run's quantity. */
export function modeOfRun({ spec, modes }: DayMachine, run?: Pick<Run, 'product' | 'quantity'>): number {
  const quantity = run?.quantity ?? 0
  const distance = (m: number): number => Math.max(modes[m].least - quantity, quantity - modes[m].most)
  let best = IDLE
  for (let m = 0; m < modes.length; m++)
    if (spec.modes[m].product === run?.product && (best === IDLE || distance(m) < distance(best))) best = m
  return best
}

/** A pin holds a machine on a product, at any of its speeds. */
export const keepsPin = ({ pinned, modes }: DayMachine, t: number, m: number): boolean =>
  pinned[t] === IDLE || modes[pinned[t]].product === modes[m].product

/** Per step: outside its working hours, or in a pause. */
export function closedSteps(
  { shifts, unavailable = [] }: MachineSpec,
  steps: readonly DayStep[],
  calendar: Calendar,
): boolean[] {
  const open = shifts && coveredSteps(shifts, steps, calendar)
  return coveredSteps(unavailable, steps, calendar).map((paused, t) => paused || open?.[t] === false)
}

/** The first `count` steps after the horizon, up to a week of them. */
export function stepsAfter(site: Plant, { days }: Horizon, count: number): DayStep[] {
  const dates = range(0, Math.min(7, Math.ceil((count * site.stepMinutes) / (23 * 60))))
  return dates.flatMap((k) => deliveryDay(addDays(days[days.length - 1].date, k + 1), site).steps).slice(0, count)
}

/** Even a shortest run or rest of one step binds if the plan opens in the middle of it. */
function opensOwing(spec: MachineSpec, opening?: MachineOpening): boolean {
  const least = modeOf(spec, opening?.product) === IDLE ? spec.minRestHours : spec.minRunHours
  return (opening?.hours ?? Infinity) < (least ?? 0) - 1e-9
}

export function layOutMachine(
  spec: MachineSpec,
  site: Plant,
  horizon: Horizon,
  events: DayEvent[],
  opening?: MachineOpening,
): DayMachine {
  const h = horizon.stepHours
  const steps = (hours = 0): number => Math.max(0, Math.ceil(hours / h - 1e-9))
  const modes = spec.modes.map((mode) => ({
    product: site.products.findIndex(({ id }) => id === mode.product),
    least: mode.minRate * h,
    most: mode.maxRate * h,
    baseMwh: mode.baseMw * h,
    mwhPerUnit: mode.kwhPerUnit / 1000,
  }))
  const warmUp = steps(spec.warmUp?.hours)
  const minRun = Math.max(1, steps(spec.minRunHours))
  const minRest = Math.max(1, steps(spec.minRestHours), warmUp)
  const changeovers = spec.modes.map((from) =>
    spec.modes.map((to) => {
      const listed = spec.changeovers?.find((c) => c.from === from.product && c.to === to.product)
      return { steps: steps(listed?.hours), cost: listed?.cost ?? 0 }
    }),
  )
  const started = chargesOf(spec, h, { product: spec.modes[0].product, starts: true })
  const costs = { start: started.switching, stop: chargesOf(spec, h, { stops: true }).switching, step: started.labour }
  const warmUpMwh = warmUp ? chargesOf(spec, h, { warming: true }).loadMwh : 0
  const idleMwh = chargesOf(spec, h, {}).loadMwh
  const own = events.filter((e) => e.kind === 'breakdown' || e.kind === 'pin').filter((e) => e.machine === spec.id)
  // A breakdown wins over a pin, and a later pin over an earlier one.
  const holds = horizon.steps.map((_, t) => {
    const now = own.filter((event) => event.from <= t && t < event.to)
    return now.find((event) => event.kind === 'breakdown') ?? now.at(-1)
  })
  const halted = holds.map((event) => event !== undefined && (event.kind === 'breakdown' || event.product === null))
  const firstClosed = closedSteps(spec, stepsAfter(site, horizon, minRun - 1), site).indexOf(true)
  return {
    spec,
    modes,
    minRun,
    minRest,
    warmUp,
    warmUpMwh,
    idleMwh,
    costs,
    changeovers: changeovers.flat().some((c) => c.steps || c.cost) ? changeovers : undefined,
    tracksStarts:
      costs.start + costs.stop > 0 ||
      minRun > 1 ||
      minRest > 1 ||
      warmUp > 0 ||
      spec.maxStarts !== undefined ||
      opensOwing(spec, opening),
    halted,
    blocked: closedSteps(spec, horizon.steps, site).map((closed, t) => closed || halted[t]),
    openAfter: firstClosed < 0 ? minRun : firstClosed,
    pinned: holds.map((event) => (event?.kind === 'pin' ? modeOf(spec, event.product) : IDLE)),
    mostLoadMwh: Math.max(warmUpMwh, idleMwh, ...modes.map(fullLoadMwh)),
  }
}

/** The most idle steps that any of its changeovers takes. */
export const longestChangeover = (machine: DayMachine): number =>
  Math.max(0, ...(machine.changeovers ?? []).flat().map((change) => change.steps))

/** Whether what it may do next depends on what it did. */
export const hasHistory = (machine: DayMachine): boolean => machine.tracksStarts || machine.changeovers !== undefined
