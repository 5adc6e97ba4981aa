import { unlessFailed } from '../errors'
import type { Step } from '../model/schedule'
import { SolverError } from '../solver/highs'
import { meanDayTask, plainDayTask } from './mean-day'
import { begin, type StrategyContext, type StrategyRequest } from './strategy'

const AFRESH = { quick: 'normal', normal: 'good', thorough: 'thorough' } as const
/** A schedule that is given is taken to be good already. */
const FROM_PREVIOUS = { quick: 'rough', normal: 'normal', thorough: 'thorough' } as const

function search(
  { day, previous, effort }: StrategyRequest,
  { runner }: StrategyContext,
  orderMwh?: number[],
  report?: (done: number) => void,
): Promise<Step[]> {
  const level = (previous ? FROM_PREVIOUS : AFRESH)[effort]
  return runner.run(meanDayTask, { day, orderMwh, start: previous, effort: level }, report)
}

/** A quick plan for a planner who waits. Nothing builds on it, so the result is the same whether or not somebody does. */
export async function offerFirstPlan(
  request: StrategyRequest,
  context: StrategyContext,
  orderMwh?: number[],
): Promise<void> {
  if (!context.offer || request.effort === 'quick') return
  const steps = await unlessFailed(search({ ...request, effort: 'quick' }, context, orderMwh), () => {})
  if (steps) context.offer({ strategy: orderMwh ? 'none' : 'ev', steps })
}

/** The schedule for the mean sun: the plan that stands when all else fails. If its search fails, HiGHS has a try alone. */
export async function findSchedule(
  request: StrategyRequest,
  context: StrategyContext,
  orderMwh?: number[],
): Promise<Step[]> {
  const [, found] = await Promise.all([
    offerFirstPlan(request, context, orderMwh),
    unlessFailed(search(request, context, orderMwh, begin('Scheduling the machines', context)), () =>
      context.note('The search for a schedule broke off. This one keeps every rule, but a much cheaper one may exist.'),
    ),
  ])
  const steps =
    found ?? (await unlessFailed(context.runner.run(plainDayTask, { day: request.day, orderMwh }), () => {}))
  if (steps) return steps
  throw new SolverError('No schedule could be found for this day. Try again with longer steps, or with fewer rules.')
}
