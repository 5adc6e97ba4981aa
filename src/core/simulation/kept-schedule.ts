import { isCertain } from '../forecast/forecast'
import { outlookAfter } from '../forecast/outlook'
import { weatherOf } from '../forecast/scenarios'
import type { PlanEffort } from '../methods'
import type { DayModel } from '../model/day-model'
import type { DayInput } from '../model/input'
import { problemOf } from '../model/problem'
import { unlessBroken } from '../model/replay/check'
import { replay } from '../model/replay/replay'
import { orderOf, type DayResult, type Step } from '../model/schedule'
import { choicesOf } from '../model/size-limit'
import { range } from '../numbers'
import { inBatches, type Runner, type Task } from '../parallel'
import { branch } from '../solver/branch'
import { SolverError } from '../solver/highs'
import { withLp, type LivingLp } from '../solver/living-lp'
import type { Solution } from '../solver/program'
import { REVIEW } from '../tuning'
import { heldModel, heldSteps, setSun, solarColumns } from './held-day'
import { simulateDay } from './simulate'

export type KeptDay = Pick<DayResult, 'cost' | 'objective' | 'endValue'>

export interface KeptRequest {
  day: DayInput
  steps: Step[]
  suns: number[][]
  /** So many steps' sun is seen at once, which saves solves and flatters the battery a little. Left out, one. */
  seenSteps?: number
}

/** A quick estimate sees an hour's sun at once. */
export const seenStepsFor = ({ site }: DayInput, effort: PlanEffort): number =>
  effort === 'quick' ? 60 / site.stepMinutes : 1

/** Decides the steps as their sun is seen. Nothing where the schedule cannot be kept. */
function runDay(
  model: DayModel,
  lp: LivingLp,
  { day, seenSteps = 1 }: KeptRequest,
  sun: number[],
): Solution | undefined {
  const { program, chain } = model
  const news = range(0, chain.length).filter((t) => !isCertain(day.outcomes[t]))
  const ends = [...news.filter((_, k) => k % seenSteps === 0), chain.length]
  for (let index = 0; index < program.cost.length; index++) lp.release(index)
  let solution: Solution | undefined
  let decided = 0
  for (const [k, end] of ends.entries()) {
    const from = k ? ends[k - 1] : 0
    const until = chain[end]?.firstColumn ?? program.cost.length
    setSun(model, lp, outlookAfter(weatherOf(day), sun.slice(0, end)), from)
    // "Never both" matters only in the steps that are taken now.
    const exclusions = program.exclusions.filter(([[first]]) => first >= decided && first < until)
    solution = branch(lp, { nodes: 1, hint: solution?.values, exclusions })
    if (!solution) return undefined
    for (; decided < until; decided++) lp.fix(decided, solution.values[decided])
  }
  return solution
}

/**
 * Runs days with the machines held to the plan's schedule; rates, battery and purchases still answer the sun, a step
 * at a time. One living LP does it all, some fifty times faster than a full controller, and a little dearer.
 */
function keptDays(request: KeptRequest): (DayResult | undefined)[] {
  const { day, steps, suns } = request
  const problem = problemOf(day)
  const model = heldModel(problem, steps, orderOf(steps))
  const run = (lp: LivingLp, sun: number[]): DayResult | undefined => {
    const solution = runDay(model, lp, request, sun)
    const kept = solution && unlessBroken(() => replay(problem, heldSteps(model, solution, sun, steps)))
    const limited = day.site.grid?.importLimitMw !== undefined
    return limited && kept?.shortfalls.length && !steps.some((step) => step.short) ? undefined : kept
  }
  return withLp(model.program, (lp) => suns.map((sun) => run(lp, sun)), solarColumns(model))
}

/**
 * Under an import limit a dull day can break the schedule, and production would then move to other steps. On a large
 * day that search takes too long for an estimate, so the energy counts as bought where the schedule needs it.
 */
function keptScheduleCosts(request: KeptRequest): KeptDay[] {
  const { day, steps, suns } = request
  const kept = keptDays(request)
  const broken = suns.filter((_, k) => !kept[k])
  const unlimited = { ...day.site, grid: { ...day.site.grid, importLimitMw: undefined } }
  const mended =
    !broken.length || choicesOf(day.site, steps.length) <= REVIEW.smallDay
      ? broken.map((pvMwh) => simulateDay({ day, decision: { steps }, controller: 'mpc', pvMwh }))
      : keptDays({ ...request, day: { ...day, site: unlimited }, suns: broken })
  return kept.map((result) => {
    const run = result ?? mended.shift()
    if (!run) throw new SolverError('The schedule could not be kept on a sampled day.')
    return { cost: run.cost, objective: run.objective, endValue: run.endValue }
  })
}

export const keptScheduleTask: Task<KeptRequest, KeptDay[]> = { name: 'kept-schedule', run: keptScheduleCosts }

/** The same on all cores. `report` hears of each batch as it ends. */
export async function keepSchedule(
  request: KeptRequest,
  runner: Runner,
  report?: (days: number) => void,
): Promise<KeptDay[]> {
  const batches = inBatches(request.suns, REVIEW.batchDays).map(async (suns) => {
    const days = await runner.run(keptScheduleTask, { ...request, suns })
    report?.(suns.length)
    return days
  })
  return (await Promise.all(batches)).flat()
}
