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

type Searches = ByEffort<keyof typeof SEARCH_EFFORTS>

/** Which of the search's efforts each effort of a plan spends. */
export const SCHEDULING = {
  /** The schedule settles more of the cost than any hedge, so it gets the most. */
  afresh: { quick: 'quick', normal: 'thorough', thorough: 'thorough' } satisfies Searches,
  /** For the mean day where it is only a rival or a start, and for the schedule of a trained order. */
  fitting: { quick: 'quick', normal: 'good', thorough: 'thorough' } satisfies Searches,
  /** A schedule that a search of several days hands in is good already. */
  fromPrevious: { quick: 'rough', normal: 'normal', thorough: 'thorough' } satisfies Searches,
  /** The same where it comes of a dive. Small MILPs on the first day are cheap beside that, and win back half a percent. */
  fromDive: { quick: 'normal', normal: 'normal', thorough: 'thorough' } satisfies Searches,
  /** Searches over runs from different seeds end some percent apart, so the best of several beats a longer one. */
  seeds: { quick: 1, normal: 1, thorough: 4 } satisfies ByEffort<number>,
}

/** SDDP on the relaxed day, for plants whose machines have no history. */
export const TRAINING = {
  /** Passes times stages. A day of more stages learns more from each pass, and each takes longer. */
  work: { quick: 300, normal: 3000, thorough: 12_000 } satisfies ByEffort<number>,
  fewestPasses: { quick: 12, normal: 60, thorough: 120 } satisfies ByEffort<number>,
  /** The bound is within a thousandth of its limit after 70. `auto`'s days on `cement` get cheaper up to 110. */
  mostPasses: { sddp: 70, auto: 110 },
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
  hedged: { hedge: 0.85, leeway: 0.15 },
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
  /** The orders differ on dull days, so they need many. Each keeps its schedule: the full controller chose no better. */
  days: { normal: 36, thorough: 108 },
  /**
   * Few days are noisy: a rival must lead the first order by this share of its interval. A half is about a standard
   * error. Keeping the schedule flatters an order that was fitted to its own, so there the lead must be clear.
   */
  lead: { sameSchedule: 0.5, ownSchedules: 1 },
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
  smallDay: 100,
}

export const BOUND = {
  /** Over so many on/off choices the relaxation with the machines' history takes longer than the search. */
  mostWithHistory: { quick: 250, normal: 1500, thorough: 4000 } satisfies ByEffort<number>,
}

/** The search's efforts. `Effort` in search/attempt.ts says what the fields mean. */
export const SEARCH_EFFORTS = {
  /** More moves than this gain less than seeds differ by. */
  thorough: { gap: 3e-4, rounds: 16, wholeAbove: 0, moves: 800 },
  good: { gap: 3e-4, rounds: 12, wholeAbove: 0.015, moves: 500 },
  /** Also what a controller spends after a breakdown, so it must fit into an intraday step. */
  normal: { gap: 1e-3, rounds: 4, wholeAbove: Infinity, moves: 150 },
  /** About as much work as starting the solver. */
  quick: { gap: 5e-3, rounds: 1, wholeAbove: Infinity, moves: 45 },
  /** For the first plan on offer over several days. So few moves cost about 3%. */
  first: { gap: 5e-3, rounds: 1, wholeAbove: Infinity, moves: 10 },
  /** Any plan that meets the demand. */
  rough: { gap: 0.05, rounds: 0, wholeAbove: Infinity, moves: 45 },
}

export const SEARCH = {
  /** On/off choices up to which HiGHS proves a day's optimum faster than annealing finds it. */
  smallDay: 60,
  /** Up to here its root node, from the annealed schedule, is still cheap and often proves it or betters it. */
  middlingDay: 300,
  /** Simplex iterations for that. A smaller day gets more by the square, as each is cheaper and a proof is nearer. */
  finishPivots: 5000,
  /** Beyond these, over several days or in one, MILPs take many times as long as a dive, and gain under half a percent. */
  longHorizon: 500,
  largeDay: 2500,
  /** Nodes times on/off choices squared, for a search of the whole day. */
  wholeDayWork: 2e6,
  /** A small MILP stops at whichever comes first. Past that it seldom finds more. */
  small: { nodes: 60, pivots: 4000 },
  /** Linear programs spent on which way the battery and the meter run. The first dive is nearly always the best. */
  flowNodes: 20,
  /** For so many moves a choice, one more annealed schedule goes to the linear program, which may rank them otherwise. */
  movesPerCandidate: 250,
  /** Exchanges that are tried to calm a schedule, and how many steps apart. Each costs a linear program. */
  calmTrials: 250,
  calmReach: 32,
}

export const DIVING = {
  /** Choices this far apart hardly touch each other, so they are fixed in the same round. */
  stretchHours: 2,
  /** For each of the effort's rounds. Each costs a linear program, and gains less than the one before. */
  freeRounds: 5,
  /** After so many more, every fraction is rounded up. */
  lateRounds: 8,
  /** A dive that still has fractions after this many more is stuck. */
  mostRounds: 60,
}

/** The search over runs. Heat is in stakes (a start, a changeover and an hour's running), fines in a unit's cost to make. */
export const ANNEALING = {
  /** How often each move is drawn. Those that are taken most often come most often. */
  moves: {
    shift: 4,
    shiftTogether: 1,
    stretch: 5,
    pace: 2,
    drop: 1,
    retype: 1,
    swap: 1,
    handOver: 2,
    split: 1,
    join: 1,
  },
  /** A run from nowhere is seldom taken, but an idle machine has no other way back. */
  addShare: 0.04,
  /** Moves aimed at what a silo lacks, cannot hold or has to spare. */
  mendShare: 0.08,
  /** Two moves judged as one get over a ridge that neither could. */
  secondMove: 0.25,
  /** Deliveries fix the totals, so most moves are followed by what restores them. */
  rebalance: 0.7,
  /** Of those, the share that makes a new run for it, and that looks further than a day for one to change. */
  newBlock: 0.15,
  farShare: 0.1,
  /** A run's rates are evened out before a move this often. More loses the fit to the sun and the peak. */
  fuse: 0.25,
  /** Runs come and go between the first two heats, which get `setAt` of the moves. Below that only their edges move. */
  hottest: 0.45,
  setting: 0.06,
  coldest: 0.001,
  setAt: 0.8,
  /** The best schedule is cooled once more from just above the setting heat, as it may have been found hot. */
  polishFrom: 0.75,
  polishShare: 0.15,
  /** Lower fines let the search settle on schedules that cannot be mended. */
  firstFine: 2,
  leastFine: 1,
  lastLeastFine: 4,
  /** The logarithm of a round's rise of a fine, times the root of the rounds. Slower rises left shortfalls. */
  fineRise: 2,
  /** A shortfall that cannot be helped must not freeze the search, so its fine has a cap, which lifts at the end. */
  mostShortFine: 50,
  lastShortFine: 100,
  /** Rounds for a walk that ends over a limit, and each one's factor on the fines. The last are above any on a shortfall. */
  strictRounds: 12,
  strictRise: 3,
  /** Of the fine on a closing level, what a step outside the limits pays. Many such steps add up. */
  recoveryShare: 0.1,
  /** In stakes, for a step of an owed run, once it is known that not all can be kept. */
  owedFine: 20,
  /** In stakes: above the coldest heat, and too little to buy anything. */
  switchNudge: 0.002,
  /** Of the peak charge, what an hour above the peak pays. The full charge walls the schedule in at the present peak. */
  peakShare: 0.1,
  peakHarden: 0.2,
  /** Moves a step between two fittings of the battery and the fines, which then take about a twentieth of the time. */
  roundMoves: 8,
  /** The fines need this many rounds to find their height. */
  fewestRounds: 30,
  fewestMoves: 2000,
  /** A move costs more on a longer horizon, so each day gets fewer by this power of the days, and time grows in step. */
  daysPower: -0.25,
  /** Added to the seed of a second search, so that it repeats none of a thorough plan's. */
  secondSeed: 100,
  /** Walkers grow with the root of the moves a choice: more of them and longer walks gain about alike. */
  movesForOneWalker: 100,
  /** Each walker is replaced twice on average, once their costs, smoothed over ten rounds, tell them apart. */
  culls: 2,
  firstCull: 0.2,
  smoothing: 0.1,
}

export const CONTROL = {
  /** Unless the planner sets a threshold, a new machine schedule must save this share of the day's cost. */
  steadyShare: 1e-4,
  /** The same for a schedule that the plant has been given, since a new one must be handed out in turn. */
  handedOutShare: 0.005,
  /** Moves a choice in a usual step. They add up over a day's steps to more than a plan gets. */
  polishMoves: 10,
  /** Up to so many open choices, plain branching finds what a MILP does in half the time. Beyond, its nodes run out first. */
  fewChoices: 45,
  branchNodes: 60,
  /** In least savings, how far each schedule that it finds must beat the last. Smaller steps ran no day more cheaply. */
  branchStep: 5,
  /** The weight of the cuts against the outlook. A blend ran days more cheaply than either alone. */
  cutsWeight: 0.5,
}

/** Plans of several days. */
export const WEEK = {
  /** The search of all days: from nothing, where the sun is certain and the optimum is promised, and after a day has moved. `placed` is for a first day whose order has cleared. */
  efforts: {
    quick: { afresh: 'quick', certain: 'quick', refit: 'rough', placed: 'normal' },
    normal: { afresh: 'normal', certain: 'thorough', refit: 'rough', placed: 'normal' },
    thorough: { afresh: 'thorough', certain: 'thorough', refit: 'normal', placed: 'thorough' },
  },
  /** Where a midnight's worth is measured, in strides from the planned level. A day's clouds move it by a few. */
  probes: [-24, -8, -3, -1, 0, 1, 3, 8, 24],
  /** A stock's stride is an hour of its fastest machine; the battery's is this part of its band. */
  batteryStrides: 12,
  /** Stock beyond the plan's shortens later runs, and saves none of their starts. */
  trustInExtraStock: 0.5,
  /** Scheduling all days takes about as long as this many ordered days. It only paces the progress bar. */
  schedulingShare: 0.8,
  /** Of that, what the first plan on offer takes where the search waits for it. */
  firstOfferShare: 0.3,
  /** Sampled days behind the expected cost of the first plan on offer. A quick plan's nine would delay it by a fifth. */
  firstOfferDays: 3,
  /** A shortfall is explained over as many days as have this many on/off choices: a few seconds' work. */
  explainedChoices: 1500,
} as const

/** Bids for a day whose prices are not known. Each count is by effort. */
export const BIDDING = {
  /** Price scenarios that a forecast draws. */
  scenarios: 60,
  /** Those that curves are fitted to, where a relaxation answers each, and where each takes a search of whole runs. */
  relaxedWishes: { quick: 40, normal: 48, thorough: 48 },
  searchedWishes: { quick: 5, normal: 10, thorough: 24 },
  /** Those on which bids are cleared and scheduled, to choose between them and to say what they cost. None is fitted to. */
  trials: { quick: 6, normal: 12, thorough: 12 },
  searchedTrials: { quick: 2, normal: 4, thorough: 12 },
  /** Suns on which each of those is run. */
  sunsPerTrial: 2,
  /** Later days are taken in blocks of so many minutes: short enough for a battery's cycle, and half the work. */
  laterMinutes: 120,
  /** What is still bought when the day is dearer by this many usual prices cannot wait. */
  stress: 10,
  /** A bought forecast with no range, and no past prices to learn one from, misses by about this share, hour by hour. */
  assumedMiss: 0.3,
  assumedPersistence: 0.9,
} as const

/** The trials that explain a shortfall. Work is in relaxations solved. */
export const TESTING = {
  /** About what a small MILP takes, and what annealing does. */
  searchWork: 10,
  annealWork: 5,
  /** Up to this many on/off choices the whole day is searched too. That can take as long however few they are. */
  smallDay: 100,
  wholeDayWork: 4000,
  nodes: 30,
  /** Moves a choice. Any schedule that meets the demand will do, and that is found far sooner than a cheap one. */
  moves: 25,
}
