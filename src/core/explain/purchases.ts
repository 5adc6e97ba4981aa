import type { Problem } from '../model/problem'
import type { Step } from '../model/schedule'
import { mean, range, round } from '../numbers'
import type { PurchaseReason } from '../plan/plan'
import { clockText } from '../time/day'

const SOME_MWH = 5e-4

/** The steps that spend the charge of step `t`: what is spent after the next charging is that one's doing. */
function nextDischarges(steps: readonly Step[], t: number): number[] {
  const later = range(t + 1, steps.length)
  const spending = later.filter((k) => steps[k].dischargeMwh >= SOME_MWH)
  const refill = later.find((k) => k > spending[0] && steps[k].chargeMwh >= SOME_MWH) ?? steps.length
  return spending.filter((k) => k < refill)
}

/** Why each step's purchase is what it is, read from the mean day's schedule. */
export function purchaseReasons(problem: Problem, steps: readonly Step[]): PurchaseReason[] {
  const { prices, horizon, outcomes } = problem
  const usual = mean(prices.dayAhead)
  const reason = (kind: PurchaseReason['kind'], text: string): PurchaseReason => ({ kind, text })
  return steps.map((step, t) => {
    const sun = outcomes[t]
    const dullLoss = step.pvMwh - sun[0]
    if (step.dayAheadMwh < SOME_MWH) {
      if (step.intradayMwh >= SOME_MWH)
        return reason(
          'left-to-intraday',
          `Left to intraday: about ${round(step.intradayMwh, 2)} MWh, bought once the sun is known`,
        )
      if (step.loadMwh < SOME_MWH) return reason('nothing-needed', 'Nothing runs')
      const sources = [
        step.pvMwh - step.curtailedMwh >= SOME_MWH && 'sun',
        step.dischargeMwh >= SOME_MWH && 'battery',
      ].filter(Boolean)
      return reason('nothing-needed', `Covered by the ${sources.join(' and the ') || 'site itself'}`)
    }
    if (prices.dayAhead[t] < 0) return reason('cheap-hour', 'Negative price: the site is paid to take it')
    if (
      step.unusedMwh + step.curtailedMwh >= SOME_MWH &&
      outcomes.slice(t).some((later) => later[later.length - 1] > later[0])
    )
      return reason('cloud-cover', 'Cover for clouds: not all of it is needed on an average day')
    if (step.chargeMwh >= step.dayAheadMwh / 4) {
      const later = nextDischarges(steps, t)
      const peak = later.reduce((best, k) => (prices.intraday[k] > prices.intraday[best] ? k : best), later[0])
      if (!later.length) return reason('charging', 'Charging the battery, as a reserve for clouds or for tomorrow')
      const when = horizon.steps[peak].minute >= 17 * 60 ? 'the evening peak' : 'the dear hours'
      return reason('charging', `Charging for ${when} from ${clockText(horizon.steps[peak].minute)}`)
    }
    if (prices.dayAhead[t] < 0.95 * usual && step.runs.length)
      return reason(
        'cheap-hour',
        `Cheap hour: ${Math.round(100 * (1 - prices.dayAhead[t] / usual))}% under the day's mean price`,
      )
    if (dullLoss >= step.dayAheadMwh) return reason('cloud-cover', 'Cover for clouds: a dull hour would lack this much')
    return reason(
      'load',
      step.runs.length ? 'For production that is due, and cheaper ahead than intraday' : 'For load that cannot move',
    )
  })
}
