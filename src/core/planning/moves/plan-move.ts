import { eventsOver, type DayInput } from '../../model/input'
import { problemOf } from '../../model/problem'
import { replay } from '../../model/replay/replay'
import { productAt, type DayResult, type Shortfall, type Step } from '../../model/schedule'
import type { Runner } from '../../parallel'
import { amendPlans, type WeekPlan } from '../../plan/week'
import { planDays, type DaysRequest } from '../plan-days'
import { horizonTask, type HorizonRequest } from '../week/schedule'
import { keepMachines } from './hold'

export interface MoveRequest extends Omit<DaysRequest, 'held' | 'previous'> {
  /** The same days with the locks as they were, and their schedule. */
  before: DayInput
  previous: Step[]
}

/** What a move does to the days on the mean sun. */
export interface MoveEffect {
  steps: Step[]
  /** Net of what is left at the end. */
  extraCost: number
  /** How much more of each delivery is missed. */
  extraShort: Shortfall[]
}

const WHY = 'The rest was planned around your locks, from the last schedule. Plan again for a full search.'

/** The last schedule with the pins drawn into it. The search mends the rules, and sets the rates. */
function withPins(day: DayInput, steps: Step[]): Step[] {
  const pins = eventsOver(day).filter((event) => event.kind === 'pin')
  return steps.map((step, t) =>
    pins.reduce((now, { machine, product, from, to }) => {
      if (t < from || t >= to || productAt(now, machine) === product) return now
      const others = now.runs.filter((run) => run.machine !== machine)
      return { ...now, runs: product === null ? others : [...others, { machine, product, quantity: 0 }] }
    }, step),
  )
}

function extraShortOf(after: DayResult, before: DayResult): Shortfall[] {
  const keyOf = ({ product, date, due }: Shortfall): string => [product, date, due].join()
  const was = new Map(before.shortfalls.map((each) => [keyOf(each), each.quantity]))
  return after.shortfalls
    .map((each) => ({ ...each, quantity: each.quantity - (was.get(keyOf(each)) ?? 0) }))
    .filter(({ quantity }) => quantity > 1e-2)
}

async function scheduleMove({ day, before, previous, strategy }: MoveRequest, runner: Runner): Promise<MoveEffect> {
  const nothingAhead = strategy === 'none'
  const search = async (days: DayInput, start: Step[], effort: HorizonRequest['effort']): Promise<DayResult> =>
    replay(problemOf(days), await runner.run(horizonTask, { days, nothingAhead, start, effort }))
  // The last plan's own cost holds its hedge against clouds, so its machines are priced as the new ones are.
  const [held, quick] = await Promise.all([
    keepMachines({ days: before, nothingAhead, effort: 'rough' }, previous, runner),
    search(day, withPins(day, previous), 'quick'),
  ])
  const was = held ?? (await search(before, previous, 'quick'))
  // A delivery is not given up on a quick look.
  const now = extraShortOf(quick, was).length ? await search(day, quick.steps, 'normal') : quick
  const extraCost = now.cost - now.endValue - (was.cost - was.endValue)
  return { steps: now.steps, extraCost, extraShort: extraShortOf(now, was) }
}

/** Plans around changed locks. `report` hears the schedule and its cost first; the orders are then fitted to it. */
export async function planMove(
  request: MoveRequest,
  runner: Runner,
  report: (effect: MoveEffect) => void,
): Promise<{ plan: WeekPlan; effect: MoveEffect }> {
  const effect = await scheduleMove(request, runner)
  report(effect)
  const plan = await planDays({ ...request, held: effect.steps }, runner, () => {})
  return { plan: amendPlans(plan, ({ why }) => ({ why: [WHY, why].filter(Boolean).join(' ') })), effect }
}
