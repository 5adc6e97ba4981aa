import { InputError } from '../../errors'
import { DEFAULT_SEED, type ControllerName, type StrategyName } from '../../methods'
import type { DayInput } from '../../model/input'
import { worthAt } from '../../model/worth'
import { sum } from '../../numbers'
import type { Opening } from '../../site/schema'
import type { Runner } from '../../parallel'
import { estimatedLater, type Past } from '../past-days'
import { planAndRun, type DayCost } from '../run-day'
import { sizingDays, type SizingDays } from './days'
import { resize, type Size } from './sizes'
import { interval, pairedInterval, scaled, type Interval } from '../../statistics'

const MOST_RUNS = 20_000

export interface SizingRequest extends Past {
  /** Used when the history has too few days. */
  current?: DayInput
  /** Today's sizes are always tried as well. */
  solarMw: number[]
  batteryMwh: number[]
  /** Without selling surplus, with it, or both. */
  selling: boolean[]
  /** Per MWh sold. Default: the site's, else the market's. */
  exportPrice?: number
  days: number
  /** How many days each plan covers. Default 1. */
  daysAhead?: number
  strategy: StrategyName
  controller: ControllerName
  caution?: number
  seed?: number
}

export interface SizePoint extends Size {
  costPerDay: Interval
  /** Against today's sizes on the same days and the same terms of selling. */
  savingPerYear: Interval
  /** Days on which demand was not met, which makes a cost look low. */
  shortDays: number
}

export interface Sizing extends Omit<SizingDays, 'days'> {
  dates: string[]
  today: Omit<Size, 'selling'>
  points: SizePoint[]
}

export interface SizingProgress {
  finished: number
  total: number
}

/** What a day costs with each size of solar park and battery. Every size is run on the same days. */
export async function size(
  request: SizingRequest,
  runner: Runner,
  report: (progress: SizingProgress) => void = () => {},
): Promise<Sizing> {
  const { site, strategy, controller, caution, seed = DEFAULT_SEED } = request
  const today = { solarMw: site.pv?.peakMw ?? 0, batteryMwh: site.battery?.capacityMwh ?? 0 }
  const sizes = sizesOf(request, today)
  const { days, basis, sentence } = sizingDays(request, request.current, request.days, seed)
  const outlooks = days.map(({ day }) => estimatedLater(request, day, request.daysAhead ?? 1))
  const progress = { finished: 0, total: sizes.length * days.length }
  report({ ...progress })

  const runSize = async (tried: Size): Promise<DayCost[]> => {
    const rescale = (rows: number[][]): number[][] =>
      rows.map((row) => row.map((mwh) => (mwh * tried.solarMw) / today.solarMw))
    const runs = days.map(async ({ day, suns }, k) => {
      const later = outlooks[k]?.map((facts) => ({ ...facts, outcomes: rescale(facts.outcomes) }))
      const input = { ...resize(day, tried, request.exportPrice), outcomes: rescale(day.outcomes), later }
      const run = await planAndRun(input, rescale(suns), { strategy, controller, caution, seed }, runner)
      report({ ...progress, finished: ++progress.finished })
      return run.costs.map((result) => ({ ...result, cost: result.cost - storedBy(run.day, result.closing) }))
    })
    return (await Promise.all(runs)).flat()
  }
  // The runner takes tasks in order, so with all sizes queued at once no day would finish until every plan was made.
  const results: DayCost[][] = []
  const queue = sizes.entries()
  const work = async (): Promise<void> => {
    for (const [k, tried] of queue) results[k] = await runSize(tried)
  }
  await Promise.all([work(), work()])

  const costs = results.map((runs) => runs.map(({ cost }) => cost))
  const points = sizes.map((tried, k) => {
    const base = sizes.findIndex(
      (s) => s.selling === tried.selling && s.solarMw === today.solarMw && s.batteryMwh === today.batteryMwh,
    )
    return {
      ...tried,
      costPerDay: interval(costs[k]),
      savingPerYear: scaled(pairedInterval(costs[base], costs[k]), 365),
      shortDays: results[k].filter(({ short }) => short).length,
    }
  })
  return { basis, sentence, dates: days.map(({ day }) => day.date), today, points }
}

/** What the days that follow gain by the day's change of stocks and charge. A day that stands alone has none. */
function storedBy({ worth, opening }: DayInput, closing: Opening): number {
  if (!worth?.ofLaterDays) return 0
  const valueOf = ({ stocks, socMwh }: Opening): number =>
    sum(Object.entries(worth.stocks ?? {}).map(([id, level]) => worthAt(level, stocks[id] ?? 0))) +
    (worth.battery ? worthAt(worth.battery, socMwh) : 0)
  return valueOf(closing) - valueOf(opening)
}

function sizesOf(request: SizingRequest, today: Sizing['today']): Size[] {
  if (!today.solarMw)
    throw new InputError(
      `"${request.site.name}" has no solar peak power. Set pv.peakMw to the size of the park whose sun you give.`,
    )
  if (![...request.solarMw, ...request.batteryMwh].every((value) => Number.isFinite(value) && value >= 0))
    throw new InputError('Sizes must be numbers of zero or more.')
  if (!Number.isInteger(request.days) || request.days < 2)
    throw new InputError('Sizing needs a whole number of days, at least 2.')
  const ordered = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b)
  const [solar, batteries] = [
    ordered([today.solarMw, ...request.solarMw]),
    ordered([today.batteryMwh, ...request.batteryMwh]),
  ]
  const runs = request.selling.length * solar.length * batteries.length * request.days
  if (runs > MOST_RUNS)
    throw new InputError(`That is ${runs} days to plan, and the limit is ${MOST_RUNS}. Try fewer sizes or days.`)
  return request.selling.flatMap((selling) =>
    solar.flatMap((solarMw) => batteries.map((batteryMwh) => ({ solarMw, batteryMwh, selling }))),
  )
}
