import { clockText, type DeliveryDay } from '../core/time/day'

/** The clock time at which each step starts, then "24:00". A time that comes twice carries its offset. */
export function edgeLabels({ steps }: DeliveryDay): string[] {
  const twice = (minute: number): boolean => steps.filter((step) => step.minute === minute).length > 1
  return [
    ...steps.map(({ minute, start }) => clockText(minute) + (twice(minute) ? ` (${start.slice(19)})` : '')),
    '24:00',
  ]
}

/** Such as "11:00–12:00", per step. A step whose time comes twice carries its offset. */
export const periodLabels = (day: DeliveryDay): string[] =>
  edgeLabels(day)
    .slice(0, -1)
    .map((edge, t) => `${edge.slice(0, 5)}–${clockText(day.steps[t].minute + day.stepMinutes)}${edge.slice(5)}`)

/** The step that a moment falls in; `undefined` on another day. */
export function stepAt({ steps, stepMinutes }: DeliveryDay, ms: number): number | undefined {
  const t = Math.floor((ms - steps[0].startMs) / (stepMinutes * 60_000))
  return t >= 0 && t < steps.length ? t : undefined
}
