import { InputError } from '../../errors'
import { dayNumber } from '../../forecast/learning/record'
import { FEWEST_PRICE_DAYS } from '../../forecast/prices/forecast'
import { buyingOf } from '../../market/terms'
import type { ControllerName } from '../../methods'
import { range } from '../../numbers'
import type { Runner } from '../../parallel'
import { openingOf } from '../../site/opening'
import { pairedInterval, type Interval } from '../../statistics'
import { addDays, deliveryDay } from '../../time/day'
import { isSkipped, pastDays, type PastDay, type SkippedDay } from '../past-days'
import type { DayCost } from '../run-day'
import { stockValuer } from '../stock-value'
import { runChain } from './chain'
import { laneRunner, type Lane, type LaneSetting } from './lanes'
import { priceBlindDays } from './settle'
import { costsOf, summarise, type BacktestDay, type StrategySummary } from './summary'

const MOST_DAYS = 3660

export interface BacktestRequest extends LaneSetting {
  from: string
  to: string
  /** Also runs the first strategy day by day, to show what looking ahead saves. */
  dayByDay?: boolean
  /** Keeps each day's steps. */
  steps?: boolean
}

export interface Backtest {
  controller: ControllerName
  /** How many days each plan covered, where that is more than one. */
  daysAhead?: number
  days: BacktestDay[]
  skipped: SkippedDay[]
  summary: StrategySummary[]
  /** What looking ahead saved the first strategy a day. */
  savingOnDayByDay?: Interval
  /** What the first strategy saved a day against making the same goods with no regard to price. */
  savingOnPriceBlind: Interval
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
  const { site, controller, days: daysAhead = 1 } = request
  const strategies = [...new Set(request.strategies)]
  if (!strategies.length) throw new InputError('Choose at least one strategy.')
  const { ready, skipped } = daysOf(request)
  const dates = ready.map(({ day }) => day.date)
  const dayByDay = Boolean(request.dayByDay) && daysAhead > 1
  const lanes: Lane[] = [...strategies, 'foresight', ...(dayByDay ? ['dayByDay' as const] : [])]
  const results = lanes.map((): DayCost[] => [])
  const days: BacktestDay[] = []
  const run = laneRunner(request, runner)
  const valueOf = stockValuer(
    site,
    ready.map(({ day }) => day),
  )

  const collect = (k: number): void => {
    if (results.some((lane) => !lane[k])) return
    const each = <Value>(names: Lane[], read: (lane: DayCost[]) => Value): Record<string, Value> =>
      Object.fromEntries(names.map((name, n) => [name, read(results[n])]))
    const short = strategies.filter((_, n) => results[n][k].short)
    const stored = (lane: DayCost[]): number =>
      valueOf(lane[k].closing) - valueOf(lane[k - 1]?.closing ?? openingOf(site))
    const alone = results[lanes.indexOf('dayByDay')]?.[k]
    days.push({
      date: dates[k],
      foresight: results[strategies.length][k].cost,
      costs: each(strategies, (lane) => lane[k].cost),
      ...(short.length > 0 && { short }),
      ...(alone && { dayByDay: { cost: alone.cost, short: alone.short } }),
      ...(daysAhead > 1 && { stored: each(lanes, stored) }),
      ...(request.steps && { steps: each(strategies, (lane) => lane[k].steps) }),
      ...(request.steps && results[0][k].bids && { bids: each(strategies, (lane) => lane[k].bids) }),
    })
    report({ finished: days.length, total: dates.length, day: days[k] })
  }

  report({ finished: 0, total: dates.length })
  await Promise.all(
    lanes.map((lane, n) =>
      runChain({
        site,
        dates,
        run: (k, opening) => run(lane, ready[k], opening),
        spareCores: () => Math.floor(cores / results.filter(({ length }) => length < dates.length).length) - 1,
        onDay: (k, result) => {
          results[n].push(result)
          collect(k)
        },
      }),
    ),
  )
  const blind = priceBlindDays(
    ready.map(({ day }) => day),
    results[0],
  )
  return {
    controller,
    ...(daysAhead > 1 && { daysAhead }),
    days: days.map((day, k) => ({ ...day, priceBlind: blind[k] })),
    skipped,
    savingOnPriceBlind: pairedInterval(
      blind,
      results[0].map(({ cost }) => cost),
    ),
    summary: summarise(days, strategies),
    ...(dayByDay && { savingOnDayByDay: pairedInterval(costsOf(days, 'dayByDay'), costsOf(days, strategies[0])) }),
  }
}

function tooEarlyToBid({ site, prices }: BacktestRequest, date: string): SkippedDay | undefined {
  if (!prices || buyingOf(site) !== 'auction') return undefined
  if (Object.keys(prices).filter((day) => day < date).length >= FEWEST_PRICE_DAYS) return undefined
  return { date, reason: `Bids need the prices of ${FEWEST_PRICE_DAYS} earlier days to forecast from.` }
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
    .map((day) => (isSkipped(day) ? day : (tooEarlyToBid(request, day.day.date) ?? day)))
  const skipped = all.filter(isSkipped)
  if (skipped.length === all.length) {
    const known = history.map(({ date }) => date).sort()
    const span = known.length ? `The history runs from ${known[0]} to ${known.at(-1)}.` : 'The history is empty.'
    throw new InputError(`No day from ${from} to ${to} can be run. ${from}: ${skipped[0].reason} ${span}`)
  }
  return { ready: all.flatMap((day) => (isSkipped(day) ? [] : [day])), skipped }
}
