import { daysOf, inputOver, type DayEvent, type DayInput } from '../../model/input'
import { problemOf } from '../../model/problem'
import { unlessBroken } from '../../model/replay/check'
import { replay } from '../../model/replay/replay'
import { productAt, type DayResult, type Step } from '../../model/schedule'
import type { Runner } from '../../parallel'
import { horizonTask, type HorizonRequest } from '../week/schedule'

/** A pin to stand still would end a warm-up, so those steps get none. */
function pinsOf({ site }: DayInput, steps: Step[]): DayEvent[] {
  return site.machines.flatMap(({ id: machine }) => {
    const pins: Extract<DayEvent, { kind: 'pin' }>[] = []
    steps.forEach((step, t) => {
      const [product, last] = [productAt(step, machine), pins.at(-1)]
      if (step.warming?.includes(machine)) return
      if (last?.to === t && last.product === product) last.to++
      else pins.push({ kind: 'pin', machine, product, from: t, to: t + 1 })
    })
    return pins
  })
}

/**
 * The days on the mean sun, with the machines doing what they do in `held`, which covers the first days or all. Locks
 * and breakdowns come first. Nothing if the rules do not allow it.
 */
export async function keepMachines(
  request: HorizonRequest,
  held: Step[],
  runner: Runner,
): Promise<DayResult | undefined> {
  const { days } = request
  let to = 0
  const facts = daysOf(days).map((day) => {
    const own = held.slice(to, (to += day.outcomes.length))
    return { ...day, events: [...pinsOf(days, own), ...(day.events ?? [])] }
  })
  const start = [...held, ...(request.start?.slice(held.length) ?? [])]
  const pinned = inputOver(days, facts, days.opening, days.worth)
  // A refusal here is about these pins, and not about anything that the planner asked for.
  const steps = await runner.run(horizonTask, { ...request, days: pinned, start }).catch(() => undefined)
  return steps && unlessBroken(() => replay(problemOf(days), steps))
}
