import { isCertain, meanCurve } from '../forecast/forecast'
import { outlookAfter } from '../forecast/outlook'
import { weatherOf } from '../forecast/scenarios'
import { buildDay, type DayModel } from '../model/day-model'
import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import { replay } from '../model/replay/replay'
import { orderOf, type DayResult, type Step } from '../model/schedule'
import { openingSituation } from '../model/situation'
import { range } from '../numbers'
import type { Task } from '../parallel'
import { choicesIn, follow, onColumns, stepsOf } from '../search/follow'
import { withLp, type LivingLp } from '../solver/living-lp'
import type { Solution } from '../solver/program'
import { simulateDay } from './simulate'

type KeptDay = Pick<DayResult, 'cost' | 'objective' | 'endValue'>

/** The mean day of a plan, as a model on which other suns and orders can be tried. */
export function modelOfPlan(day: DayInput, steps: readonly Step[]): DayModel {
  const problem = problemOf(day)
  const question = {
    problem,
    situation: openingSituation(problem),
    pvMwh: meanCurve(day.outcomes),
    orderMwh: orderOf(steps),
  }
  return buildDay(question, { elastic: steps.some((step) => step.cutShort), loose: true })
}

export function setSun({ chain }: DayModel, lp: LivingLp, pvMwh: readonly number[], from = 0): void {
  for (const step of chain) if (step.t >= from) lp.setBounds(step.solar, 0, pvMwh[step.t])
}

/**
 * Runs days with the machines held to the plan's schedule; rates, battery and purchases still answer the sun, a step
 * at a time. One living LP does it all, some fifty times faster than a full controller, and a little dearer.
 */
function keptScheduleCosts({ day, steps, suns }: { day: DayInput; steps: Step[]; suns: number[][] }): KeptDay[] {
  const model = modelOfPlan(day, steps)
  const switches = onColumns(model)
  const choices = choicesIn(model, steps)
  const all = range(0, model.program.cost.length)
  const news = range(0, steps.length).filter((t) => !isCertain(day.outcomes[t]))
  return withLp(model.program, (lp) =>
    suns.map((sun) => {
      for (const index of all) lp.release(index)
      let solution: Solution | undefined = follow(lp, switches, choices, 1)
      for (const t of news) {
        if (!solution) break
        for (const index of all.slice(0, model.chain[t].firstColumn)) lp.fix(index, solution.values[index])
        setSun(model, lp, outlookAfter(weatherOf(day), sun.slice(0, t + 1)), t)
        solution = follow(lp, [], solution.values, 1)
      }
      const kept = solution && replay(model.problem, stepsOf(model, solution, sun))
      // Under an import limit a dull day can break the schedule, and the planner would not keep it then.
      const holds =
        kept &&
        (day.site.grid?.importLimitMw === undefined || !kept.shortfalls.length || steps.some((step) => step.short))
      const { cost, objective, endValue } = holds
        ? kept
        : simulateDay({ day, decision: { steps }, controller: 'mpc', pvMwh: sun })
      return { cost, objective, endValue }
    }),
  )
}

export const keptScheduleTask: Task<{ day: DayInput; steps: Step[]; suns: number[][] }, KeptDay[]> = {
  name: 'kept-schedule',
  run: keptScheduleCosts,
}
