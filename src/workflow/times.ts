import { clockText, deliveryDay, type DeliveryDay } from '../core/time/day'
import { dayText, horizonOf } from '../core/time/horizon'

/** Days in a row as one long day, so that a time line can show them on one axis. */
export const joinDays = (dates: string[], site: { timeZone: string; stepMinutes: number }): DeliveryDay => ({
  ...deliveryDay(dates[0], site),
  steps: horizonOf(dates, site).steps,
})

/** Per step: the weekday where there are several days, and the offset where its time comes twice. */
function marksOf({ steps }: DeliveryDay): { before: string; after: string }[] {
  const days = [...new Set(steps.map(({ date }) => date))].map((date) => ({ date, from: 0, to: 0 }))
  const counts = new Map<string, number>()
  for (const { date, minute } of steps) counts.set(date + minute, (counts.get(date + minute) ?? 0) + 1)
  return steps.map(({ date, minute, start }) => ({
    before: days.length > 1 ? `${dayText({ days }, date)} ` : '',
    after: counts.get(date + minute) === 1 ? '' : ` (${start.slice(19)})`,
  }))
}

/** The clock time at which each step starts, then "24:00". A time that comes twice carries its offset. */
export function edgeLabels(day: DeliveryDay): string[] {
  const marks = marksOf(day)
  return [
    ...marks.map(({ before, after }, t) => before + clockText(day.steps[t].minute) + after),
    `${marks[marks.length - 1].before}24:00`,
  ]
}

/** Such as "11:00–12:00", per step. A step whose time comes twice carries its offset. */
export const periodLabels = (day: DeliveryDay): string[] =>
  marksOf(day).map(({ before, after }, t) => {
    const { minute } = day.steps[t]
    return `${before}${clockText(minute)}–${clockText(minute + day.stepMinutes)}${after}`
  })

/** The step that a moment falls in; `undefined` on another day. */
export function stepAt({ steps, stepMinutes }: DeliveryDay, ms: number): number | undefined {
  const t = Math.floor((ms - steps[0].startMs) / (stepMinutes * 60_000))
  return t >= 0 && t < steps.length ? t : undefined
}
