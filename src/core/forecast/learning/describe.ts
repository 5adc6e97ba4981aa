import { sum } from '../../numbers'
import { meanCurve, OUTCOMES, type Outcomes } from '../forecast'
import type { Source } from './basis'

interface Learnt {
  source: Source
  days: number
  outcomes: Outcomes
  deciles: Outcomes
}

/** What the history changed about the `given` deciles, in a sentence. */
export function describe({ source, days, outcomes, deciles }: Learnt, given: Outcomes): string {
  if (source === 'measurements')
    return `The range comes from the last 72 hours and ${days} measured ${days === 1 ? 'day' : 'days'} in all.`
  if (!days)
    return source === 'band'
      ? "The range is the forecast's own: the history has too few past forecasts of this kind to check it."
      : 'The range is a default: the history has too few past forecasts to learn it from.'
  const change = (now: number, before: number, more: string, less: string): string | undefined => {
    const percent = before > 0 ? Math.round(100 * (now / before - 1)) : 0
    return Math.abs(percent) < 2 ? undefined : `${Math.abs(percent)}% ${percent > 0 ? more : less}`
  }
  const width = (steps: Outcomes): number => sum(steps.map((step) => step[OUTCOMES - 1] - step[0]))
  const bias = change(sum(meanCurve(outcomes)), sum(meanCurve(given)), 'more', 'less')
  const spread = change(width(deciles), width(given), 'wider', 'narrower')
  const expected = bias ? `expect ${bias} sun than forecast` : 'the forecast is right on average'
  const own = spread ? `the range is ${spread} than the forecast's own` : "the forecast's own range holds"
  return `Learnt from ${days} past forecasts: ${expected}, and ${source === 'band' ? own : 'the range is that of their misses'}.`
}
