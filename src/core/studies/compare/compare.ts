import { controllerFor } from '../../controllers/registry'
import { InputError } from '../../errors'
import { DEFAULT_PERSISTENCE, isCertain } from '../../forecast/forecast'
import { sampleDays, weatherOf } from '../../forecast/scenarios'
import { DEFAULT_SEED, type StrategyName } from '../../methods'
import { problemOf, type Problem } from '../../model/problem'
import { range, sum } from '../../numbers'
import { inBatches, type Runner } from '../../parallel'
import type { Decision } from '../../plan/plan'
import { foresightTask } from '../../simulation/foresight'
import {
  DEFAULT_COMPARE_DAYS,
  MOST_COMPARE_DAYS,
  type CompareProgress,
  type CompareRequest,
  type Comparison,
  type Method,
} from './comparison'
import { pricedDays } from './priced-days'
import { timedDaysTask, timedDecisionTask, type Timed } from './runs'
import { finished, summarise, type Entry, type Tally } from './tally'

/** Days that go to a thread at once. The controllers that prepare at length take more. */
const batchSize = ({ controller }: Method): number => (controller === 'look-ahead' || controller === 'sdp' ? 10 : 2)
/** All methods and foresight finish these many days before the next begin, so that the table fills evenly. */
const ROUND_DAYS = 10
/** On the progress bar, a plan counts as this many days. */
const PLAN_WORK = 10

export const PHASES = { orders: 'Choosing the orders', days: 'Running the sampled days' }

/** Runs each method on the same sampled days, beside foresight. No strategy has seen these days. */
export async function compare(
  request: CompareRequest,
  runner: Runner,
  report?: (progress: CompareProgress) => void,
): Promise<Comparison> {
  const { day, seed = DEFAULT_SEED, caution = 0, effort, tau, steadyThreshold, outlookUpdate } = request
  const problem = problemOf(day)
  const errors = request.errors ?? (day.persistence ? 'persistent' : 'independent')
  const persistence = errors === 'independent' ? 0 : day.persistence || DEFAULT_PERSISTENCE
  const judged = { ...day, persistence }
  const suns = sampleDays(weatherOf(judged), dayCount(request), seed, 'judge')
  const noDays = (): undefined[] => suns.map(() => undefined)
  const entries = request.methods.map((method): Entry => ({
    method: { strategy: method.strategy, controller: method.controller },
    refusal: refusalOf(problem, method, tau),
    days: noDays(),
    planSeconds: 0,
    daySeconds: 0,
  }))
  const taking = entries.filter((entry) => !entry.refusal)
  if (!taking.length) throw new InputError(entries[0]?.refusal ?? 'Choose at least one strategy and one controller.')
  const tally: Tally = { entries, foresight: noDays() }
  const soFar = (): Comparison => ({
    days: suns.length,
    seed,
    caution,
    errors,
    persistence,
    ...summarise(problem, tally),
  })

  const strategies = [...new Set(taking.map((entry) => entry.method.strategy))]
  let planned = 0
  const tell = (): void => {
    const days = sum([tally.foresight, ...taking.map((entry) => entry.days)].map((some) => finished(some).length))
    report?.({
      phase: planned < strategies.length ? PHASES.orders : PHASES.days,
      done: (PLAN_WORK * planned + days) / (PLAN_WORK * strategies.length + (taking.length + 1) * suns.length),
      comparison: soFar(),
    })
  }
  const plan = async (strategy: StrategyName): Promise<Timed<Decision>> => {
    const decision = await runner.run(timedDecisionTask, { day, strategy, caution, seed, effort })
    planned++
    tell()
    return decision
  }
  tell()
  const decisions = strategies.map(plan)
  const priced = pricedDays(request, runner)

  async function runDays(entry: Entry, indices: number[]): Promise<void> {
    const { value: decision, seconds } = await decisions[strategies.indexOf(entry.method.strategy)]
    const options = { controller: entry.method.controller, tau, steadyThreshold, outlookUpdate }
    const run = priced
      ? await priced.run(decision, options, indices, suns)
      : await runner.run(timedDaysTask, { day, decision, ...options, suns: indices.map((k) => suns[k]) })
    indices.forEach((k, at) => (entry.days[k] = run.value[at]))
    entry.planSeconds = seconds
    entry.daySeconds += run.seconds
    tell()
  }
  async function runForesight(k: number): Promise<void> {
    const [best] = finished(taking.map((entry) => entry.days[k])).sort((a, b) => a.objective - b.objective)
    const known = await runner.run(foresightTask, { day: priced?.dayAt(k) ?? day, pvMwh: suns[k], start: best.steps })
    // Whatever ran on this sun could have been planned with foresight.
    tally.foresight[k] = known.objective <= best.objective ? known : best
    tell()
  }
  async function runRounds(): Promise<void> {
    // A round's foresight is queued beside the next round's days, so no core waits.
    let foresights: Promise<void>[] = []
    for (const round of inBatches(range(0, suns.length), ROUND_DAYS)) {
      const runs = taking.flatMap((entry) => inBatches(round, batchSize(entry.method)).map((ks) => runDays(entry, ks)))
      await Promise.all([...foresights, ...runs])
      foresights = round.map(runForesight)
    }
    await Promise.all(foresights)
  }
  async function findBound(): Promise<void> {
    // A strategy's own bound holds only without caution, and for the errors that it planned for.
    const own = caution || persistence !== day.persistence ? [] : await Promise.all(decisions)
    const bounds = own.flatMap(({ value }) => value.lowerBound ?? [])
    tally.lowerBound = bounds.length
      ? Math.max(...bounds)
      : (await runner.run(timedDecisionTask, { day: judged, strategy: 'sddp', seed, effort })).value.lowerBound
  }
  await Promise.all([runRounds(), request.bound !== false && !priced && findBound()])
  return soFar()
}

function dayCount({ day, days = DEFAULT_COMPARE_DAYS, priceScenarios }: CompareRequest): number {
  if (!Number.isInteger(days) || days < 2 || days > MOST_COMPARE_DAYS)
    throw new InputError(`A comparison takes a whole number of days from 2 to ${MOST_COMPARE_DAYS}, not ${days}.`)
  return day.outcomes.every(isCertain) && !priceScenarios?.length ? 1 : days
}

function refusalOf(problem: Problem, { controller }: Method, tau?: number): string | undefined {
  try {
    controllerFor(problem, { controller, tau })
    return undefined
  } catch (error) {
    if (error instanceof InputError) return error.message
    throw error
  }
}
