import type { Lock } from '../../../contract/day-record'
import { eventsOver, type DayInput } from '../../../core/model/input'
import { closedSteps } from '../../../core/model/machine/layout'
import { productAt, type Step } from '../../../core/model/schedule'
import { nameIn } from '../../../core/site/names'
import type { Machine, Plant } from '../../../core/site/schema'
import type { DeliveryDay } from '../../../core/time/day'

export const IDLE_TEXT = {
  'warm-up': 'Warm-up',
  down: 'Down',
  unavailable: 'Unavailable',
  blocked: 'Blocked',
  still: 'Kept still',
}

/** A stretch of steps in which a machine does one thing. */
export interface MachineBar {
  from: number
  to: number
  kind: 'run' | keyof typeof IDLE_TEXT
  product?: string
  locked?: boolean
}

export const barText = (site: Plant, { kind, product = '' }: MachineBar): string =>
  kind === 'run' ? nameIn(site.products, product) : IDLE_TEXT[kind]

/**
 * Given `locks`, the bars show those even where the steps do not follow them yet. Without, runs are marked where the
 * input's events pin them.
 */
export function machineBars(
  machine: Machine,
  input: DayInput,
  day: DeliveryDay,
  steps: Step[],
  locks?: Lock[],
): MachineBar[] {
  const events = eventsOver(input)
  const closed = closedSteps(machine, day.steps, input.site)
  const covers = (t: number) => (each: Omit<Lock, 'product'>) =>
    each.machine === machine.id && each.from <= t && t < each.to
  function stateAt(t: number): Omit<MachineBar, 'from' | 'to'> | undefined {
    if (events.some((e) => e.kind === 'breakdown' && covers(t)(e))) return { kind: 'down' }
    const lock = locks?.find(covers(t))
    const product = lock ? lock.product : productAt(steps[t], machine.id)
    const pinned = events.some((e) => e.kind === 'pin' && e.product === product && covers(t)(e))
    const locked = locks ? !!lock && lock.role !== 'edge' : pinned
    if (product !== null) return { kind: 'run', product, locked }
    if (lock && locked) return { kind: lock.role === 'block' ? 'blocked' : 'still', locked }
    if (steps[t].warming?.includes(machine.id)) return { kind: 'warm-up' }
    return closed[t] ? { kind: 'unavailable' } : undefined
  }
  const bars: MachineBar[] = []
  steps.forEach((_, t) => {
    const [state, last] = [stateAt(t), bars.at(-1)]
    if (!state) return
    if (last?.to === t && last.kind === state.kind && last.product === state.product && last.locked === state.locked)
      last.to++
    else bars.push({ from: t, to: t + 1, ...state })
  })
  return bars
}
