// What deciding each step on the last reading costs against seeing the step's sun, and how often it calls the planner.
// npx tsx bench/last-reading.ts [cement|quarter|large|food] [DAYS]
import { figure, print, table } from '../src/cli/terminal'
import { replan } from '../src/core/controllers/replan'
import { DEFAULT_PERSISTENCE } from '../src/core/forecast/forecast'
import { sampleDays, weatherOf } from '../src/core/forecast/scenarios'
import { DEFAULT_SEED } from '../src/core/methods'
import { mean, range, sum } from '../src/core/numbers'
import { inline } from '../src/core/parallel'
import { makePlan } from '../src/core/planning/make-plan'
import type { Site } from '../src/core/site/schema'
import { loadSolver } from '../src/core/solver/highs'
import { apply } from '../src/workflow/apply'
import { attentionOf } from '../src/workflow/attention'
import { dayOf, type Days } from '../src/workflow/days'
import { inputOf } from '../src/workflow/record'
import { perform, type Solver } from '../src/workflow/tasks'
import { openCase, type CaseName } from './speed/cases'

const solver: Solver = { replan: async (request) => replan(request) }

type Way = (days: Days, date: string, sun: number[]) => Promise<{ days: Days; calls: number }>

const measure = (days: Days, date: string, values: number[]): Days =>
  apply(days, { kind: 'measure', date, sun: { name: 'meter', note: '', values } })

/** The day as the window runs it, with a meter's log after every step. */
const onLastReading: Way = async (from, date, sun) => {
  let [days, calls] = [from, 0]
  for (const to of range(0, sun.length + 1)) {
    days = measure(apply(days, { kind: 'pass', date, to }), date, sun.slice(0, to))
    if (!days.records[date].run?.state.outdated) continue
    days = await perform(days, { kind: 'instruct', date }, solver)
    const { handedOut, result } = days.records[date].run!.state
    if (attentionOf(days.site, handedOut!, result, to)) calls++
    days = apply(days, { kind: 'acknowledge', date })
  }
  return { days, calls }
}

const WAYS: Record<string, Way> = {
  'Each step sees its own sun': async (days, date, sun) => ({
    days: await perform(measure(days, date, sun), { kind: 'close', date }, solver),
    calls: sun.length,
  }),
  'On the last reading': onLastReading,
  'No reading until the day is over': async (days, date, sun) => ({
    days: measure(apply(days, { kind: 'pass', date, to: sun.length }), date, sun),
    calls: 0,
  }),
}

async function main(name: CaseName | 'food', count: number): Promise<void> {
  await loadSolver()
  const { date, site, outcomes } = (await openCase(name)).day
  const forecast = { name, note: '', spread: '', outcomes, deciles: outcomes, persistence: DEFAULT_PERSISTENCE }
  const blank = apply({ site: site as Site, records: {} }, { kind: 'import', date, series: { forecast } })
  const input = inputOf(dayOf(blank, date))!
  const asked = { strategy: 'two-stage', caution: 0 } as const
  const result = await makePlan({ day: input, ...asked, effort: 'quick' }, inline, () => {})
  const plan = { input: { ...input, site: blank.site }, asked, files: [], result }
  const planned = apply(blank, { kind: 'plan', date, plan })
  const suns = sampleDays(weatherOf(input), count, DEFAULT_SEED, 'judge')
  const rows = [['', 'Mean cost', 'Above seeing', '± 95%', 'Calls a day', 'Most calls', 'Days short']]
  let seeing: number[] | undefined
  for (const [label, way] of Object.entries(WAYS)) {
    const runs = []
    for (const sun of suns) runs.push(await way(planned, date, sun))
    const results = runs.map(({ days }) => days.records[date].run!.state.result)
    // A battery that ends under its target must be filled the next day, so its missing charge counts at the mean price.
    const target = site.battery?.endTargetMwh ?? 0
    const price = result.breakdown.dayAhead / Math.max(1e-9, sum(result.steps.map((step) => step.dayAheadMwh)))
    const costs = results.map(({ cost, closing }) => cost + price * (target - closing.socMwh))
    const base = (seeing ??= costs)
    const extra = costs.map((cost, k) => (100 * (cost - base[k])) / mean(base))
    const spread = Math.sqrt(mean(extra.map((each) => (each - mean(extra)) ** 2)) / (count - 1))
    const calls = runs.map((run) => run.calls)
    const short = results.filter(({ shortfalls }) => shortfalls.length).length
    const percents = [mean(extra), 1.96 * spread].map((share) => `${share.toFixed(2)}%`)
    rows.push([label, figure(mean(costs)), ...percents, mean(calls).toFixed(1), `${Math.max(...calls)}`, `${short}`])
  }
  print(table(rows))
}

const [name = 'cement', count = '30'] = process.argv.slice(2)
void main(name as CaseName, Number(count))
