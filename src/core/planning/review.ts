import { unlessFailed } from '../errors'
import { explained } from '../explain/shortfalls'
import type { PlanEffort } from '../methods'
import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import { replay } from '../model/replay/replay'
import type { Step } from '../model/schedule'
import type { Runner } from '../parallel'
import type { Assessment, Decision, Plan } from '../plan/plan'
import { limitPricesTask } from '../simulation/limit-prices'
import { netCosts, pairedInterval, worstTenth } from '../statistics'
import { nothingAheadTask, searchesNothingAhead, searchNothingAheadTask } from '../strategies/nothing-ahead'
import { REVIEW } from '../tuning'
import { assess, assessmentDays, assessmentOf } from './assess'

export interface ReviewRequest {
  day: DayInput
  decision: Decision
  /** The same strategy's decision without caution. */
  carefree?: Decision
  /** From `searchWithoutOrder`, where that was begun before the decision was made. */
  withoutOrder?: Promise<Assessment | undefined>
  seed: number
  caution: number
  effort: PlanEffort
}

const NOTES = {
  expected: 'The order could not be tried on sampled days, so the expected cost is that of the mean sun, and too low.',
  saving: 'The saving against buying nothing ahead could not be worked out.',
  searched: 'The saving against buying nothing ahead may be too high, as a search for it broke off.',
  caution: 'The price of caution could not be worked out.',
  limits: 'The limit prices could not be worked out.',
  reasons: 'The causes of the shortfalls could not be worked out.',
}

/** The day with nothing bought ahead, on a schedule of its own. It needs no decision, so a spare core can work on it. */
export async function searchWithoutOrder(
  { day, seed, effort }: Pick<ReviewRequest, 'day' | 'seed' | 'effort'>,
  runner: Runner,
  start?: Step[],
): Promise<Assessment | undefined> {
  if (!searchesNothingAhead(day, effort)) return undefined
  return assess(day, await runner.run(searchNothingAheadTask, { day, start }), seed, runner, { effort })
}

/** Adds all that a planner reviews to a decision. Each part that fails is left out, with a note. */
export async function review(request: ReviewRequest, runner: Runner, report: (done: number) => void): Promise<Plan> {
  const { decision, carefree, seed, caution, effort } = request
  const { steps } = decision
  const day = { ...request.day, worth: decision.worth }
  const failed = new Set<string>()
  const attempt = <Result>(part: keyof typeof NOTES, work: Promise<Result>): Promise<Result | undefined> =>
    unlessFailed(work, () => failed.add(NOTES[part]))
  const buys = decision.strategy !== 'none'
  let done = 0
  const progress = (share: number): void => report((done += share / (1 + Number(buys) + Number(Boolean(carefree)))))
  const judge = (judged: Decision['steps']): Promise<Assessment> =>
    assess(day, judged, seed, runner, { effort, report: progress })
  /** The cheaper of the searched schedule and the plan's own, so that an unlucky search does not swell the saving. */
  async function judgeWithoutOrder(): Promise<Assessment> {
    const searching = request.withoutOrder ?? searchWithoutOrder({ day, seed, effort }, runner, steps)
    const [searched, held] = await Promise.all([
      // Even a refusal is this search's own failure, since the plan shows that the day can be run.
      searching.catch(() => void failed.add(NOTES.searched)),
      runner.run(nothingAheadTask, { day, steps }),
    ])
    if (!searched || replay(problemOf(day), held).objective < searched.objective - 1e-6) return judge(held)
    progress(1)
    return searched
  }

  const meanDay = assessmentOf(day, steps)
  const suns = assessmentDays(day, seed, effort).slice(0, REVIEW.limitPriceDays[effort])
  const [without, causes, limitPrices, own, bold] = await Promise.all([
    buys ? attempt('saving', judgeWithoutOrder()) : undefined,
    attempt('reasons', explained(day, meanDay, 0, runner)),
    attempt('limits', runner.run(limitPricesTask, { day, steps, suns })),
    attempt('expected', judge(steps)),
    carefree && attempt('caution', judge(carefree.steps)),
  ])
  const notes = [...(decision.notes ?? []), ...Object.values(NOTES).filter((note) => failed.has(note))]
  return {
    ...decision,
    ...(own ?? meanDay),
    shortfalls: (causes ?? meanDay).shortfalls,
    seed,
    caution,
    limitPrices,
    saving: own && without && pairedInterval(netCosts(without), netCosts(own)),
    cautionEffect: own &&
      bold && {
        extraOnAverage: pairedInterval(netCosts(own), netCosts(bold)),
        savedOnWorstTenth: worstTenth(netCosts(bold)) - worstTenth(netCosts(own)),
      },
    ...(notes.length > 0 && { notes }),
  }
}
