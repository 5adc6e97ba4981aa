import { figure } from '../../src/cli/terminal'
import type { PlanEffort } from '../../src/core/methods'
import { choicesOf } from '../../src/core/model/size-limit'
import { sum } from '../../src/core/numbers'
import { makePlan } from '../../src/core/planning/make-plan'
import { linesPlant } from '../plants/lines'
import { startPool, timed } from './measure'

/** A line is as large as `box`, and 18 of them lie just under the size limit. */
const LINES = [1, 2, 5, 10, 18]

/** How a whole plan's time and memory grow, on plants with every rule. */
export async function growth(effort: PlanEffort): Promise<string[][]> {
  const rows = [
    ['× `box`', 'Machines', 'Choices', `Seconds, ${effort}`, '÷ the first', 'Peak MB so far', 'Short, % of demand'],
  ]
  let first: number | undefined
  for (const lines of LINES) {
    const day = linesPlant(1, lines)
    const pool = startPool()
    const planning = timed(() => makePlan({ day, strategy: 'auto', effort }, pool, () => {}, { interimPlans: false }))
    const { value: plan, seconds } = await planning.finally(() => pool.close())
    first ??= seconds
    const [short, demand] = [plan.shortfalls, day.demand].map((list) => sum(list.map(({ quantity }) => quantity)))
    rows.push([
      ...[lines, day.site.machines.length, choicesOf(day.site, day.outcomes.length)].map((count) => figure(count)),
      figure(seconds, 1),
      figure(seconds / first, 1),
      figure(process.resourceUsage().maxRSS / 1024),
      figure((100 * short) / demand, 1),
    ])
  }
  return rows
}
