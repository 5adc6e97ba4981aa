// Times the plain pipeline on `cement`. Run as a process of its own with a number of days; prints JSON.
import { problemOf } from '../../src/core/model/problem'
import { loadSolver } from '../../src/core/solver/highs'
import { openCase } from './cases'
import { plainDay, plainOrder } from './plain-pipeline'

export interface PlainRun {
  costs: number[]
  secondsPerDay: number
}

async function main(days: number): Promise<void> {
  await loadSolver()
  const { day, suns } = await openCase('cement')
  const problem = problemOf(day)
  const order = plainOrder(problem)
  const began = performance.now()
  const costs = suns.slice(0, days).map((sun) => plainDay(problem, order, sun))
  const run: PlainRun = { costs, secondsPerDay: (performance.now() - began) / 1000 / costs.length }
  process.stdout.write(JSON.stringify(run))
}

void main(Number(process.argv[2]))
