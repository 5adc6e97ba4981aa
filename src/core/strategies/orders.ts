// The ways to a hedged order. Each gives nothing, and leaves a note, if it fails.
import { unlessFailed } from '../errors'
import { isCertain } from '../forecast/forecast'
import { sampleDays, weatherOf } from '../forecast/scenarios'
import type { DayInput } from '../model/input'
import { hasHistory } from '../model/machine/layout'
import { problemOf } from '../model/problem'
import type { Step } from '../model/schedule'
import { clamp } from '../numbers'
import { HELD, SCHEDULING, TRAINING, type Fitting } from '../tuning'
import { fitTask, type Order } from './fit'
import { heldScenariosTask, heldTrainingTask } from './held-order'
import type { Scenario } from './scenario-program'
import { SCHEDULING_PHASE } from './schedule'
import { begin, type StrategyContext, type StrategyRequest } from './strategy'
import { trainingTask, type Training } from './training'

const LEARNING = 'Learning what clouds can cost'
export const LEFT_OUT = 'One way of hedging against clouds could not be worked out, so the plan was made without it.'

/** Fractions of machines say little about runs and changeovers, so such a plant gets its schedule first. */
export const schedulesFirst = (day: DayInput): boolean => problemOf(day).machines.some(hasHistory)

export const isSunCertain = (day: DayInput): boolean => day.outcomes.every(isCertain)

function passesFor({ day, effort }: StrategyRequest, most: number): number {
  const stages = day.outcomes.filter((step) => !isCertain(step)).length
  const factor = effort === 'thorough' ? TRAINING.thoroughFactor : 1
  return Math.round(clamp(TRAINING.work[effort] / stages, TRAINING.fewestPasses[effort], factor * most))
}

/** Trains on the relaxed day, and reports the bound as it climbs. */
export async function trainRelaxed(
  request: StrategyRequest,
  { runner, report, note }: StrategyContext,
  mostPasses: number,
): Promise<Training | undefined> {
  const { day, seed, caution } = request
  const passes = passesFor(request, mostPasses)
  report({ phase: LEARNING, done: 0 })
  const training = await unlessFailed(
    runner.run(trainingTask, { day, seed, caution, passes }, (progress) =>
      report({ phase: LEARNING, done: progress.iteration / passes, ...progress }),
    ),
    () => note(LEFT_OUT),
  )
  if (training?.stop === 'failure') note('Learning what clouds can cost broke off early. What it had learnt was used.')
  return training
}

export function fitOrder(
  { day, caution, effort }: StrategyRequest,
  context: StrategyContext,
  from: Fitting & { training: Training; start?: Step[] },
): Promise<Order | undefined> {
  const input = { day, caution, effort: SCHEDULING.fitting[effort], ...from }
  const work = context.runner.run(fitTask, input, begin(SCHEDULING_PHASE, context))
  return unlessFailed(work, () => context.note(LEFT_OUT))
}

function sampledScenarios({ day, seed, effort }: StrategyRequest): Scenario[] {
  const count = HELD.scenarios[effort]
  return sampleDays(weatherOf(day), count, seed, 'build').map((pvMwh) => ({ pvMwh, chance: 1 / count }))
}

export async function coverScenarios(
  request: StrategyRequest,
  context: StrategyContext,
  schedule: Step[],
  scenarios = sampledScenarios(request),
): Promise<Order | undefined> {
  const { day, caution } = request
  begin(`Fitting the order to ${scenarios.length} possible days`, context)
  const work = context.runner.run(heldScenariosTask, { day, steps: schedule, caution, scenarios })
  const steps = await unlessFailed(work, () => context.note(LEFT_OUT))
  return steps && { steps }
}

export async function trainHeld(
  request: StrategyRequest,
  context: StrategyContext,
  schedule: Step[],
): Promise<Order | undefined> {
  const { day, seed, caution, effort } = request
  const scenarios = sampledScenarios({ ...request, effort: 'quick' })
  const input = { day, steps: schedule, caution, seed, scenarios, passes: HELD.passes[effort] }
  const work = context.runner.run(heldTrainingTask, input, begin(LEARNING, context))
  const steps = await unlessFailed(work, () => context.note(LEFT_OUT))
  return steps && { steps }
}
