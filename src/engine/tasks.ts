import { replanTask } from '../core/controllers/replan'
import { timedDaysTask, timedDecisionTask } from '../core/studies/compare/runs'
import { foresightTask } from '../core/simulation/foresight'
import { keptScheduleTask } from '../core/simulation/kept-schedule'
import { limitPricesTask } from '../core/simulation/limit-prices'
import { simulateTask } from '../core/simulation/simulate'
import { explainTask } from '../core/explain/shortfalls'
import type { Task } from '../core/parallel'
import { relaxedWishesTask } from '../core/planning/auction/relaxed-wishes'
import { midnightTask } from '../core/planning/week/midnight'
import { horizonTask } from '../core/planning/week/schedule'
import { dullDayTask } from '../core/strategies/dull-day'
import { leftoverValueTask } from '../core/strategies/leftover'
import { relaxedBoundTask } from '../core/strategies/bound'
import { fitTask } from '../core/strategies/fit'
import { heldScenariosTask, heldTrainingTask } from '../core/strategies/held-order'
import { nothingAheadTask, searchNothingAheadTask } from '../core/strategies/nothing-ahead'
import { meanDayTask, plainDayTask, scheduleTask } from '../core/strategies/mean-day'
import { trainingTask } from '../core/strategies/training'
import { twoStageTask } from '../core/strategies/two-stage'

/** Every task that a solver thread can be asked for by name. */
export const tasks: Task<never, unknown, unknown>[] = [
  dullDayTask,
  explainTask,
  fitTask,
  foresightTask,
  horizonTask,
  heldScenariosTask,
  heldTrainingTask,
  keptScheduleTask,
  leftoverValueTask,
  limitPricesTask,
  meanDayTask,
  midnightTask,
  nothingAheadTask,
  searchNothingAheadTask,
  plainDayTask,
  relaxedBoundTask,
  relaxedWishesTask,
  replanTask,
  scheduleTask,
  simulateTask,
  timedDaysTask,
  timedDecisionTask,
  trainingTask,
  twoStageTask,
]
