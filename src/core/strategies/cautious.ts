import { unlessFailed } from '../errors'
import { keepSchedule, seenStepsFor } from '../simulation/kept-schedule'
import { pairedInterval, worstTenth } from '../statistics'
import { sampleDays, weatherOf } from '../forecast/scenarios'
import { cautiousValue } from '../model/caution'
import { roundOrder } from '../model/grid/order'
import { problemOf } from '../model/problem'
import { orderOf, type Step } from '../model/schedule'
import { dullDayTask } from './dull-day'
import type { Decision } from '../plan/plan'
import { TRIAL } from '../tuning'
import { begin, type StrategyContext, type StrategyRequest } from './strategy'

const NAMES = ['Cautious', 'Without caution', 'Cautious, for a dull day', 'Half as cautious, for a dull day']

interface Judged {
  value: number
  /** Missing where the order could not be tried. */
  objectives?: number[]
  decision: Decision
}

/**
 * Machines that are scheduled for the mean day can waste what caution bought, and leave a bad day dearer than it was
 * without. So the cautious plan must win a trial against the carefree one, and against plans between them.
 */
export async function mostCautious(
  { day, seed, caution, effort }: StrategyRequest,
  context: StrategyContext,
  cautious: Decision,
  carefree: Decision,
): Promise<Decision> {
  const { runner } = context
  const report = begin('Weighing the bad days', context)
  const fail = (): void => context.note('A cautious plan could not be tried on sampled days, and was left out.')
  const [more, less] = [orderOf(cautious.steps), orderOf(carefree.steps)]
  const halfway = roundOrder(
    problemOf(day),
    more.map((quantity, t) => (quantity + less[t]) / 2),
  )
  const dullDay = (orderMwh: number[]): Promise<Step[] | undefined> =>
    unlessFailed(runner.run(dullDayTask, { day, orderMwh, start: cautious.steps }), fail)
  const suns = sampleDays(
    weatherOf(day),
    TRIAL.cautionDays[effort] / (day.site.stepMinutes === 60 ? 1 : 2),
    seed,
    'choose',
  )
  const seenSteps = seenStepsFor(day, effort)
  let finished = 0
  const count = (days: number): void => report((finished += days) / (4 * suns.length))
  const judged = async (steps: Step[] | undefined, why?: string, policy?: Decision['policy']): Promise<Judged> => {
    const days = steps && (await unlessFailed(keepSchedule({ day, steps, suns, seenSteps }, runner, count), fail))
    if (!days) return { value: Infinity, decision: cautious }
    const objectives = days.map(({ objective }) => objective)
    return {
      value: cautiousValue(objectives, worstTenth(objectives), caution),
      objectives,
      decision: why ? { ...cautious, steps, why, policy } : cautious,
    }
  }
  const tried = `on ${suns.length} sampled days`
  const rivals = await Promise.all([
    judged(cautious.steps),
    judged(carefree.steps, `No more cautious order did better ${tried}, so caution changes nothing.`, carefree.policy),
    dullDay(more).then((steps) =>
      judged(steps, `The cautious order did best ${tried} with the machines scheduled for a dull day.`),
    ),
    dullDay(halfway).then((steps) =>
      judged(steps, `Half of the cautious cover did best ${tried}, with the machines scheduled for a dull day.`),
    ),
  ])
  const best = rivals.reduce((leader, rival) => (rival.value < leader.value ? rival : leader))
  if (best.decision === cautious || !cautious.candidates) return best.decision
  const candidates = rivals.flatMap(({ objectives }, k) =>
    objectives && best.objectives
      ? { name: NAMES[k], extraCost: pairedInterval(objectives, best.objectives), chosen: rivals[k] === best }
      : [],
  )
  return { ...best.decision, candidates }
}
