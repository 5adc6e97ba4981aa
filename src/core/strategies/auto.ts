import { simulateAll } from '../simulation/simulate'
import { pairedInterval, withinNoise, worstTenth } from '../statistics'
import { isCertain } from '../forecast/forecast'
import { sampleDays, weatherOf } from '../forecast/scenarios'
import { cautiousValue } from '../model/caution'
import { choicesOf } from '../model/size-limit'
import { clamp } from '../numbers'
import { meanDayTask } from './mean-day'
import type { Candidate, Decision } from '../plan/plan'
import { boundOf, firstPlan, HEDGED, ONE_ORDER, trainOrders } from './sddp'
import type { Fitting } from './sddp-order'
import type { Strategy, StrategyContext, StrategyRequest } from './strategy'

const FITTED: Fitting = { hedge: 0.6, leeway: 1 }
/** In the order of trust: the first wins unless the trial speaks against it. */
const NAMES = ['Hedged against clouds', 'Fitted to the machines', 'Average day']

/** Builds candidate orders, runs each on the same sampled days with the real controller, and keeps the best. */
export const auto: Strategy = async (request, context) => {
  const { day, effort } = request
  const certain = day.outcomes.every(isCertain)
  if (effort === 'quick' && !certain) {
    const { orders, bound } = await trainOrders(request, context, ONE_ORDER)
    return {
      strategy: 'auto',
      ...orders[0],
      ...boundOf(request, orders[0].steps, bound),
      why: 'A quick plan takes the hedged order without a trial.',
    }
  }
  const average = async (): Promise<Pick<Decision, 'steps'>> => {
    const start = await firstPlan(request, context)
    return { steps: await context.runner.run(meanDayTask, { day, start, effort: certain ? 'thorough' : 'good' }) }
  }
  const [trained, ev] = await Promise.all([
    trainOrders(request, context, { fittings: certain ? [] : [HEDGED, FITTED], mostIterations: 150, share: 0.35 }),
    average(),
  ])
  const bound = boundOf(request, ev.steps, trained.bound)
  if (certain)
    return {
      strategy: 'auto',
      ...ev,
      ...bound,
      why: 'The sun is certain, so there is nothing to hedge: this is the best plan found for it.',
    }
  const orders = [...trained.orders, ev]
  context.offer?.({ strategy: 'sddp', ...orders[0], ...bound })
  const { candidates, days } = await trial(request, context, orders)
  const chosen = candidates.findIndex((candidate) => candidate.chosen)
  return { strategy: 'auto', ...orders[chosen], ...bound, candidates, why: verdict(candidates, days) }
}

async function trial(
  { day, seed, caution }: StrategyRequest,
  { runner, report }: StrategyContext,
  orders: Pick<Decision, 'steps' | 'policy'>[],
): Promise<{ candidates: Candidate[]; days: number }> {
  const days = clamp(Math.round(3500 / (1 + choicesOf(day.site, day.outcomes.length))), 4, 16)
  const suns = sampleDays(weatherOf(day), days, seed, 'choose')
  const phase = `Trying ${orders.length} orders on ${days} possible days`
  let done = 0
  const count = (more: number): void => report({ phase, done: 0.5 + (0.5 * (done += more)) / (days * orders.length) })
  count(0)
  const results = await Promise.all(
    orders.map((decision) => simulateAll({ day, decision, controller: 'auto' }, suns, runner, count)),
  )
  const objectives = results.map((run) => run.map((result) => result.objective))
  // So few days are noisy: a rival must lead the first order by about one standard error.
  const values = objectives.map((costs) => {
    const { mean, high } = pairedInterval(costs, objectives[0])
    return cautiousValue(costs, worstTenth(costs), caution) + (high - mean) / 2
  })
  const best = values.indexOf(Math.min(...values))
  return {
    days,
    candidates: objectives.map((costs, k) => ({
      name: NAMES[k],
      extraCost: pairedInterval(costs, objectives[best]),
      chosen: k === best,
    })),
  }
}

function verdict(candidates: Candidate[], days: number): string {
  const names = (holds: (candidate: Candidate) => boolean): string =>
    candidates
      .filter(holds)
      .map(({ name }) => `"${name}"`)
      .join(' and ')
  const dearer = names(({ extraCost }) => extraCost.low > 0)
  const close = names(({ chosen, extraCost }) => !chosen && withinNoise(extraCost))
  const bolder = names(({ extraCost }) => extraCost.high < 0)
  return [
    `${names(({ chosen }) => chosen)} was kept after each order was run on the same ${days} sampled days.`,
    dearer && `${dearer} cost more.`,
    bolder && `${bolder} cost less on average, but more on the worst days.`,
    close && `${close} came within the noise.`,
  ]
    .filter(Boolean)
    .join(' ')
}
