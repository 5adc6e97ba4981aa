import type { DayInput } from '../../core/model/input'
import type { MachineSpec } from '../../core/model/machine/fields'
import type { Step } from '../../core/model/schedule'
import { deliveriesOn } from '../../core/site/deliveries'
import type { Demand } from '../../core/site/schema'

/** Consecutive steps in which a machine does one thing. A changeover's `product` is the one that it leads to. */
export interface Block {
  kind: 'run' | 'warm-up' | 'changeover'
  from: number
  to: number
  product?: string
  quantity: number
}

function runsAndWarmUps(machine: MachineSpec, steps: Step[]): Block[] {
  const blocks: Block[] = []
  steps.forEach((step, t) => {
    const run = step.runs.find((each) => each.machine === machine.id)
    if (!run && !step.warming?.includes(machine.id)) return
    const [last, product, quantity] = [blocks.at(-1), run?.product, run?.quantity ?? 0]
    if (last?.to === t && last.product === product)
      Object.assign(last, { to: t + 1, quantity: last.quantity + quantity })
    else blocks.push({ kind: run ? 'run' : 'warm-up', from: t, to: t + 1, product, quantity })
  })
  return blocks
}

/** In order. A changeover may lie anywhere in its gap, and is put right after the run that it clears up. */
export function blocksOf(machine: MachineSpec, { site, opening }: DayInput, steps: Step[]): Block[] {
  const blocks = runsAndWarmUps(machine, steps)
  const atMidnight = opening.machines[machine.id]
  let last = {
    product: atMidnight?.product ?? atMidnight?.lastProduct,
    to: 0,
    restedHours: atMidnight?.product ? 0 : (atMidnight?.hours ?? 0),
  }
  for (const { product, from, to } of blocks.filter(({ kind }) => kind === 'run')) {
    const rule = machine.changeovers?.find((each) => each.from === last.product && each.to === product)
    const length = Math.ceil((((rule?.hours ?? 0) - last.restedHours) * 60) / site.stepMinutes - 1e-9)
    if (rule && length > 0)
      blocks.push({ kind: 'changeover', from: last.to, to: Math.min(last.to + length, from), product, quantity: 0 })
    else if (rule && !rule.hours) blocks.push({ kind: 'changeover', from, to: from, product, quantity: 0 })
    last = { product, to, restedHours: 0 }
  }
  return blocks.sort((a, b) => a.from - b.from || a.to - b.to)
}

/** The day's deliveries with what was reported during it, one for each product and time, in order. */
export function deliveriesOf({ site, demand, date, events = [] }: DayInput): Demand[] {
  const reported = events.flatMap((event) => (event.kind === 'rush-order' ? event : []))
  const joined = new Map<string, Demand>()
  for (const { product, due, quantity } of [...deliveriesOn(site, demand, date), ...reported])
    joined.set(due + product, { product, due, quantity: quantity + (joined.get(due + product)?.quantity ?? 0) })
  return [...joined.values()].filter(({ quantity }) => quantity > 0).sort((a, b) => a.due.localeCompare(b.due))
}
