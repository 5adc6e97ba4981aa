import { buildDay, type DayModel } from '../model/day-model'
import { advance } from '../model/replay/advance'
import { unlessBroken } from '../model/replay/check'
import type { Step } from '../model/schedule'
import { choicesIn, follow, meetsDemand, moneyScale, onColumns, stepsOf, unlessSolverFails } from '../search/follow'
import { annealed } from '../search/by-runs'
import { methodFor } from '../search/method'
import { settleStart } from '../search/settle'
import { EFFORTS, solveDay } from '../search/solve-day'
import { withLp, type LivingLp } from '../solver/living-lp'
import type { Solution } from '../solver/program'
import { sum } from '../numbers'
import { CONTROL } from '../tuning'
import type { ControlSetup, Moment } from './controller'

/** Looks for a schedule that beats the kept one by more than `gain`. */
export type Improve = (model: DayModel, lp: LivingLp, kept: Solution, gain: number) => Solution | undefined

type Setup = Pick<ControlSetup, 'problem' | 'orderMwh' | 'changed' | 'steadyThreshold'>

const shortOf = (steps: readonly Step[]): number =>
  sum(steps.flatMap((step) => step.short ?? []).map((short) => short.quantity))

/** Whether the last plan did not see this step coming: other sun, other order, or an event. */
function hasNews({ problem, orderMwh, changed }: Setup, { situation, pvMwh, kept }: Moment): boolean {
  const differs = (step: Step, t: number): boolean =>
    Math.abs(step.pvMwh - pvMwh[t]) + Math.abs(step.dayAheadMwh - orderMwh[t]) > 1e-6
  return (
    Boolean(changed || problem.input.events?.length) || kept.some((step, t) => t >= situation.t && differs(step, t))
  )
}

const stillHolds = ({ problem }: Setup, { situation, kept }: Moment): boolean =>
  unlessBroken(() => kept.slice(situation.t).reduce((now, step) => advance(problem, now, step).next, situation))?.t ===
  problem.steps

/**
 * Plans the rest of the day around the last machine schedule: rates and energy always anew, and the machines only
 * where that is needed, or saves more than the threshold.
 */
export function reschedule(setup: Setup, moment: Moment, improve?: Improve, shape?: (model: DayModel) => void): Step[] {
  const { problem, orderMwh } = setup
  const { situation, pvMwh } = moment
  const question = { problem, situation, pvMwh, orderMwh }
  if (!hasNews(setup, moment) && stillHolds(setup, moment)) return moment.kept.slice(situation.t)
  const byRuns = methodFor(problem, situation.t) !== 'relaxation'
  const model = buildDay(question, { loose: byRuns })
  shape?.(model)
  const stands = (kept: Solution | undefined): kept is Solution =>
    kept !== undefined && (meetsDemand(model, kept) || isShortAsBefore(setup, moment, model, kept))
  const gainOver = (kept: Solution): number =>
    Math.max(
      1e-3,
      setup.steadyThreshold === undefined
        ? CONTROL.steadyShare * moneyScale(model, kept)
        : setup.steadyThreshold * problem.scale,
    )
  const aroundRuns = (): Solution | undefined => {
    const kept = settleStart({ model, start: moment.kept })
    if (!stands(kept)) return undefined
    if (!improve) return kept
    const start = [...moment.kept.slice(0, situation.t), ...stepsOf(model, kept, pvMwh)]
    const gain = gainOver(kept)
    const search = { moves: CONTROL.polishMoves, seed: situation.t, toBeatStartBy: gain / problem.scale }
    const found = annealed({ model, question, start }, search)
    return found && found.objective < kept.objective - gain ? found : kept
  }
  const aroundSteps = (lp: LivingLp): Solution | undefined => {
    const kept = follow(lp, onColumns(model), choicesIn(model, moment.kept))
    if (!stands(kept)) return undefined
    return (meetsDemand(model, kept) && unlessSolverFails(() => improve?.(model, lp, kept, gainOver(kept)))) || kept
  }
  const solution = unlessSolverFails(() => (byRuns ? aroundRuns() : withLp(model.program, aroundSteps)))
  return solution ? stepsOf(model, solution, pvMwh) : solveDay(question, EFFORTS.normal, moment.kept)
}

/** Whether a shortfall is the one that the last plan had, with nothing new that a full search could cure it by. */
function isShortAsBefore(
  { problem, changed }: Setup,
  { situation, pvMwh, kept }: Moment,
  model: DayModel,
  solution: Solution,
): boolean {
  const { t } = situation
  const events = problem.input.events ?? []
  // More sun can only cure a shortfall that the import limit causes. The search over runs looks for that at every step.
  const curable =
    methodFor(problem, t) !== 'relaxation'
      ? events.some((event) => ('at' in event && event.at === t) || ('from' in event && event.from === t))
      : events.length > 0 || problem.site.grid?.importLimitMw !== undefined
  return !changed && !curable && shortOf(stepsOf(model, solution, pvMwh)) <= shortOf(kept.slice(t)) + 1e-6
}
