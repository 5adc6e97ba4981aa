import type { ControlOptions } from '../methods'
import type { DayInput } from '../model/input'
import type { Step } from '../model/schedule'
import type { Policy } from '../strategies/plan'

export interface ReplanRequest extends ControlOptions {
  day: DayInput
  /** What was really bought, per step. */
  orderMwh: number[]
  /** The steps that are over. The step to decide is the next one. */
  past: Step[]
  /** The sun of the step to decide. */
  pvMwh: number
  /** The last plan for the whole day, which the new one keeps to where it can. */
  previous: Step[]
  policy?: Policy
}
