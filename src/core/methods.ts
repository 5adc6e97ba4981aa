export const STRATEGIES = ['auto', 'sddp', 'two-stage', 'ev', 'none'] as const
export const CONTROLLERS = ['auto', 'mpc', 'look-ahead', 'fixed', 'sdp'] as const
export const PLAN_EFFORTS = ['quick', 'normal', 'thorough'] as const

export type PlanEffort = (typeof PLAN_EFFORTS)[number]
export type StrategyName = (typeof STRATEGIES)[number]
export type ControllerName = (typeof CONTROLLERS)[number]

export const heedsCaution = (strategy: StrategyName): boolean => strategy !== 'ev' && strategy !== 'none'

export const DEFAULT_SEED = 1

export interface PlanOptions {
  strategy: StrategyName
  /** 0: lowest average cost. 1: guard against a bad day. */
  caution?: number
  seed?: number
  /** The day's close opens another day, so `auto` counts charge left at midnight as worth something. */
  carriesOver?: boolean
  /** How long to search, train and sample. Left out, `normal`. */
  effort?: PlanEffort
  /** The schedule that is handed in is the plan: a search of several days has left nothing to decide. */
  keep?: boolean
}

/** Jobs of version 1.0 call the normal effort "full". */
export const effortOf = ({ effort }: { effort?: PlanEffort | 'full' }): PlanEffort =>
  !effort || effort === 'full' ? 'normal' : effort

export interface ControlOptions {
  controller: ControllerName
  /** Steps in the tree of `look-ahead`. */
  tau?: number
  /** Money that a new machine schedule must save before it replaces the last one. */
  steadyThreshold?: number
  /** How strongly the sun seen so far moves the outlook: 0 not at all, 1 as far as the persistence says. */
  outlookUpdate?: number
}
