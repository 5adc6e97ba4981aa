import { eventsOver, type DayInput } from '../../../core/model/input'
import { closedSteps } from '../../../core/model/machine/layout'
import type { Step } from '../../../core/model/schedule'
import type { Machine } from '../../../core/site/schema'
import type { DeliveryDay } from '../../../core/time/day'

/** A stretch of steps in which a machine does one thing. */
export interface MachineBar {
  from: number
  to: number
  kind: 'run' | 'warm-up' | 'down' | 'unavailable'
  product?: string
}

export function machineBars(machine: Machine, input: DayInput, day: DeliveryDay, steps: Step[]): MachineBar[] {
  const events = eventsOver(input)
  const closed = closedSteps(machine, day.steps, input.site)
  const kindAt = (t: number): MachineBar['kind'] | undefined => {
    if (steps[t].warming?.includes(machine.id)) return 'warm-up'
    if (events.some((e) => e.kind === 'breakdown' && e.machine === machine.id && e.from <= t && t < e.to)) return 'down'
    return closed[t] ? 'unavailable' : undefined
  }
  const bars: MachineBar[] = []
  steps.forEach((step, t) => {
    const product = step.runs.find((run) => run.machine === machine.id)?.product
    const kind = product === undefined ? kindAt(t) : 'run'
    const last = bars.at(-1)
    if (last?.to === t && last.kind === kind && last.product === product) last.to++
    else if (kind) bars.push({ from: t, to: t + 1, kind, product })
  })
  return bars
}
