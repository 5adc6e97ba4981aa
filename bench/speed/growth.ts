import { figure } from '../../src/cli/terminal'
import type { DayInput } from '../../src/core/model/input'
import { choicesOf } from '../../src/core/model/size-limit'
import { range } from '../../src/core/numbers'
import type { Runner } from '../../src/core/parallel'
import { decide } from '../../src/core/strategies/decide'
import { openCase } from './cases'
import { timed } from './measure'

/** So many plants side by side, in shorter steps. The copies' mills differ a little, as real ones do. */
function grown(day: DayInput, plants: number, stepMinutes: 60 | 30 | 15): DayInput {
  const { site } = day
  const parts = 60 / stepMinutes
  const machines = range(0, plants).flatMap((k) =>
    site.machines.map((machine) => ({
      id: `${machine.id}-${k}`,
      modes: machine.modes.map((mode) => ({ ...mode, maxRate: mode.maxRate * (1 + k / 100) })),
    })),
  )
  const battery = site.battery && {
    ...site.battery,
    capacityMwh: site.battery.capacityMwh * plants,
    chargeMw: site.battery.chargeMw * plants,
    dischargeMw: site.battery.dischargeMw * plants,
  }
  return {
    ...day,
    site: {
      ...site,
      stepMinutes,
      machines,
      battery,
    },
    demand: day.demand.map((order) => ({ ...order, quantity: order.quantity * plants })),
    outcomes: day.outcomes.flatMap((step) => range(0, parts).map(() => step.map((pv) => (pv * plants) / parts))),
  }
}

/** How the time of an `sddp` order grows with steps and machines. */
export async function growth(runner: Runner): Promise<string[][]> {
  const { day } = await openCase('cement')
  const rows = [['Machines', 'Steps', 'Choices', 'Seconds', '÷ cement', 'MB in use']]
  let first: number | undefined
  for (const [plants, stepMinutes] of [
    [1, 60],
    [1, 30],
    [1, 15],
    [3, 60],
    [10, 60],
    [4, 15],
  ] as const) {
    const input = grown(day, plants, stepMinutes)
    const { seconds } = await timed(() => decide(input, { strategy: 'sddp' }, runner))
    first ??= seconds
    const size = [input.site.machines.length, input.outcomes.length, choicesOf(input.site, input.outcomes.length)]
    rows.push([
      ...size.map(String),
      figure(seconds, 1),
      figure(seconds / first, 1),
      figure(process.memoryUsage.rss() / 2 ** 20),
    ])
  }
  return rows
}
