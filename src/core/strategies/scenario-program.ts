import { BAD_DAYS, badDayWeight } from '../model/caution'
import type { DayModel } from '../model/day-model'
import { buildOrder, orderCost, orderNudge } from '../model/grid/order'
import type { Problem } from '../model/problem'
import { openingSituation } from '../model/situation'
import { stateOf } from '../model/state'
import { buildChain, nudgeOf, objectiveOf } from '../model/step'
import { column, minus, plus } from '../solver/linear'
import { Program } from '../solver/program'

export interface Scenario {
  pvMwh: number[]
  chance: number
}

/** One program: a shared order, `sharedSteps` first steps in common, and the rest of the day for each scenario. */
export function buildScenarios(problem: Problem, scenarios: Scenario[], caution: number, sharedSteps = 0): DayModel[] {
  const program = new Program()
  const ahead = buildOrder(program, problem, true)
  const opening = stateOf(problem, openingSituation(problem))
  const weight = badDayWeight(caution)
  const threshold = column(weight ? program.addColumn(-Infinity, Infinity) : program.addColumn(0, 0))
  program.minimise(plus(orderCost(problem, ahead), orderNudge(ahead)))
  program.minimise(threshold, weight)
  const day = { pvMwh: scenarios[0].pvMwh, ahead, elastic: true }
  const head = buildChain(program, problem, { ...day, from: 0, to: sharedSteps, before: opening })
  const before = head.at(-1)?.after ?? opening
  return scenarios.map(({ pvMwh, chance }) => {
    const chain = [...head, ...buildChain(program, problem, { ...day, from: sharedSteps, before, pvMwh })]
    program.minimise(objectiveOf(chain), chance * (1 - weight))
    program.minimise(nudgeOf(chain), chance)
    if (weight) {
      const above = column(program.addColumn(0, Infinity))
      program.atMost(minus(objectiveOf(chain), threshold), above)
      program.minimise(above, (chance * weight) / BAD_DAYS)
    }
    return { problem, program, chain, ahead }
  })
}
