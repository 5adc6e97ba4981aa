import { column, constant, minus, plus, times, total, ZERO, type Linear } from '../../solver/linear'
import type { Band } from '../limits'
import type { StepContext } from '../bus'

export const levelBefore = (band: Band, computed: Linear): Linear =>
  band.reading === undefined ? computed : constant(band.reading)

/**
 * Stocks, silo limits and precedence. Gives each product's shortfall column, where it has demand.
 *   stock' = stock + made − used − demand + short      used ≤ stock      short ≤ demand
 */
export function stocks({
  program,
  problem,
  t,
  before,
  after,
  machines,
  penalties,
}: StepContext): (number | undefined)[] {
  const parts: Linear[][] = before.stocks.map(() => [])
  problem.machines.forEach((machine, i) =>
    machine.modes.forEach((mode, m) => parts[mode.product].push(machines[i].made[m])),
  )
  const made = parts.map(total)
  const shorts = problem.demand[t].map((demand) => (demand > 0 ? program.addColumn(0, demand) : undefined))
  after.stocks = problem.limits[t].stocks.map((band, j) => {
    const opening = levelBefore(band, before.stocks[j])
    const used = total(made.map((quantity, user) => times(problem.inputs[user][j], quantity)))
    const short = shorts[j] === undefined ? ZERO : column(shorts[j])
    const stock = column(program.addColumn(band.low, band.high))
    program.equal(stock, minus(plus(opening, made[j], short), used, constant(problem.demand[t][j])))
    if (used.columns.length) program.atMost(used, opening)
    penalties.push(times(problem.penalties.shortfall[t][j], short))
    return stock
  })
  return shorts
}
