import { InputError } from '../errors'
import { isCertain, meanCurve } from '../forecast/forecast'
import { dayPrices, type PriceInput } from '../market/prices'
import type { PlanOptions } from '../methods'
import { buildDay } from '../model/day-model'
import type { DayInput } from '../model/input'
import { problemOf, type Problem } from '../model/problem'
import { openingSituation } from '../model/situation'
import { nudgeOf } from '../model/step'
import { worthOfPlan } from '../model/worth'
import { clamp, round } from '../numbers'
import type { Runner, Task } from '../parallel'
import { withLp } from '../solver/living-lp'
import { addDays, deliveryDay } from '../time/day'
import type { Decision } from '../plan/plan'
import { forgetHistory } from './forget-history'

/** A market's night costs about this share of the last price before it. */
const NIGHT_SHARE = 0.8
/** So much of that news is left after each hour; the rest of the day is taken to repeat. */
const NEWS_PER_HOUR = 0.95
/** Buying for the next day on a wrong guess of its prices costs more than missing a right one. */
const TRUST_IN_A_GUESS = 0.9

/** The next day's prices, on this day's steps. A tariff's are known; a market's carry on from where this day ends. */
function nextPrices({ input, site, prices, stepHours }: Problem): { prices: PriceInput; trust: number } {
  const day = deliveryDay(input.date, site)
  if (!input.prices?.dayAhead)
    try {
      return { prices: dayPrices(site, { ...day, date: addDays(day.date, 1) }), trust: 1 }
    } catch (error) {
      // The tariff does not cover that day.
      if (error instanceof InputError) return { prices, trust: TRUST_IN_A_GUESS }
      throw error
    }
  const night = NIGHT_SHARE * prices.dayAhead[day.steps.length - 1]
  const dayAhead = prices.dayAhead.map((price, t) => price + (night - price) * NEWS_PER_HOUR ** (t * stepHours))
  return { prices: { dayAhead }, trust: TRUST_IN_A_GUESS }
}

/**
 * What a MWh in the battery at midnight is worth to the next day: how much less a relaxed day like this one costs at
 * the next day's prices, if it opens full and not empty. None where the site names an end value of its own.
 */
export function leftoverValue(day: DayInput): number | undefined {
  const { battery } = day.site
  const [empty, full] = [battery?.minMwh ?? 0, battery?.capacityMwh ?? 0]
  if (!battery || battery.endValuePerMwh !== undefined || full <= empty) return undefined
  const opening = { ...day.opening, socMwh: empty }
  const { prices, trust } = nextPrices(problemOf(day))
  const { problem } = forgetHistory(problemOf({ ...day, opening, events: [], prices }))
  const [without, charged] = [empty, full].map((socMwh) => {
    const question = { problem, situation: { ...openingSituation(problem), socMwh }, pvMwh: meanCurve(day.outcomes) }
    const { program, chain } = buildDay(question, { elastic: true, loose: true })
    // The tie-break that favours a full battery is no worth.
    program.minimise(nudgeOf(chain), -1)
    return withLp(program, (lp) => lp.solve(true))
  })
  const saved = (without - charged) / problem.scale / (full - empty)
  // A penalty that the charge spares is no money.
  const most = Math.max(0, ...problem.prices.intraday) + Math.max(...problem.terms.importPerMwh)
  return round(trust * clamp(saved || 0, 0, most), 6)
}

export const leftoverValueTask: Task<DayInput, number | undefined> = { name: 'leftover-value', run: leftoverValue }

/**
 * The day's own worth where it has one. Otherwise only `auto` guesses past midnight, and not under certain sun, where it
 * promises the day's own optimum.
 */
export async function closingWorth(
  day: DayInput,
  { strategy, carriesOver }: PlanOptions,
  runner: Runner,
): Promise<Pick<Decision, 'worth' | 'leftoverValuePerMwh'>> {
  if (day.worth) return { worth: day.worth }
  if (strategy !== 'auto' || !carriesOver || day.outcomes.every(isCertain)) return {}
  const leftoverValuePerMwh = await runner.run(leftoverValueTask, day)
  return { leftoverValuePerMwh, worth: worthOfPlan({ leftoverValuePerMwh }) }
}
