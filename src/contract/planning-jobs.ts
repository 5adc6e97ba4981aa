import type { ReplanRequest } from '../core/controllers/replan'
import type { PlanOptions } from '../core/methods'
import type { DayInput } from '../core/model/input'
import type { DayResult, Step } from '../core/model/schedule'
import type { Assessment, PlanProgress } from '../core/plan/plan'
import type { AssessBidsRequest } from '../core/planning/auction/assess-bids'
import type { BidTrial } from '../core/planning/auction/try-bids'
import type { MoveEffect, MoveRequest } from '../core/planning/moves/plan-move'
import type { HandedOut } from '../core/planning/moves/steady'
import type { WeekPlan } from '../core/plan/week'

export interface PlanningJobs {
  /** `previous` is the last schedule of the same days, or of the first of them: after a small change of input the search starts from it. */
  plan: {
    input: PlanOptions & {
      day: DayInput
      orderDays?: number
      priceScenarios?: number[][][]
      previous?: Step[]
      handedOut?: HandedOut
    }
    output: WeekPlan
    progress: PlanProgress<WeekPlan>
  }
  /** Plans around changed locks, from the last schedule. Its one report comes as soon as the cost is known. */
  move: { input: MoveRequest; output: { plan: WeekPlan; effect: MoveEffect }; progress: MoveEffect }
  /** Judges an order that was edited by hand, on the same sampled days as `plan`. */
  assess: {
    input: { day: DayInput; orderMwh: number[]; previous: Step[]; seed?: number }
    output: Assessment
    progress: never
  }
  assessBids: { input: AssessBidsRequest; output: BidTrial; progress: never }
  /** The whole day: the past, the step to take now, and the outlook after it. Shortfalls are not yet explained. */
  replan: { input: ReplanRequest; output: DayResult; progress: never }
  /** The same day with the limits and the checked remedies of each shortfall. Steps before `now` stay fixed. */
  explain: { input: { day: DayInput; steps: Step[]; now: number }; output: DayResult; progress: never }
  /** What a finished day would have cost with nothing bought ahead, with the sun known, and with no regard to price. */
  settle: {
    input: { day: DayInput; steps: Step[] }
    output: { nothingAheadCost: number; foresightCost: number; priceBlindCost: number }
    progress: never
  }
}
