import type { Problem } from '../../model/problem'
import type { DayResult } from '../../model/schedule'
import { mean, range } from '../../numbers'
import { listText } from '../../site/names'
import { interval, pairedInterval, withinNoise } from '../../statistics'
import { methodName, type ComparedRow, type Comparison, type Figures, type Method } from './comparison'
import { figuresOf } from './figures'

/** Indexed by the sampled day. */
export type Days = (DayResult | undefined)[]

/** What has come in for one method. */
export interface Entry {
  method: Method
  refusal?: string
  days: Days
  planSeconds: number
  daySeconds: number
}

export interface Tally {
  entries: Entry[]
  foresight: Days
  lowerBound?: number
}

/** Less money than this is the solver's rounding, and nothing to divide by. */
const SOME_MONEY = 0.005

export const finished = (days: Days): DayResult[] => days.filter((day) => day !== undefined)

/** The comparison as far as its days are in. */
export function summarise(
  problem: Problem,
  { entries, foresight, lowerBound }: Tally,
): Pick<Comparison, 'rows' | 'foresight' | 'lowerBound' | 'steered' | 'verdict'> {
  const figures = (days: Days): Figures | undefined =>
    days.some(Boolean) ? figuresOf(problem, finished(days)) : undefined
  const running = entries.filter((entry) => entry.days.some(Boolean))
  const shared = range(0, foresight.length).filter((k) => running.every((entry) => entry.days[k]))
  const objectives = (entry: Entry): number[] => finished(shared.map((k) => entry.days[k])).map((day) => day.objective)
  const best = shared.length ? [...running].sort((a, b) => mean(objectives(a)) - mean(objectives(b)))[0] : undefined

  const rows = entries.map((entry): ComparedRow => {
    const own = figures(entry.days)
    if (!own) return { ...entry.method, refusal: entry.refusal, best: false }
    return {
      ...entry.method,
      figures: own,
      regret: regretOf(entry.days, foresight),
      aboveBound: aboveBound(entry.days, lowerBound),
      best: entry === best,
      extra: best && entry !== best ? extraOf(objectives(entry), objectives(best)) : undefined,
      seconds: { plan: entry.planSeconds, perDay: entry.daySeconds / own.cost.days },
    }
  })
  const steered = entries.some(({ days }) => finished(days).some((day) => day.penalty || day.endValue))
  return { rows, foresight: figures(foresight), lowerBound, steered, verdict: verdictOf(rows, shared.length, steered) }
}

function regretOf(days: Days, foresight: Days): ComparedRow['regret'] {
  const regrets = foresight.flatMap((known, k) => {
    const day = days[k]
    return day && known && Math.abs(known.cost) > SOME_MONEY
      ? (day.objective - known.objective) / Math.abs(known.cost)
      : []
  })
  return regrets.length ? { ...interval(regrets), days: regrets } : undefined
}

const aboveBound = (days: Days, bound = 0): ComparedRow['aboveBound'] =>
  Math.abs(bound) > SOME_MONEY
    ? interval(finished(days).map((day) => (day.objective - bound) / Math.abs(bound)))
    : undefined

function extraOf(own: number[], best: number[]): ComparedRow['extra'] {
  const extra = pairedInterval(own, best)
  return { ...extra, withinNoise: withinNoise(extra) || extra.mean < SOME_MONEY }
}

function verdictOf(rows: ComparedRow[], days: number, steered: boolean): string | undefined {
  const best = rows.find((row) => row.best)
  const others = rows.filter((row) => row.extra)
  if (!best || !others.length) return undefined
  const lead = `${methodName(best)} ${steered ? 'does best, counting penalties and end value,' : 'is cheapest'} on ${days === 1 ? 'this day' : `these ${days} days`}`
  const close = others.filter((row) => row.extra?.withinNoise).map(methodName)
  if (close.length) return `${lead}, but its lead over ${listText(close)} is within the noise.`
  return days > 1 ? `${lead}, by more than the noise.` : `${lead}.`
}
