import { sum } from '../numbers'
import type { Opening } from '../site/schema'

export interface Run {
  machine: string
  product: string
  quantity: number
}

/** One step of a schedule. The optional fields are left out when they are empty. */
export interface Step {
  start: string
  pvMwh: number
  curtailedMwh: number
  /** The order. Negative where blocks are sold back. */
  dayAheadMwh: number
  /** What the blocks deliver. */
  contractMwh?: number
  unusedMwh: number
  intradayMwh: number
  exportMwh: number
  chargeMwh: number
  dischargeMwh: number
  /** At the step's end. */
  socMwh: number
  loadMwh: number
  runs: Run[]
  /** Machines that warm up in this step. */
  warming?: string[]
  /** Machines that had to give up a run or a start which they owed, because nothing else was possible. */
  cutShort?: string[]
  /** Demand of this step that is not met. */
  short?: { product: string; quantity: number }[]
  /** Import above the limit, for load that cannot move. */
  overrunMwh?: number
}

/** A change that was checked by solving the day with it. */
export interface Remedy {
  text: string
  /** The part of the shortfall that it removes. */
  cures: number
}

export interface Shortfall {
  product: string
  /** The clock time, as in the site file. */
  due: string
  /** Only in a schedule of several days. */
  date?: string
  quantity: number
  reason: string
  limits?: string[]
  remedies?: Remedy[]
}

/** Money. The parts add up to the cost, so what comes in is negative. */
export interface CostBreakdown {
  /** The order, less the credit for what was not used. */
  dayAhead: number
  intraday: number
  export: number
  /** Starts, stops and changeovers. */
  starts: number
  labour: number
  wear: number
  peak: number
  carbon: number
  /** These three are left out where they are zero: blocks, grid fees, and holding stock. */
  contract?: number
  fees?: number
  holding?: number
}

/** A schedule of whole days that has passed the replay, with what it costs. */
export interface DayResult {
  steps: Step[]
  cost: number
  shortfalls: Shortfall[]
  breakdown: CostBreakdown
  /** `cost + penalty − endValue`: what plans are compared by. */
  objective: number
  penalty: number
  endValue: number
  /** `stocks[t][j]`: the site's j-th product at the end of step t. */
  stocks: number[][]
  closing: Opening
  co2Tonnes: number
  /** Of the solar energy on offer, the share that the site used or stored itself. `null` with no sun. */
  solarUsedShare: number | null
  /** Per product: units made, and its share of the energy bill (by the load that it drew) per unit. */
  made: { product: string; quantity: number; energyCostPerUnit: number | null }[]
  warnings: string[]
}

export const orderOf = (steps: readonly Step[]): number[] => steps.map((step) => step.dayAheadMwh)

export const boughtOf = (step: Step): number => step.dayAheadMwh + (step.contractMwh ?? 0)

export const importOf = (step: Step): number => boughtOf(step) - step.unusedMwh + step.intradayMwh

export const quantityOf = (items: readonly { product: string; quantity: number }[] | undefined, id: string): number =>
  sum((items ?? []).filter((item) => item.product === id).map((item) => item.quantity))

export const productAt = (step: Step, machine: string): string | null =>
  step.runs.find((run) => run.machine === machine)?.product ?? null
