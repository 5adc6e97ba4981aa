import { clamp, sum } from '../../numbers'
import { nameOf } from '../../site/names'
import { limitsFrom } from '../level/band'
import { UNIT_TOLERANCE, type Taken } from '../replay/check'
import { quantityOf } from '../schedule'

/** The stocks at the end of the step, and what holding them costs. */
export function replayStocks({ problem, now, step, check, settled }: Taken): { stocks: number[]; holding: number } {
  const { products } = problem.site
  const made = products.map((product) => quantityOf(step.runs, product.id))
  for (const pair of problem.incompatible) {
    const together = pair.every((j) => step.runs.some((run) => run.product === products[j].id))
    check(!together, `${pair.map((j) => nameOf(products[j])).join(' and ')} are made together`)
  }
  const stocks = problem.limits[now.t].stocks.map((band, j) => {
    const name = nameOf(products[j])
    const opening = band.reading ?? now.stocks[j]
    const { low, high } = settled ? band : limitsFrom(band, opening)
    const uses = made.map((quantity, user) => quantity * problem.inputs[user][j])
    const fromStore = sum(uses.filter((_, user) => !products[user].sameStepInputs))
    const demand = problem.demand[now.t][j]
    const short = quantityOf(step.short, products[j].id)
    const stock = opening + made[j] - sum(uses) - demand + short
    check(fromStore <= opening + UNIT_TOLERANCE, `${name} is used before it is in stock`)
    check(short <= demand + UNIT_TOLERANCE, `more ${name} is short than was due`)
    check(stock >= low - UNIT_TOLERANCE, `${name} falls under its least stock`)
    check(stock <= high + UNIT_TOLERANCE, `${name} overflows its silo`)
    return clamp(stock, low, high)
  })
  const holding = problem.endsDay[now.t] ? sum(products.map((p, j) => (p.holdingCostPerDay ?? 0) * stocks[j])) : 0
  return { stocks, holding }
}
