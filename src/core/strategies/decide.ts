import { unlessFailed } from '../errors'
import { isCertain } from '../forecast/forecast'
import { buyingOf } from '../market/terms'
import { DEFAULT_SEED, effortOf, heedsCaution, type PlanOptions, type StrategyName } from '../methods'
import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import type { Step } from '../model/schedule'
import type { Runner } from '../parallel'
import { auto } from './auto'
import { boundOf, findRelaxedBound } from './bound'
import { mostCautious } from './cautious'
import { ev } from './ev'
import { closingWorth } from './leftover'
import { nominate } from './nominate'
import { none } from './none'
import type { Decision } from '../plan/plan'
import { sddp } from './sddp'
import { between, type Strategy, type StrategyContext, type StrategyRequest } from './strategy'
import { twoStage } from './two-stage'

const strategies: Record<StrategyName, Strategy> = { auto, sddp, 'two-stage': twoStage, ev, none }

interface Listeners extends Partial<Pick<StrategyContext, 'report' | 'offer'>> {
  /** The strategy's first tasks are queued. The day is as it sees it, with the worth of its midnight. */
  begun?(day: DayInput): void
}

const NO_WORTH = 'The worth of charge left at midnight could not be worked out, so the plan puts none on it.'

/** The strategies that promise a bound still give one. */
async function keepSchedule(
  strategy: StrategyName,
  steps: Step[],
  request: StrategyRequest,
  context: StrategyContext,
): Promise<Decision> {
  if (strategy !== 'auto' && strategy !== 'sddp') return { strategy, steps }
  return { strategy, steps, ...boundOf(request, steps, await findRelaxedBound(request, context)) }
}

/** Chooses the order for a day. `carefree` spares a caller who has the decision without caution from a second one. */
export async function decide(
  day: DayInput,
  options: PlanOptions & { previous?: Step[]; outdated?: boolean; carefree?: Promise<Decision> },
  runner: Runner,
  listeners: Listeners = {},
): Promise<Decision> {
  const { strategy, caution = 0, seed = DEFAULT_SEED } = options
  const effort = effortOf(options)
  const { report = (): void => {}, offer } = listeners
  // Laying the day out refuses bad input before any work starts.
  const problem = problemOf(day)
  const previous = options.previous?.length === problem.steps ? options.previous : undefined
  const notes = new Set<string>()
  const note = (text: string): void => void notes.add(text)
  const closing: Pick<Decision, 'worth' | 'leftoverValuePerMwh'> =
    (await unlessFailed(closingWorth(day, options, runner), () => note(NO_WORTH))) ?? {}
  const request = { day: { ...day, worth: closing.worth }, caution, seed, effort, previous, outdated: options.outdated }
  const context: StrategyContext = {
    runner,
    report,
    note,
    offer: offer && ((interim) => offer({ ...interim, ...closing })),
  }
  const keeps = options.keep && previous
  const weighsBadDays = !keeps && caution > 0 && heedsCaution(strategy) && !day.outcomes.every(isCertain)
  const deciding = Promise.all([
    keeps
      ? keepSchedule(strategy, keeps, request, context)
      : strategies[strategy](request, weighsBadDays ? between(0, 0.8, context) : context),
    weighsBadDays ? (options.carefree ?? decide(day, { ...options, caution: 0 }, runner)) : undefined,
  ])
  listeners.begun?.(request.day)
  const [decision, carefree] = await deciding
  const chosen = carefree ? await mostCautious(request, between(0.8, 1, context), decision, carefree) : decision
  const nominates = buyingOf(day.site) === 'metered' && strategy !== 'none'
  return {
    ...chosen,
    ...(nominates && { steps: nominate(problem, chosen.steps) }),
    ...closing,
    ...(notes.size > 0 && { notes: [...notes].sort() }),
  }
}
