import { buildDay, type DayModel } from '../model/day-model'
import { quantityOf, type Step } from '../model/schedule'
import { choicesOf } from '../model/size-limit'
import { range } from '../numbers'
import { choicesIn, follow, onColumns } from '../search/follow'
import { withLp } from '../solver/living-lp'
import { solveMilp } from '../solver/milp'
import type { Program } from '../solver/program'
import { layOut, type Gap, type Trial } from '../model/easing/trial'

/** A search in whole numbers takes about as long as this many relaxations. */
const SEARCH_WORK = 10
/** A search of a whole small day can take as long, however few its choices. */
const WHOLE_DAY_WORK = 4000
const NODES = 30
/** Up to this many on/off choices, the whole day is searched too. */
const SMALL = 100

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
      best = solveMilp(within, { nodes: NODES, gap, start: best, light: true }).best ?? best
    }
    if (!settled()) search(nearPlan(model, planned, least), SEARCH_WORK * this.size)
    if (!settled() && switches.length <= SMALL && !this.spent) search(program, WHOLE_DAY_WORK)
    return best?.objective ?? Infinity
  }

  private modelOf(trial: Trial): DayModel {
    const { situation, steps, t, j, quantity } = this.gap
    const problem = layOut(this.gap, trial)
    const planned = (k: number): Step | undefined => steps[k]
    const each = range(0, problem.steps)
    // Whatever was ordered, the rest can be bought on the day, so the order limits nothing.
    const question = { problem, situation, pvMwh: each.map((k) => planned(k)?.pvMwh ?? 0), orderMwh: each.map(() => 0) }
    const model = buildDay(question, { elastic: steps.slice(situation.t).some((step) => step.cutShort) })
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

/**
 * A plan that falls short has no slack, and a search from nothing rarely even matches it. So its runs stay, but for
 * the steps that the relaxation must change to miss only `least`. Whatever idles may be put to work.
 */
function nearPlan({ program, chain }: DayModel, planned: Float64Array, least: number): Program {
  const nearest = program.copy()
  const target = nearest.cost.indexOf(1)
  nearest.upper[target] = nearest.lower[target] + least + 1e-6
  for (const index of onColumns({ chain })) nearest.cost[index] = planned[index] ? -1 : 0.1
  const values = withLp(nearest, (lp) => (lp.solve() < Infinity ? lp.solution().values : undefined))
  const near = program.copy()
  for (const step of chain) {
    const runs = onColumns({ chain: [step] }).filter((index) => planned[index])
    if (values && runs.every((index) => values[index] > 1 - 1e-6)) for (const index of runs) near.fix(index, 1)
  }
  return near
}
