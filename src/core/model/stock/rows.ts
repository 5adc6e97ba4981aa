import { column, constant, minus, plus, times, total, ZERO, type Linear } from '../../solver/linear'
import type { StepContext } from '../bus'
import { levelBefore, steerLevel } from '../level/rows'

/**
 * Stocks, silo limits, precedence and holding cost. Gives each product's shortfall column, where it has demand.
 *   stock' = stock + made − used − demand + short      used from store ≤ stock      short ≤ demand
 */
export function stockRows(context: StepContext): (number | undefined)[] {
  const { program, problem, t, before, after, machines } = context
  const { products } = problem.site
  const parts: Linear[][] = before.stocks.map(() => [])
  problem.machines.forEach((machine, i) =>
    machine.modes.forEach((mode, m) => parts[mode.product].push(machines[i].made[m])),
  )
  const made = parts.map(total)
  const shorts = problem.demand[t].map((demand) => (demand > 0 ? program.addColumn(0, demand) : undefined))
  after.stocks = problem.limits[t].stocks.map((band, j) => {
    const opening = levelBefore(band, before.stocks[j])
    const uses = made.map((quantity, user) => times(problem.inputs[user][j], quantity))
    const fromStore = total(uses.filter((_, user) => !products[user].sameStepInputs))
    const short = shorts[j] === undefined ? ZERO : column(shorts[j])
    const stock = column(program.addColumn(band.low, band.high))
    program.equal(stock, minus(plus(opening, made[j], short), total(uses), constant(problem.demand[t][j])))
    if (fromStore.columns.length) program.atMost(fromStore, opening)
    context.penalties.push(times(problem.penalties.shortfall[t][j], short))
    if (problem.endsDay[t]) context.money.push(times(products[j].holdingCostPerDay ?? 0, stock))
    steerLevel(context, band, opening, stock)
    return stock
  })
  return shorts
}
