// Time, cost, memory and robustness. Each part prints a table for docs/performance.md. Run it alone on the machine.
import os from 'node:os'
import { Argument, Command, Option } from 'commander'
import { numberFrom, print } from '../src/cli/terminal'
import { PLAN_EFFORTS, type PlanEffort } from '../src/core/methods'
import type { Runner } from '../src/core/parallel'
import { loadSolver } from '../src/core/solver/highs'
import { EXAMPLE_NAMES } from '../src/examples'
import { bounds } from './speed/bounds'
import { manyDays, steps } from './speed/days'
import { family, HALVES, type FamilyOptions } from './speed/family'
import { growth } from './speed/growth'
import { startPool } from './speed/measure'
import { ordinaryPlans, plans } from './speed/plans'
import { examples, sites, type RobustnessOptions } from './speed/robustness'
import { weeks } from './speed/weeks'

type Options = Omit<RobustnessOptions & FamilyOptions, 'effort' | 'days'> & {
  effort?: PlanEffort
  days?: number
  plainDays: number
  examples: string
}

const PARTS: Record<string, (runner: Runner, options: Options) => Promise<string[][]>> = {
  plans: (_, { plainDays }) => plans(plainDays),
  ordinary: ordinaryPlans,
  family: (runner, { half, days = 16, effort = 'normal' }) => family(runner, { half, days, effort }),
  days: (runner, { days = 1000 }) => manyDays(runner, days),
  steps: (runner, { effort = 'normal' }) => steps(runner, effort),
  weeks,
  growth: (_, { effort = 'quick' }) => growth(effort),
  bounds,
  examples: (_, { effort = 'quick', days = 1, ...options }) =>
    examples({ ...options, effort, days }, options.examples.split(',')),
  sites: (_, { effort = 'quick', days = 1, ...options }) => sites({ ...options, effort, days }),
}

function markdown([header, ...rows]: string[][]): string[] {
  const rule = header.map((_, k) => (rows.every((row) => /^[\d.,± ]*$/.test(row[k])) ? '--:' : '---'))
  return [header, rule, ...rows].map((row) => `| ${row.join(' | ')} |`)
}

async function run(names: string[], options: Options): Promise<void> {
  await loadSolver()
  print([`${os.availableParallelism()} cores, ${os.cpus()[0].model}, Node ${process.versions.node}`])
  for (const name of names.length ? names : Object.keys(PARTS)) {
    const pool = startPool()
    const rows = await PARTS[name](pool, options).finally(() => pool.close())
    print(['', ...markdown(rows)])
  }
}

const count = numberFrom(0, Infinity, true)
void new Command('npm run bench --')
  .addArgument(new Argument('[parts...]').choices(Object.keys(PARTS)))
  .addOption(new Option('--effort <level>', 'of family, steps, growth, examples and sites').choices(PLAN_EFFORTS))
  .addOption(new Option('--half <name>', 'of the family').choices(Object.keys(HALVES)).default('report'))
  .option('--days <n>', 'sampled days of family and days; planned days of examples and sites', count)
  .option('--plain-days <n>', 'days on which plans times the plain pipeline', count, 2)
  .option('--examples <a,b>', 'which of them the part examples plans', EXAMPLE_NAMES.join())
  .option('--from <n>', 'the first case of examples and sites', count, 0)
  .option('--to <n>', 'the case after their last', count, 200)
  .option('--patience-seconds <n>', 'after which a plan counts as hung', count, 150)
  .action(run)
  .parseAsync()
