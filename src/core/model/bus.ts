import type { Linear } from '../solver/linear'
import type { Program } from '../solver/program'
import type { Problem } from './problem'
import type { State } from './state'

/** In the solver's money, where a MWh costs about 100: enough to break a tie, too little to buy anything. */
export const NUDGE = 1e-3

/** One machine's columns in one step. */
export interface MachineColumns {
  /** Per mode: the binary that switches it on, and the units made. */
  on: number[]
  made: Linear[]
  running: Linear
  /** 1 while it warms up. */
  warming: Linear
  /** Begins a warm-up. Whole-day models settle it by the start that follows; a shorter model must make it whole. */
  begin?: number
  /** Gives up an owed run. Only in elastic models. */
  cutShort?: number
}

/** The bus: what the parts of the plant read and add to in one step. Energy is in MWh a step, and money in the site's currency. */
export interface StepContext {
  program: Program
  problem: Problem
  t: number
  before: State
  /** Starts as a copy of `before`; each rule replaces the parts that it owns. */
  after: State
  /**
   * Owed runs may be given up, at a penalty, so that every state has a way forward. A fractional state may also need a
   * rest cut short. No real schedule does, so a model that gives one says `runs`.
   */
  elastic: boolean | 'runs'
  machines: MachineColumns[]
  /** Energy that the parts take and give. The grid balances their sums. */
  takes: Linear[]
  gives: Linear[]
  /** Columns that are in use only while load is drawn that could move. */
  movable: Linear[]
  /** Terms of the money paid, the penalties less the end value, and the tie-breaks. */
  money: Linear[]
  penalties: Linear[]
  nudges: Linear[]
}
