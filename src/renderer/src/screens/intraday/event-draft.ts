import type { DayEvent } from '../../../../core/model/input'
import type { RunView } from './run-view'

/** The fields of every kind of event in one form. */
export interface EventDraft {
  machine: string
  /** Only a pin may have none. */
  product: string | null
  /** Also the step of a reading. */
  from: number
  to: number
  due: string
  quantity?: number
  socMwh?: number
}

const USUAL_HOURS = 2

export function newDraft(kind: DayEvent['kind'], { input: { site }, state, delivery }: RunView): EventDraft {
  const now = Math.min(state.now, delivery.steps.length - 1)
  return {
    machine: site.machines[0]?.id ?? '',
    product: kind === 'pin' ? null : (site.products[0]?.id ?? null),
    from: now,
    to: Math.min(delivery.steps.length, now + USUAL_HOURS / delivery.stepHours),
    due: '24:00',
  }
}

export function eventOf(kind: DayEvent['kind'], draft: EventDraft): DayEvent | undefined {
  const { machine, product, from, to, due, quantity, socMwh } = draft
  if (kind === 'breakdown') return { kind, machine, from, to }
  if (kind === 'battery-outage') return { kind, from, to }
  if (kind === 'pin') return { kind, machine, product, from, to }
  if (kind === 'battery-reading') return socMwh === undefined ? undefined : { kind, socMwh, at: from }
  if (product === null || quantity === undefined) return undefined
  return kind === 'rush-order' ? { kind, product, quantity, due } : { kind, product, quantity, at: from }
}
