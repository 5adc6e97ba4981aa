import { buildDay, type DayModel, type DayQuestion } from '../model/day-model'
import { layOutMachine } from '../model/machine/layout'
import type { Problem } from '../model/problem'
import { quantityOf, type Step } from '../model/schedule'
import { choicesOf } from '../model/size-limit'
import { range } from '../numbers'
import { annealed } from '../search/by-runs'
import { cheapest, choicesIn, follow, onColumns } from '../search/follow'
import { methodFor } from '../search/method'
import { settleStart } from '../search/settle'
import { withLp } from '../solver/living-lp'
import { solveMilp } from '../solver/milp'
import type { Program } from '../solver/program'
import { layOut, type Gap, type Trial } from '../model/easing/trial'
import { TESTING } from '../tuning'
import { nearPlan } from './near-plan'

/**
 * Answers one question of a changed day: how much of the gap is still missing, when no other order gets less than
 * the plan gives it? Money plays no part. Work is counted, not timed, so the answers are the same on any computer.
 */
export class Tester {
  /** Quantities closer than this count as equal. */
  readonly tolerance: number
  private readonly size: number
  /** The plant has a history, and is too large for MILPs to say much. */
  private readonly byRuns: boolean

  /** `work` is in on/off choices times relaxations solved. */
  constructor(
    readonly gap: Gap,
    private work: number,
  ) {
    this.tolerance = Math.max(1e-6, 1e-5 * gap.quantity)
    this.size = 10 + choicesOf(gap.problem.site, gap.problem.steps - gap.situation.t)
    this.byRuns = this.size - 10 > TESTING.smallDay && methodFor(gap.problem, gap.situation.t) === 'runs'
  }

  get spent(): boolean {
    return this.work <= 0
  }

  /** With fractions of machines: no real schedule misses less. */
  relaxed(trial: Trial): number {
    this.work -= this.size
    const question = this.questionOf(trial)
    const asked = this.byRuns ? { ...question, problem: withoutHistory(question.problem) } : question
    return withLp(this.modelOf(trial, asked).program, (lp) => lp.solve())
  }

  /** What a real schedule that it found misses. `Infinity` where it found none. */
  whole(trial: Trial): number {
    const question = this.questionOf(trial)
    const model = this.modelOf(trial, question)
    if (this.byRuns) return this.wholeByRuns(question, model)
    const { program } = model
    const planned = choicesIn(model, this.gap.steps)
    const switches = onColumns(model)
    this.work -= 2 * this.size
    const [least, kept] = withLp(program, (lp) => [lp.solve(), follow(lp, switches, planned)])
    let best = kept
    const settled = (): boolean => least === Infinity || (best?.objective ?? Infinity) <= least + this.tolerance
    const search = (within: Program, work: number): void => {
      this.work -= work
      // Where no cure is possible, it is enough to see roughly how much the change helps.
      const gap = least > this.tolerance ? 0.02 * this.gap.quantity : this.tolerance / 2
      best = solveMilp(within, { nodes: TESTING.nodes, gap, start: best, light: true }).best ?? best
    }
    if (!settled()) search(nearPlan(model, planned, least), TESTING.searchWork * this.size)
    if (!settled() && switches.length <= TESTING.smallDay && !this.spent) search(program, TESTING.wholeDayWork)
    return best?.objective ?? Infinity
  }

  /** The other shortfalls are taken off the demand, so a schedule that meets all the rest is a cure. */
  private wholeByRuns(question: DayQuestion, model: DayModel): number {
    const start = this.gap.steps
    this.work -= this.size
    const kept = settleStart({ model, start })
    if (kept && kept.objective <= this.tolerance) return kept.objective
    this.work -= TESTING.annealWork * this.size
    const demand = question.problem.demand.map((due, t) =>
      due.map((quantity, j) => Math.max(0, quantity - this.otherShort(t, j))),
    )
    const rest = { ...question, problem: { ...question.problem, demand } }
    const search = { moves: TESTING.moves, seed: 1, untilMet: true }
    return cheapest([kept, annealed({ model, question: rest, start }, search)])?.objective ?? Infinity
  }

  /** What the plan leaves short of a product in a step, beside the gap. */
  private otherShort(t: number, j: number): number {
    const { gap } = this
    const short = quantityOf(gap.steps[t]?.short, gap.problem.site.products[j].id)
    return Math.max(0, short - (t === gap.t && j === gap.j ? gap.quantity : 0))
  }

  private questionOf(trial: Trial): DayQuestion {
    const { situation, steps } = this.gap
    const problem = layOut(this.gap, trial)
    const each = range(0, problem.steps)
    // Whatever was ordered, the rest can be bought on the day, so the order limits nothing.
    return { problem, situation, pvMwh: each.map((k) => steps[k]?.pvMwh ?? 0), orderMwh: each.map(() => 0) }
  }

  private modelOf(trial: Trial, question: DayQuestion): DayModel {
    const { situation, steps, t, j, quantity } = this.gap
    const { problem } = question
    const planned = (k: number): Step | undefined => steps[k]
    const model = buildDay(question, {
      elastic: steps.slice(situation.t).some((step) => step.cutShort),
      loose: this.byRuns,
    })
    const { program } = model
    program.cost.fill(0)
    program.offset = 0
    for (const step of model.chain) {
      step.machines.forEach(({ cutShort }, i) => {
        const allowed = planned(step.t)?.cutShort?.includes(problem.site.machines[i].id)
        if (cutShort !== undefined && !allowed) program.fix(cutShort, 0)
      })
      step.shorts.forEach((index, product) => {
        if (index === undefined) return
        const others = this.otherShort(step.t, product)
        // The plan's figures are rounded, so they are given a hair of room.
        program.upper[index] = others && others + 1e-7
        if (step.t !== t + trial.delay || product !== j) return
        program.lower[index] = others
        program.upper[index] = others + quantity + 1e-7
        program.cost[index] = 1
        program.offset = -others
      })
    }
    return model
  }
}

/** The machines with their rates and calendars alone. That relaxation is a fifth of the size, and hardly weaker. */
function withoutHistory(problem: Problem): Problem {
  const machines = problem.machines.map(({ spec: { id, modes }, blocked, pinned }) => ({
    ...layOutMachine({ id, modes }, problem.site, problem.horizon, []),
    blocked,
    pinned,
  }))
  return { ...problem, machines }
}
