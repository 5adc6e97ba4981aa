import { InputError } from '../../errors'
import { dayNumber } from '../../forecast/learning/record'
import type { ControllerName, ControlOptions, PlanEffort, StrategyName } from '../../methods'
import { range } from '../../numbers'
import type { Runner } from '../../parallel'
import type { Opening } from '../../site/schema'
import { addDays, deliveryDay } from '../../time/day'
import { runChain } from './chain'
import { summarise, type BacktestDay, type StrategySummary } from './summary'
import { isSkipped, pastDays, type Past, type PastDay, type SkippedDay } from '../past-days'
import { foresightTask } from '../../simulation/foresight'
import { costOf, planAndRun, type DayCost } from '../run-day'

const MOST_DAYS = 3660

export interface BacktestRequest extends Past, ControlOptions {
  from: string
  to: string
  strategies: StrategyName[]
  seed?: number
  /** Of each day's plan. Left out, `quick`. */
  effort?: PlanEffort
}

export interface Backtest {
  controller: ControllerName
  days: BacktestDay[]
  skipped: SkippedDay[]
  summary: StrategySummary[]
}

export interface BacktestProgress {
  /** Days that every strategy has finished. */
  finished: number
  total: number
  /** The day that has just been finished. */
  day?: BacktestDay
}

/**
 * Plans each day with the days before it, and runs the plan on the real sun. Each strategy, and foresight, carries its
 * own stocks, battery and machines over; across a skipped day the machines rest. `cores` changes the speed alone.
 */
export async function backtest(
  request: BacktestRequest,
  runner: Runner,
  report: (progress: BacktestProgress) => void = () => {},
  cores = 1,
): Promise<Backtest> {
  const { site, seed, effort, controller, tau, steadyThreshold, outlookUpdate } = request
  const strategies = [...new Set(request.strategies)]
  if (!strategies.length) throw new InputError('Choose at least one strategy.')
  const { ready, skipped } = daysOf(request)
  const dates = ready.map(({ day }) => day.date)
  const lanes = [...strategies, 'foresight' as const]
  const results = lanes.map((): DayCost[] => [])
  const days: BacktestDay[] = []

  const run = async (lane: (typeof lanes)[number], k: number, opening: Opening): Promise<DayCost> => {
    const day = { ...ready[k].day, opening }
    if (lane === 'foresight') return costOf(await runner.run(foresightTask, { day, pvMwh: ready[k].actualMwh }))
    const options = { strategy: lane, seed, effort, carriesOver: true, controller, tau, steadyThreshold, outlookUpdate }
    return (await planAndRun(day, [ready[k].actualMwh], options, runner))[0]
  }
  const collect = (k: number): void => {
    if (results.some((lane) => !lane[k])) return
    const short = strategies.filter((_, n) => results[n][k].short)
    const costs = Object.fromEntries(strategies.map((name, n) => [name, results[n][k].cost]))
    days.push({
      date: dates[k],
      foresight: results[strategies.length][k].cost,
      costs,
      ...(short.length > 0 && { short }),
    })
    report({ finished: days.length, total: dates.length, day: days[k] })
  }

  report({ finished: 0, total: dates.length })
  await Promise.all(
    lanes.map((lane, n) =>
      runChain({
        site,
        dates,
        run: (k, opening) => run(lane, k, opening),
        spareCores: () => Math.floor(cores / results.filter(({ length }) => length < dates.length).length) - 1,
        onDay: (k, result) => {
          results[n].push(result)
          collect(k)
        },
      }),
    ),
  )
  return { controller, days, skipped, summary: summarise(days, strategies) }
}

function daysOf(request: BacktestRequest): { ready: PastDay[]; skipped: SkippedDay[] } {
  const { site, from, to, history } = request
  for (const date of [from, to]) deliveryDay(date, site)
  const count = dayNumber(to) - dayNumber(from) + 1
  if (count < 1) throw new InputError(`The last day, ${to}, lies before the first, ${from}. Swap them.`)
  if (count > MOST_DAYS) throw new InputError(`${from} to ${to} is more than ten years. Choose a shorter period.`)
  const all = range(0, count)
    .map((k) => addDays(from, k))
    .map(pastDays(request))
  const skipped = all.filter(isSkipped)
  if (skipped.length === all.length) {
    const known = history.map(({ date }) => date).sort()
    const span = known.length ? `The history runs from ${known[0]} to ${known.at(-1)}.` : 'The history is empty.'
    throw new InputError(`No day from ${from} to ${to} can be run. ${from}: ${skipped[0].reason} ${span}`)
  }
  return { ready: all.flatMap((day) => (isSkipped(day) ? [] : [day])), skipped }
}
