// The plant as the search over runs reads it: plain numbers, with step 0 the first that is still to decide.
import type { DayMode } from '../../model/machine/layout'
import type { Fine } from '../../model/level/band'
import type { Closing } from './closing'

/** Steps `start` up to `end` of one machine, in one mode and at one rate. Blocks that touch make up a run. */
export interface Block {
  readonly start: number
  readonly end: number
  readonly mode: number
  /** Units a step. */
  readonly rate: number
}

/** A machine's blocks in the order of time. The first stands for its past, and never changes. */
export type Lane = readonly Block[]

/** The rate of a past in which the machine rests, so that no block can carry its run on. */
export const AT_REST = -1

export interface LaneRules {
  /** Loads are those beyond what it draws at rest. */
  modes: DayMode[]
  past: Block
  minRun: number
  minRest: number
  warmUp: number
  warmUpMwh: number
  startCost: number
  stopCost: number
  /** By `(from + 1) · modes + to`, where `from` may be `IDLE`. */
  changeSteps: Int32Array
  changeCost: Float64Array
  /** The run under way must last until this step. */
  owedUntil: number
  /** The step at which a warm-up under way starts it, or −1. */
  dueStart: number
  /** Per calendar day. Missing where starts are not limited. */
  startsLeft?: Int32Array
  canStart: Uint8Array
  /** Per mode and step: the first step from there on in which the mode can run, and in which it cannot. */
  opens: Int32Array[]
  closes: Int32Array[]
  /** Per mode: what it costs to run in all steps before this one, beside energy. A pinned step earns more than anything costs. */
  costBefore: Float64Array[]
}

/** A silo or the battery. */
export interface Store {
  opening: number
  low: Float64Array
  high: Float64Array
  /** Replaces the level at a step's start. NaN where there is none. */
  reading: Float64Array
  closing: Closing
}

export interface Silo extends Store {
  /** Between these a level needs no closer look. NaN in a step with a reading. */
  safeLow: Float64Array
  safeHigh: Float64Array
  /** Per step, where a reading left the level outside its limits. */
  recovery: (Fine | undefined)[]
  /** The closing level that the band or a target asks for. */
  wanted: number
  demand: Float64Array
  /** What it costs to hold to the end a unit from each step before this one. */
  holdingBefore: Float64Array
  shortPenalty: number
  /** About what it costs to make a unit, inputs and all. */
  unitCost: number
  inputs: { product: number; amount: number }[]
  sameStepInputs: boolean
  makers: { machine: number; mode: number }[]
}

export interface Battery extends Store {
  chargeMwh: Float64Array
  dischargeMwh: Float64Array
  chargeEfficiency: number
  dischargeEfficiency: number
  wearPerMwh: number
}

/** The steps that count toward one peak, and the MWh a step up to which it costs nothing more. */
export interface PeakPeriod {
  steps: number[]
  free: number
}

/** Per step, in MWh and money per MWh. */
export interface Supply {
  baseLoad: Float64Array
  sun: Float64Array
  /** Bought already. Using it costs `heldPrice`, and more costs `price`. */
  held: Float64Array
  heldPrice: Float64Array
  price: Float64Array
  importLimit: Float64Array
  exportLimit: Float64Array
  exportPrice: Float64Array
  peakPeriods: PeakPeriod[]
  peakPrice: number
  typicalPrice: number
}

export interface Works {
  steps: number
  stepsPerHour: number
  /** Each step's calendar day, from 0. */
  dayOf: Int32Array
  days: number
  machines: LaneRules[]
  silos: Silo[]
  /** The products, each before its inputs. */
  downstreamFirst: number[]
  incompatible: [number, number][]
  supply: Supply
  battery?: Battery
  /** About what one decision on a run is worth: a start, a changeover and an hour's running. */
  stake: number
  largestLoadMwh: number
  /** For each step of an owed run that is given up. */
  owedFine: number
  /** For each start or change of mode, so that the calmer of two equal schedules wins. */
  switchNudge: number
}
