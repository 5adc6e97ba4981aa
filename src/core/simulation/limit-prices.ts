import type { DayInput } from '../model/input'
import type { Step } from '../model/schedule'
import { mean } from '../numbers'
import type { Task } from '../parallel'
import { choicesIn, follow, onColumns } from '../search/follow'
import { withLp } from '../solver/living-lp'
import { modelOfPlan, setSun } from './kept-schedule'

/**
 * Per step, the price at which its purchase is worth just what it costs: what doing without it would add to the
 * sampled days, per MWh, with the rest of the order and the machine schedule kept. Never above the intraday price.
 */
function limitPrices({ day, steps, suns }: { day: DayInput; steps: Step[]; suns: number[][] }): (number | null)[] {
  const model = modelOfPlan(day, steps)
  const { prices, scale } = model.problem
  const losses = steps.map((): number[] => [])
  withLp(model.program, (lp) => {
    follow(lp, onColumns(model), choicesIn(model, steps), 1)
    for (const sun of suns) {
      setSun(model, lp, sun)
      const withAll = lp.solve()
      if (withAll === Infinity) continue
      for (const { t, taken } of model.chain.filter((step) => steps[step.t].dayAheadMwh > 1e-6)) {
        lp.fix(taken, 0)
        losses[t].push((lp.solve() - withAll) / scale)
        lp.release(taken)
      }
    }
  })
  return steps.map(({ dayAheadMwh }, t) => {
    if (dayAheadMwh <= 1e-6) return null
    return losses[t].length
      ? Math.min(prices.intraday[t], prices.credit[t] + mean(losses[t]) / dayAheadMwh)
      : prices.intraday[t]
  })
}

export const limitPricesTask: Task<Parameters<typeof limitPrices>[0], (number | null)[]> = {
  name: 'limit-prices',
  run: limitPrices,
}
