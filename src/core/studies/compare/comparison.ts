import type { ControllerName, ControlOptions, PlanOptions, StrategyName } from '../../methods'
import type { DayInput } from '../../model/input'
import type { Estimate, Interval } from '../../statistics'

export const DEFAULT_COMPARE_DAYS = 20
export const MOST_COMPARE_DAYS = 2000

export const ERROR_KINDS = ['persistent', 'independent'] as const
export type ErrorKind = (typeof ERROR_KINDS)[number]

/** A way to run a day: who chooses the order, and who decides the steps. */
export interface Method {
  strategy: StrategyName
  controller: ControllerName
}

export interface CompareRequest extends Omit<PlanOptions, 'strategy'>, Omit<ControlOptions, 'controller'> {
  day: DayInput
  methods: Method[]
  days?: number
  /** How the days that judge are drawn. Left out: as the forecast says. The methods always plan by the forecast. */
  errors?: ErrorKind
  /** `false` leaves out the lower bound, which may need a training of its own. */
  bound?: boolean
  /** Where the day's prices are still to come: each judged day then has prices of its own. */
  priceScenarios?: number[][][]
}

/** Per step, means over the days. */
export interface Profile {
  aheadMwh: number[]
  intradayMwh: number[]
  machinesRunning: number[]
  socMwh: { mean: number[]; p10: number[]; p90: number[] }
  /** `stocks[j][t]`: the site's j-th product at the end of step t. */
  stocks: number[][]
  /** The same with the demand not taken off: all that has been made so far. */
  made: number[][]
}

/** What some days came to. */
export interface Figures {
  cost: Estimate
  /** Equal forecasts, counts and seeds give equal days, so two finished comparisons can be paired. */
  dayCosts: number[]
  /** The cost with penalties, less the end value. Methods are ranked by it. */
  objective: Interval
  paidAhead: number
  daysShort: number
  profile: Profile
}

export interface ComparedRow extends Method {
  /** Why this method cannot take the site. The others go on. */
  refusal?: string
  /** Missing until its first day is in. `cost.days` says how many are. */
  figures?: Figures
  /** Shares of the foresight cost. A day on which foresight costs nothing has none. */
  regret?: Interval & { days: number[] }
  /** How far the objective stands above the lower bound, as a share of the bound's size. */
  aboveBound?: Interval
  /** The lowest mean objective, on the days that all rows have finished. */
  best: boolean
  /** Its objective less the best row's, day by day. */
  extra?: Interval & { withinNoise: boolean }
  /** On one core. */
  seconds?: { plan: number; perDay: number }
}

export interface Comparison {
  days: number
  seed: number
  caution: number
  errors: ErrorKind
  /** Of the days that judge. */
  persistence: number
  /** In the order of the request's methods. */
  rows: ComparedRow[]
  foresight?: Figures
  /** No method has a lower expected objective on days drawn this way. Never a bound under caution. */
  lowerBound?: number
  /** Whether penalties or an end value set the objective apart from the cost. */
  steered: boolean
  /** Which is best, and whether that is beyond the noise, in a sentence. */
  verdict?: string
}

export interface CompareProgress {
  phase: string
  /** 0 to 1. */
  done: number
  comparison: Comparison
}

export const methodName = ({ strategy, controller }: Method): string => `${strategy} + ${controller}`
