import type { ControlOptions } from '../methods'
import type { Problem } from '../model/problem'
import type { Step } from '../model/schedule'
import type { Situation } from '../model/situation'
import type { Policy } from '../plan/plan'

/** What stays the same through a day. */
export interface ControlSetup extends ControlOptions {
  problem: Problem
  orderMwh: readonly number[]
  /** The day-ahead plan. */
  planned: readonly Step[]
  policy?: Policy
  /** An input has changed since the last plan was made. */
  changed?: boolean
}

/** What a controller knows when it decides step `situation.t`. */
export interface Moment {
  situation: Situation
  /** The whole day: the sun seen up to and with this step, then the outlook. */
  pvMwh: readonly number[]
  /** The last plan for the whole day. Its steps before this one are what happened. */
  kept: readonly Step[]
}

/** Gives the step to take now, and the outlook to the end of the day. It keeps nothing from one call to the next. */
export type Control = (moment: Moment) => Step[]

/** Does the work that a whole day, or many days on one order, can share. */
export type Controller = (setup: ControlSetup) => Control
