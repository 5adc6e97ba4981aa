import { controllerFor } from '../controllers/registry'
import { outlookAfter } from '../forecast/outlook'
import { weatherOf } from '../forecast/scenarios'
import type { ControlOptions } from '../methods'
import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import { advance } from '../model/replay/advance'
import { replay } from '../model/replay/replay'
import { orderOf, type DayResult, type Step } from '../model/schedule'
import { openingSituation } from '../model/situation'
import { inBatches, type Runner, type Task } from '../parallel'
import type { Decision } from '../plan/plan'

export interface Simulation extends ControlOptions {
  day: DayInput
  decision: Pick<Decision, 'steps' | 'policy' | 'worth'>
}

/** Runs days of sun on one order, a step at a time. No day's result depends on another's. */
export function simulateDays(simulation: Simulation & { suns: number[][] }): DayResult[] {
  const { decision } = simulation
  const day = { ...simulation.day, worth: decision.worth ?? simulation.day.worth }
  const problem = problemOf(day)
  const opening = openingSituation(problem)
  const setup = {
    ...simulation,
    problem,
    orderMwh: orderOf(decision.steps),
    planned: decision.steps,
    policy: decision.policy,
  }
  const control = controllerFor(problem, simulation)(setup)
  return simulation.suns.map((sun) => {
    let kept: Step[] = decision.steps
    for (
      let situation = opening;
      situation.t < problem.steps;
      situation = advance(problem, situation, kept[situation.t]).next
    ) {
      const pvMwh = outlookAfter(weatherOf(day), sun.slice(0, situation.t + 1), simulation.outlookUpdate)
      kept = [...kept.slice(0, situation.t), ...control({ situation, pvMwh, kept })]
    }
    return replay(problem, kept)
  })
}

export const simulateDay = (simulation: Simulation & { pvMwh: number[] }): DayResult =>
  simulateDays({ ...simulation, suns: [simulation.pvMwh] })[0]

export const simulateTask: Task<Simulation & { suns: number[][] }, DayResult[]> = {
  name: 'simulate',
  run: simulateDays,
}

/** The same on all cores. `report` hears of each batch as it ends. */
export async function simulateAll(
  simulation: Simulation,
  suns: number[][],
  runner: Runner,
  report?: (days: number) => void,
): Promise<DayResult[]> {
  // These two prepare at length for each batch.
  const size = simulation.controller === 'sdp' || simulation.controller === 'look-ahead' ? 12 : 1
  const batches = inBatches(suns, size).map(async (batch) => {
    const days = await runner.run(simulateTask, { ...simulation, suns: batch })
    report?.(days.length)
    return days
  })
  return (await Promise.all(batches)).flat()
}
