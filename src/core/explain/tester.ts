import { buildDay, type DayModel } from '../model/day-model'
import { quantityOf } from '../model/replay/advance'
import type { Step } from '../model/schedule'
import { choicesOf } from '../model/size'
import { range } from '../numbers'
import { choicesIn, follow, onColumns } from '../search/follow'
import { solveCounted } from '../search/solve-day'
import { withLp } from '../solver/living-lp'
import { layOut, type Gap, type Trial } from './trial'

/** A search in whole numbers takes about as long as this many relaxations. */
const SEARCH_WORK = 10

/**
 * Answers one question of a changed day: how much of the gap is still missing, when no other order gets less than
 * the plan gives it? Money plays no part. Work is counted, not timed, so the answers are the same on any computer.
 */
export class Tester {
  /** Quantities closer than this count as equal. */
  readonly tolerance: number
  private readonly size: number

  /** `work` is in on/off choices times relaxations solved. */
  constructor(
    readonly gap: Gap,
    private work: number,
  ) {
    this.tolerance = Math.max(1e-6, 1e-5 * gap.quantity)
    this.size = 10 + choicesOf(gap.problem.site, gap.problem.steps - gap.situation.t)
  }

  get spent(): boolean {
    return this.work <= 0
  }

  /** With fractions of machines: no real schedule misses less. */
  relaxed(trial: Trial): number {
    this.work -= this.size
    return withLp(this.modelOf(trial).program, (lp) => lp.solve())
  }

  /** What a real schedule that it found misses. `Infinity` where it found none. */
  whole(trial: Trial): number {
    const model = this.modelOf(trial)
    this.work -= 2 * this.size
    const [least, start] = withLp(model.program, (lp) => [
      lp.solve(),
      follow(lp, onColumns(model), choicesIn(model, this.gap.steps)),
    ])
    if (least === Infinity || (start && start.objective <= least + this.tolerance)) return start?.objective ?? Infinity
    this.work -= SEARCH_WORK * this.size
    // Where no cure is possible, it is enough to see roughly how much the change helps.
    const gap = least > this.tolerance ? 0.02 * this.gap.quantity : this.tolerance / 2
    const nodes = Math.ceil(5e5 / this.size ** 2)
    return (solveCounted(model, model.program, { nodes, gap, start }).best ?? start)?.objective ?? Infinity
  }

  private modelOf(trial: Trial): DayModel {
    const { situation, steps, t, j, quantity } = this.gap
    const problem = layOut(this.gap, trial)
    const planned = (k: number): Step | undefined => steps[k]
    const each = range(0, problem.steps)
    // Whatever was ordered, the rest can be bought on the day, so the order limits nothing.
    const question = { problem, situation, pvMwh: each.map((k) => planned(k)?.pvMwh ?? 0), orderMwh: each.map(() => 0) }
    const model = buildDay(
      question,
      steps.slice(situation.t).some((step) => step.cutShort),
    )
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
        const short = quantityOf(planned(step.t)?.short, problem.site.products[product].id)
        const others = Math.max(0, short - (step.t === t && product === j ? quantity : 0))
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
