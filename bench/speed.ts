// Time, cost and memory of Sunmill beside the plain pipeline and CBC. Run it alone on the machine:
//   npm run bench -- [plans] [steps] [days] [growth] [bounds] [--plain-days N] [--days N]
import os from 'node:os'
import { parseArgs } from 'node:util'
import { print, table } from '../src/cli/terminal'
import type { Runner } from '../src/core/parallel'
import { loadSolver } from '../src/core/solver/highs'
import { bounds } from './speed/bounds'
import { manyDays, steps } from './speed/days'
import { growth } from './speed/growth'
import { startPool } from './speed/measure'
import { plans } from './speed/plans'

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { 'plain-days': { type: 'string', default: '2' }, days: { type: 'string', default: '1000' } },
})

const parts: Record<string, (runner: Runner) => Promise<string[][]>> = {
  plans: () => plans(Number(values['plain-days'])),
  days: (runner) => manyDays(runner, Number(values.days)),
  steps,
  growth,
  bounds,
}

async function main(): Promise<void> {
  await loadSolver()
  print([`${os.availableParallelism()} cores, ${os.cpus()[0].model}, Node ${process.versions.node}`])
  for (const name of positionals.length ? positionals : Object.keys(parts)) {
    if (!Object.hasOwn(parts, name))
      throw new Error(`There is no part "${name}". Choose from ${Object.keys(parts).join(', ')}.`)
    const pool = startPool()
    try {
      print(['', ...table(await parts[name](pool), name === 'plans' ? [0, 5] : [0])])
    } finally {
      await pool.close()
    }
  }
}

void main()
