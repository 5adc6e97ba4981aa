import { DEFAULT_SEED } from '../../methods'
import type { DayInput } from '../../model/input'
import type { Step } from '../../model/schedule'
import type { Runner } from '../../parallel'
import type { Plan } from '../../plan/plan'
import type { WeekPlan } from '../../plan/week'
import { decide } from '../../strategies/decide'
import { WEEK } from '../../tuning'
import { assess } from '../assess'
import { weekPlanOf } from './lay-out'
import { horizonTask } from './schedule'
import { walkDays, type DayToOrder, type WalkOptions } from './walk'

/**
 * Plans for a planner who waits. Each covers all days, since a day planned alone could lose a later truck. The final
 * plan does not depend on them, so one that fails is only missed.
 */
export class Offers {
  private last: Promise<void> = Promise.resolve()
  private readonly options: WalkOptions

  constructor(
    private readonly input: DayInput,
    options: WalkOptions,
    private readonly runner: Runner,
    private readonly offer: (plan: WeekPlan) => void,
  ) {
    this.options = {
      ...options,
      strategy: options.strategy === 'none' ? 'none' : 'ev',
      effort: 'quick',
      caution: 0,
      floorsOnly: true,
    }
  }

  /** From a short search of its own. */
  roughly(report: (done: number) => void): void {
    const { strategy, previous } = this.options
    const request = { days: this.input, nothingAhead: strategy === 'none', start: previous, effort: 'first' } as const
    this.of(this.runner.run(horizonTask, request, report), WEEK.firstOfferDays)
  }

  /** From a schedule of all days. Offers arrive in the order in which they are asked for. */
  of(schedule: Step[] | Promise<Step[]>, sampledDays?: number): void {
    const made = this.planOn(schedule, sampledDays).catch(() => undefined)
    this.last = Promise.all([made, this.last]).then(([plan]) => plan && this.offer(plan))
  }

  ended(): Promise<void> {
    return this.last
  }

  private async planOn(schedule: Step[] | Promise<Step[]>, count?: number): Promise<WeekPlan> {
    const { input, options, runner } = this
    const { seed = DEFAULT_SEED } = options
    async function order({ day, previous }: DayToOrder): Promise<Plan> {
      const decision = await decide(day, { ...options, previous, keep: true }, runner)
      const judged = { ...day, worth: decision.worth }
      return {
        ...decision,
        ...(await assess(judged, decision.steps, seed, runner, { effort: 'quick', count })),
        seed,
        caution: 0,
      }
    }
    return weekPlanOf(input, await walkDays(input, { ...options, held: await schedule }, runner, order))
  }
}
