import type { Machine } from '../../site/schema'
import { inWindow, type DeliveryDay } from '../../time/day'
import type { DayEvent } from '../input'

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

/** A machine on one day, with its durations in whole steps. */
export interface DayMachine {
  spec: Machine
  modes: DayMode[]
  minRun: number
  /** Idle steps before a start. The warm-up is part of them. */
  minRest: number
  warmUp: number
  warmUpMwh: number
  /** `changeovers[from][to]`, by mode. Missing where every switch is free. */
  changeovers?: { steps: number; cost: number }[][]
  /** Whether any rule looks at when it starts. */
  tracksStarts: boolean
  /** Per step: broken down or pinned idle, which also ends a warm-up. */
  halted: boolean[]
  /** Per step: halted, or unavailable. */
  blocked: boolean[]
  /** Per step: the mode that the planner pinned. */
  pinned: number[]
  mostLoadMwh: number
}

export const fullLoadMwh = (mode: DayMode): number => mode.baseMwh + mode.mwhPerUnit * mode.most

export const modeOf = (machine: Machine, product: string | null | undefined): number =>
  machine.modes.findIndex((mode) => mode.product === product)

export function machineOnDay(spec: Machine, products: string[], day: DeliveryDay, events: DayEvent[]): DayMachine {
  const h = day.stepHours
  const steps = (hours = 0): number => Math.max(0, Math.ceil(hours / h - 1e-9))
  const modes = spec.modes.map((mode) => ({
    product: products.indexOf(mode.product),
    least: mode.minRate * h,
    most: mode.maxRate * h,
    baseMwh: mode.baseMw * h,
    mwhPerUnit: mode.kwhPerUnit / 1000,
  }))
  const warmUp = steps(spec.warmUp?.hours)
  const warmUpMwh = warmUp ? (spec.warmUp?.mw ?? 0) * h : 0
  const minRun = Math.max(1, steps(spec.minRunHours))
  const minRest = Math.max(1, steps(spec.minRestHours), warmUp)
  const changeovers = spec.modes.map((from) =>
    spec.modes.map((to) => {
      const listed = spec.changeovers?.find((c) => c.from === from.product && c.to === to.product)
      return { steps: steps(listed?.hours), cost: listed?.cost ?? 0 }
    }),
  )
  const own = events.filter((e) => e.kind === 'breakdown' || e.kind === 'pin').filter((e) => e.machine === spec.id)
  // A breakdown wins over a pin, and a later pin over an earlier one.
  const orders = day.steps.map((_, t) => {
    const now = own.filter((event) => event.from <= t && t < event.to)
    return now.find((event) => event.kind === 'breakdown') ?? now.at(-1)
  })
  const halted = orders.map((event) => event !== undefined && (event.kind === 'breakdown' || event.product === null))
  return {
    spec,
    modes,
    minRun,
    minRest,
    warmUp,
    warmUpMwh,
    changeovers: changeovers.flat().some((c) => c.steps || c.cost) ? changeovers : undefined,
    tracksStarts: Boolean(spec.startCost) || minRun > 1 || minRest > 1 || warmUp > 0 || spec.maxStarts !== undefined,
    halted,
    blocked: day.steps.map(({ minute }, t) => halted[t] || (spec.unavailable ?? []).some((w) => inWindow(w, minute))),
    pinned: orders.map((event) => (event?.kind === 'pin' ? modeOf(spec, event.product) : IDLE)),
    mostLoadMwh: Math.max(warmUpMwh, ...modes.map(fullLoadMwh)),
  }
}

/** The most idle steps that any of its changeovers takes. */
export const longestChangeover = (machine: DayMachine): number =>
  Math.max(0, ...(machine.changeovers ?? []).flat().map((change) => change.steps))
