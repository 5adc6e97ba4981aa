import { simulateAll } from '../evaluation/simulate'
import { pairedInterval, withinNoise, worstTenth } from '../evaluation/statistics'
import { isCertain } from '../forecast/forecast'
import { sampleDays, weatherOf } from '../forecast/scenarios'
import { cautiousValue } from '../model/caution'
import type { Step } from '../model/schedule'
import { meanDayTask } from './mean-day'
import { boundOf, trainOrder } from './sddp'
import { sddpOrderTask } from './sddp-order'
import type { Strategy } from './strategy'

/** Builds candidate orders, runs each on the same sampled days with the real controller, and keeps the best. */
export const auto: Strategy = async (request, context) => {
  const { day, seed, caution, effort, previous } = request
  const { runner, report, offer } = context
  const [ev, trained] = await Promise.all([
    runner.run(meanDayTask, { day, start: previous }),
    trainOrder(request, context, 0.4),
  ])
  const bound = boundOf(request, ev, trained.bound)
  if (day.outcomes.every(isCertain))
    return {
      strategy: 'auto',
      steps: ev,
      ...bound,
      why: 'The sun is certain, so the best plan for it is the best there is.',
    }
  const hedged = await runner.run(meanDayTask, { day, orderMwh: trained.orderMwh })
  offer({ strategy: 'sddp', steps: hedged, ...bound })
  if (effort === 'quick') return { strategy: 'auto', steps: hedged, ...bound }
  const pinned = await runner.run(sddpOrderTask, { day, seed, caution, iterations: 80, pinTo: hedged })
  const fitted = await runner.run(meanDayTask, { day, orderMwh: pinned.orderMwh, start: hedged })
  const candidates: { name: string; steps: Step[] }[] = [
    { name: 'Average day', steps: ev },
    { name: 'Hedged', steps: hedged },
    { name: 'Fitted', steps: fitted },
  ]
  report({ phase: 'Trying the candidates', done: 0.6 })
  const suns = sampleDays(weatherOf(day), 10, seed, 'choose')
  const results = await Promise.all(
    candidates.map(async ({ steps }) =>
      (await simulateAll({ day, decision: { steps }, controller: 'auto' }, suns, runner)).map((d) => d.objective),
    ),
  )
  const values = results.map((costs) => cautiousValue(costs, worstTenth(costs), caution))
  const best = values.indexOf(Math.min(...values))
  const judged = candidates.map(({ name }, k) => ({
    name,
    extraCost: pairedInterval(results[k], results[best]),
    chosen: k === best,
  }))
  return {
    strategy: 'auto',
    steps: candidates[best].steps,
    ...bound,
    candidates: judged,
    why: `${candidates[best].name} was cheapest${judged.some((c) => !c.chosen && withinNoise(c.extraCost)) ? ', within the noise' : ''}.`,
  }
}
