import type { Estimate, Interval } from '../statistics'
import type { Bid } from '../market/bids'
import type { ControllerName, StrategyName } from '../methods'
import type { DayResult, Step } from '../model/schedule'
import type { Worth } from '../model/worth'

/** SDDP's cuts, as plain data, for a controller to steer by. */
export interface Policy {
  /** Names the day and the order that the cuts were trained for. */
  key: string
  /** `cuts[t][markovState][k]`, on the state before step t: the intercept, then a slope per state variable. */
  cuts: number[][][][]
}

export interface Candidate {
  name: string
  /** Its objective less the chosen one's, on the days that chose. */
  extraCost: Interval
  chosen: boolean
}

/** What a strategy decides: enough to run the day. The order is `steps[t].dayAheadMwh`. */
export interface Decision {
  strategy: StrategyName
  /** The day on the mean solar curve. */
  steps: Step[]
  /** What the closing state was taken to be worth. Judge and run the day with it as the input's `worth`. */
  worth?: Worth
  /** The worth of charge left at midnight, where `auto` estimated it without a schedule of later days. */
  leftoverValuePerMwh?: number
  lowerBound?: number
  /** What the bound is a bound on. Under caution it says nothing of the mean. */
  boundOn?: 'expected cost' | 'expected objective' | 'cautious objective'
  /** It treats runs and changeovers as divisible, so the best plan may lie far above it. */
  boundIsWeak?: boolean
  /** Parts of the work that failed and were left out, a sentence each. */
  notes?: string[]
  /** Why this order, or why the search stopped, in a sentence. */
  why?: string
  /** What became of a schedule that had been handed out. `why` begins with it. */
  steadiness?: string
  candidates?: Candidate[]
  policy?: Policy
}

export interface PurchaseReason {
  kind: 'cheap-hour' | 'charging' | 'cloud-cover' | 'load' | 'left-to-intraday' | 'nothing-needed'
  text: string
}

/** An order judged on sampled days. */
export interface Assessment extends DayResult {
  expectedCost: number
  expected: Estimate & { controller: ControllerName | 'kept schedule'; objective: number; coversPrices?: boolean }
  /** The cost of each sampled day. Equal inputs and seed give equal days, so two of these can be paired. */
  sampledCosts: number[]
  /** What each of them left in the battery, in money. Missing where that has no worth. */
  sampledEndValues?: number[]
  reasons: PurchaseReason[]
}

/** A decision with all that a planner reviews. */
export interface Plan extends Decision, Assessment {
  seed: number
  caution: number
  /** Against buying nothing ahead, on the same sampled days: mostly the intraday markup. */
  saving?: Interval
  /** A day, on the mean sun, against the same goods made with no regard to price. */
  savingOnPriceBlind?: Interval
  /** Against the same strategy without caution, on the same sampled days. */
  cautionEffect?: { extraOnAverage: Interval; savedOnWorstTenth: number }
  /** Per step, the price above which buying ahead no longer pays; `null` where nothing is bought. */
  limitPrices?: (number | null)[]
  /** At an auction: what is bid for each step. */
  bids?: Bid[]
}

export interface PlanProgress<Best = Plan> {
  phase: string
  /** 0 to 1. */
  done: number
  /** SDDP's bound so far, in money. */
  bound?: number
  iteration?: number
  /** The best usable plan so far, which the planner may take. */
  best?: Best
}
