// The constants that trade time against cost. Every limit is a count and never a time, so results are the same on any
// computer. `npm run bench -- family` measures a change: tune on its first half, and report on the second.
import type { PlanEffort } from './methods'

type ByEffort<Value> = Record<PlanEffort, Value>

export const SDDP = {
  /** Passes start this share of the way from the running mean to the first stage's optimum, so cuts land where they matter. */
  reach: 0.15,
  /** The weight of the newest optimum in that mean: it then spans about ten passes. */
  memory: 0.1,
  /** A cut leaves its LP after so many passes without binding. The solver's memory grows with the rows that stay. */
  idlePasses: 6,
  /** No weight in a cut's row is larger. A cut made in a dead end is as steep as the penalties, and the LP is not scaled. */
  steepestWeight: 1e3,
  /** Slopes under this share of a cut's steepest are rounding, and a row that holds both defeats the simplex method. */
  noiseShare: 1e-9,
  /** Passes that the solver may lose before the training ends with what it has. One is chance; several are a pattern. */
  mostFailures: 3,
  /** A bound can stand still for fifty passes and then rise, so a stall must be longer. */
  stall: { iterations: 80, share: 2e-5 },
}

/** SDDP on the relaxed day, for plants whose machines have no history. */
export const TRAINING = {
  /** Passes times stages. A day of more stages learns more from each pass, and each takes longer. */
  work: { quick: 300, normal: 3000, thorough: 12_000 } satisfies ByEffort<number>,
  fewestPasses: { quick: 12, normal: 60, thorough: 120 } satisfies ByEffort<number>,
  /** The bound is within a thousandth of its limit after 70. `auto` goes on, as its controller also steers by the cuts. */
  mostPasses: { sddp: 70, auto: 150 },
  thoroughFactor: 3,
}

/** How an order for whole machines is made of a training. */
export interface Fitting {
  /** The weight of the cuts against the mean day, from 0 to 1. */
  hedge: number
  /** How far a purchase may stray from the trained one, as a share of the largest machine's load. */
  leeway: number
}

export const FITTINGS = {
  /** Close to the training. The mean day's small weight fits it to a schedule that the plant can run. */
  hedged: { hedge: 0.85, leeway: 0.3 },
  /** Room for one machine to move. It wins where machines are large beside the sun's spread. */
  fitted: { hedge: 0.6, leeway: 1 },
} satisfies Record<string, Fitting>

/** What straying from the trained order costs, in the solver's money: a hundredth of a usual price, to break ties. */
export const PULL = 1

/** Orders for a machine schedule that is held fixed. */
export const HELD = {
  /** Multiples of nine, so that each step's nine outcomes occur equally often. Over 18 the order hardly changes. */
  scenarios: { quick: 9, normal: 18, thorough: 36 } satisfies ByEffort<number>,
  /** With a state of battery, peak and order alone, 20 passes still leave the order near the mean day's. */
  passes: { quick: 20, normal: 60, thorough: 200 } satisfies ByEffort<number>,
  /** Steps times scenarios times the machines and products. Beyond it the rates are held too, or the LP takes minutes. */
  mostWithRates: 40_000,
  /** Lots are rounded in so many turns, between which the battery and the rates take up what the rounding left. */
  lotTurns: 4,
}

export const TWO_STAGE = {
  /** The paper's number. */
  scenarios: 10,
  /** Turns between the machines and the order. The order has mostly settled after two. */
  turns: { quick: 2, normal: 4, thorough: 8 } satisfies ByEffort<number>,
  /** Up to so many on/off choices in all scenarios, HiGHS can also search the whole program. */
  smallProgram: 500,
}

/** How `auto` chooses among its orders. */
export const TRIAL = {
  /** Days times on/off choices for the full controller, whose day takes time in step with the choices. */
  work: { normal: 1750, thorough: 10_000 },
  days: { normal: [2, 8], thorough: [6, 48] },
  /** Days with the schedule kept, which are cheap. The orders differ on dull days, so they need many. */
  keptDays: { normal: 36, thorough: 108 },
  /** Few days are noisy: a rival must lead the first order by this share of its interval, about a standard error. */
  lead: 0.5,
  /** Bad days are a tenth, so weighing them takes more. Half as many in steps under an hour. */
  cautionDays: { quick: 40, normal: 100, thorough: 200 } satisfies ByEffort<number>,
}

/** What is added to a decision for the planner to review. */
export const REVIEW = {
  /** Sampled days behind the expected cost. Steps under an hour take the second figure, so the wait stays the same. */
  days: { quick: [18, 9], normal: [60, 30], thorough: [180, 90] } satisfies ByEffort<number[]>,
  /** Each of these days takes a solve for every purchase. */
  limitPriceDays: { quick: 3, normal: 10, thorough: 30 } satisfies ByEffort<number>,
  /** Sampled days in one task: enough to pay for building its LP, and few enough to fill the cores. */
  batchDays: 10,
  /** Up to so many on/off choices, the full controller can run the sampled days that break the schedule. */
  smallDay: 250,
}

export const BOUND = {
  /** Over so many on/off choices the relaxation with the machines' history takes longer than the search. */
  mostWithHistory: { quick: 250, normal: 1500, thorough: 4000 } satisfies ByEffort<number>,
}
