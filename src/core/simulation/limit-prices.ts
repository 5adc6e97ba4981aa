import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import { orderOf, type Step } from '../model/schedule'
import { mean } from '../numbers'
import type { Task } from '../parallel'
import { withLp } from '../solver/living-lp'
import { heldModel, setSun, solarColumns } from './held-day'

/**
 * Per step, the price at which its purchase is worth just what it costs: what doing without it would add to the
 * sampled days, per MWh, with the rest of the order and the machine schedule kept. Never above the intraday price.
 */
function limitPrices({ day, steps, suns }: { day: DayInput; steps: Step[]; suns: number[][] }): (number | null)[] {
  const model = heldModel(problemOf(day), steps, orderOf(steps))
  const { prices, terms, scale } = model.problem
  const losses = steps.map((): number[] => [])
  withLp(
    model.program,
    (lp) => {
      for (const sun of suns) {
        setSun(model, lp, sun)
        const withAll = lp.solve()
        if (withAll === Infinity) continue
        for (const { t, taken } of model.chain.filter((step) => steps[step.t].dayAheadMwh > 1e-6)) {
          lp.setBounds(taken, 0, Math.min(lp.upper[taken], terms.contractMwh[t]))
          losses[t].push((lp.solve() - withAll) / scale)
          lp.release(taken)
        }
      }
    },
    [...solarColumns(model), ...model.chain.map((step) => step.taken)],
  )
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
