import type { PlanningJobs } from '../contract/planning-jobs'
import { replanTask } from '../core/controllers/replan'
import { assess } from '../core/planning/assess'
import { assessBids } from '../core/planning/auction/assess-bids'
import { priceBlindCosts } from '../core/explain/price-blind'
import { replay } from '../core/model/replay/replay'
import { foresightTask } from '../core/simulation/foresight'
import { simulateAll } from '../core/simulation/simulate'
import { explainTask } from '../core/explain/shortfalls'
import { DEFAULT_SEED } from '../core/methods'
import { checkOrder } from '../core/model/grid/order'
import { problemOf } from '../core/model/problem'
import { decide } from '../core/strategies/decide'
import { meanDayTask } from '../core/strategies/mean-day'
import { planMove } from '../core/planning/moves/plan-move'
import { planSteadily } from '../core/planning/moves/steady'
import type { Handlers } from './handler'

export const planningHandlers: Handlers<keyof PlanningJobs> = {
  plan: (request, { runner, report }) => planSteadily(request, runner, report),

  move: (request, { runner, report }) => planMove(request, runner, report),

  async assess({ day, orderMwh, previous, seed = DEFAULT_SEED }, { runner }) {
    checkOrder(problemOf(day), orderMwh)
    return assess(day, await runner.run(meanDayTask, { day, orderMwh, start: previous }), seed, runner)
  },

  assessBids: (request, { runner }) => assessBids(request, runner),

  replan: (request, { runner }) => runner.run(replanTask, request),

  explain: (request, { runner }) => runner.run(explainTask, request),

  async settle(request, { runner }) {
    const day = { ...request.day, placedMwh: undefined, prices: { ...request.day.prices, cleared: undefined } }
    const pvMwh = request.steps.map((step) => step.pvMwh)
    const nothingAhead = async (): Promise<number> => {
      const decision = await decide(day, { strategy: 'none' }, runner)
      return (await simulateAll({ day, decision, controller: 'auto' }, [pvMwh], runner))[0].cost
    }
    const [nothingAheadCost, known] = await Promise.all([
      nothingAhead(),
      runner.run(foresightTask, { day, pvMwh, start: request.steps }),
    ])
    const problem = problemOf(request.day)
    const [priceBlindCost] = priceBlindCosts(problem, replay(problem, request.steps, problem.steps))
    return { nothingAheadCost, foresightCost: known.cost, priceBlindCost }
  },
}
