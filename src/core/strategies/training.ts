import { randomOf } from '../forecast/scenarios'
import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import { stagedDay } from '../model/stages'
import type { Task } from '../parallel'
import { Sddp, type Lessons } from '../sddp/sddp'
import { train, type Trained } from '../sddp/train'
import { SDDP } from '../tuning'
import { boundInMoney } from './bound'

export interface TrainingRequest {
  day: DayInput
  seed: number
  caution: number
  passes: number
}

/** Its bound is in money. */
export type Training = Trained & Lessons

/** Trains SDDP on the relaxed day, with the order as state. */
function trainRelaxedDay(
  { day, seed, caution, passes }: TrainingRequest,
  report: (progress: { iteration: number; bound: number }) => void,
): Training {
  const problem = problemOf(day)
  const sddp = new Sddp(stagedDay({ problem, caution }).stages, randomOf(seed, 'train'))
  try {
    const trained = train(sddp, { iterations: passes, stall: SDDP.stall }, (iteration, bound) => {
      if (iteration % 5 === 0) report({ iteration, bound: boundInMoney(problem, bound) })
    })
    return { ...trained, ...sddp.lessons(), bound: boundInMoney(problem, trained.bound) }
  } finally {
    sddp.dispose()
  }
}

export const trainingTask: Task<TrainingRequest, Training, { iteration: number; bound: number }> = {
  name: 'training',
  run: trainRelaxedDay,
}
