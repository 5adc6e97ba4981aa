import type { DayInput } from '../../../core/model/input'
import type { Step } from '../../../core/model/schedule'
import { nameOf } from '../../../core/site/names'
import { machineText } from './instruction'

export interface ComingChange {
  t: number
  subject: string
  text: string
}

/** Every start, switch, warm-up and stop after step `now`, in order. */
export function comingChanges({ site }: DayInput, steps: Step[], now: number): ComingChange[] {
  const doing = (step: Step, id: string): unknown =>
    step.runs.find(({ machine }) => machine === id)?.product ?? !!step.warming?.includes(id)
  return steps.flatMap((step, t) =>
    site.machines
      .filter(({ id }) => t > now && doing(step, id) !== doing(steps[t - 1], id))
      .map((machine) => ({
        t,
        subject: nameOf(machine),
        text: doing(step, machine.id) ? machineText(site, step, machine.id) : 'Stop',
      })),
  )
}
