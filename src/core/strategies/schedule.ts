import { unlessFailed } from '../errors'
import { hasHistory } from '../model/machine/layout'
import { problemOf } from '../model/problem'
import { replay } from '../model/replay/replay'
import { mean, range } from '../numbers'
import { SolverError } from '../solver/highs'
import { SCHEDULING } from '../tuning'
import { findRelaxedBound } from './bound'
import { plainDayTask, scheduleTask, type Schedule } from './mean-day'
import { begin, type StrategyContext, type StrategyRequest } from './strategy'

export const SCHEDULING_PHASE = 'Scheduling the machines'
const BROKE_OFF = 'A search for a schedule broke off. This one keeps every rule, but a much cheaper one may exist.'

interface Wanted {
  /** Left out, the order is chosen too. */
  orderMwh?: number[]
  /** Another schedule is expected to be taken, so this one gets less of the time. */
  isRival?: boolean
}

function search(
  { day, previous, outdated, effort }: StrategyRequest,
  { runner }: StrategyContext,
  { orderMwh, isRival, seed }: Wanted & { seed?: number },
  report?: (done: number) => void,
): Promise<Schedule> {
  const handedIn = problemOf(day).machines.some(hasHistory) ? 'fromPrevious' : 'fromDive'
  const efforts = SCHEDULING[previous && !outdated ? handedIn : isRival ? 'fitting' : 'afresh']
  return runner.run(scheduleTask, { day, orderMwh, start: previous, effort: efforts[effort], seed }, report)
}

/** A quick plan for a planner who waits. Nothing builds on it, so the result is the same whether or not somebody does. */
export async function offerFirstPlan(
  request: StrategyRequest,
  context: StrategyContext,
  wanted: Wanted = {},
): Promise<void> {
  if (!context.offer || request.effort === 'quick') return
  const first = await unlessFailed(search({ ...request, effort: 'quick' }, context, wanted), () => {})
  if (first) context.offer({ strategy: wanted.orderMwh ? 'none' : 'ev', steps: first.steps })
}

/** The schedule for the mean sun: the plan that stands when all else fails. If its search fails, HiGHS has a try alone. */
export async function findSchedule(
  request: StrategyRequest,
  context: StrategyContext,
  wanted: Wanted = {},
  offered = offerFirstPlan(request, context, wanted),
): Promise<Schedule> {
  const { day, effort } = request
  const problem = problemOf(day)
  const report = begin(SCHEDULING_PHASE, context)
  const shares = range(0, problem.machines.some(hasHistory) ? SCHEDULING.seeds[effort] : 1).map(() => 0)
  const searches = shares.map((_, k) => {
    const hear = (done: number): void => {
      shares[k] = done
      report(mean(shares))
    }
    return unlessFailed(search(request, context, { ...wanted, seed: k + 1 }, hear), () => context.note(BROKE_OFF))
  })
  const [, ...ended] = await Promise.all([offered, ...searches])
  const found = ended.filter((schedule) => schedule !== undefined)
  const objectives = found.map(({ steps }) => replay(problem, steps).objective)
  if (found.length) return found[objectives.indexOf(Math.min(...objectives))]
  const steps = await unlessFailed(context.runner.run(plainDayTask, { day, orderMwh: wanted.orderMwh }), () => {})
  if (steps) return { steps }
  throw new SolverError('No schedule could be found for this day. Try again with longer steps, or with fewer rules.')
}

/** The relaxed bound can hold a core for seconds, so it waits until the first plan on offer has had its turn. */
export function findScheduleAndBound(
  request: StrategyRequest,
  context: StrategyContext,
): Promise<[Schedule, number | undefined]> {
  const offered = offerFirstPlan(request, context)
  return Promise.all([
    findSchedule(request, context, {}, offered),
    offered.then(() => findRelaxedBound(request, context)),
  ])
}
