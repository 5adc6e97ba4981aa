import { loadDay } from '../../src/cli/day-inputs'
import { figure, warn } from '../../src/cli/terminal'
import { messageOf } from '../../src/contract/outcome'
import { DEFAULT_SEED, type PlanEffort } from '../../src/core/methods'
import type { DayInput } from '../../src/core/model/input'
import { problemOf } from '../../src/core/model/problem'
import { quantile, range, sum } from '../../src/core/numbers'
import { planDays } from '../../src/core/planning/plan-days'
import { addDays } from '../../src/core/time/day'
import { EXAMPLE_NAMES } from '../../src/examples'
import { linesDays } from '../plants/lines'
import { startPool, timed } from './measure'

export interface RobustnessOptions {
  effort: PlanEffort
  /** How many days each plan covers. */
  days: number
  /** The first case, counted from 0, and the one after the last. */
  from: number
  to: number
  /** A plan that takes longer counts as hung. */
  patienceSeconds: number
}

interface Case {
  name: string
  open(): DayInput | Promise<DayInput>
}

const HEADER = [
  'Plans',
  'Made',
  'Failed',
  'Hung',
  'With a part left out',
  'With a shortfall',
  'Most missed, %',
  'Median s',
  'Slowest s',
]

/** Plans each case as the window does by default, and names on the error stream each that goes wrong. */
async function tryAll(title: string, cases: Case[], options: RobustnessOptions): Promise<string[]> {
  const counts = { failed: 0, hung: 0, noted: 0, short: 0 }
  const times: number[] = []
  let mostMissed = 0
  let pool = startPool()
  for (const { name, open } of cases.slice(options.from, options.to)) {
    const request = { day: await open(), strategy: 'auto', effort: options.effort, carriesOver: true } as const
    let timer: NodeJS.Timeout | undefined
    const hung = new Promise<undefined>(
      (resolve) => (timer = setTimeout(() => resolve(undefined), 1000 * options.patienceSeconds)),
    )
    const planning = timed(() => planDays(request, pool, () => {}, { interimPlans: false }))
    const outcome = await Promise.race([planning.catch(messageOf), hung])
    clearTimeout(timer)
    if (typeof outcome === 'object') {
      const { notes, days } = outcome.value
      const missed = sum(days.flatMap(({ shortfalls }) => shortfalls.map(({ quantity }) => quantity)))
      if (missed) mostMissed = Math.max(mostMissed, missed / sum(problemOf(request.day).demand.flat()))
      times.push(outcome.seconds)
      counts.short += Number(missed > 0)
      counts.noted += Number(Boolean(notes))
      if (notes) warn(`${name}: ${notes.join(' ')}`)
      continue
    }
    counts[outcome === undefined ? 'hung' : 'failed']++
    warn(`${name}: ${outcome ?? `no plan in ${options.patienceSeconds} s`}`)
    process.exitCode = 1
    await pool.close()
    pool = startPool()
  }
  await pool.close()
  const seconds = [0.5, 1].map((share) => (times.length ? figure(quantile(times, share), 1) : ''))
  return [title, ...[times.length, ...Object.values(counts)].map(String), figure(100 * mostMissed, 1), ...seconds]
}

/** Each example on every fifth day of a year. */
export async function examples(options: RobustnessOptions, names: string[]): Promise<string[][]> {
  const rows = [HEADER]
  for (const example of EXAMPLE_NAMES.filter((name) => names.includes(name))) {
    const cases = range(0, 73).map((k): Case => {
      const date = addDays('2026-01-01', 5 * k)
      return {
        name: `${example} on ${date}`,
        open: async () => (await loadDay({ example, date, seed: DEFAULT_SEED }, options.days)).day,
      }
    })
    rows.push(await tryAll(`The ${example} example, ${options.effort}`, cases, options))
  }
  return rows
}

export async function sites(options: RobustnessOptions): Promise<string[][]> {
  const cases = range(0, 200).map((seed): Case => ({ name: `Site ${seed}`, open: () => linesDays(seed, options.days) }))
  return [HEADER, await tryAll(`Random sites, ${options.effort}`, cases, options)]
}
