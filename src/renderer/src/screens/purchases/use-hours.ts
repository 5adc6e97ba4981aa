import { computed, reactive, type ComputedRef } from 'vue'
import { range } from '../../../../core/numbers'
import { clockText, type DeliveryDay } from '../../../../core/time/day'
import { periodLabels } from '../../../../workflow/times'

/** A row of a table of periods: one period, or an hour that folds its periods away. */
export interface PeriodRow {
  key: string
  label: string
  steps: number[]
  /** Set for an hour. */
  open?: boolean
  inHour?: boolean
}

/** A day in steps shorter than an hour is listed by the hour, and each hour opens. */
export function useHours(day: () => DeliveryDay): {
  rows: ComputedRef<PeriodRow[]>
  toggle(row: PeriodRow): void
} {
  const opened = reactive(new Set<string>())
  const rows = computed(() => {
    const { steps, stepMinutes } = day()
    const periods = periodLabels(day()).map((label, t): PeriodRow => ({ key: `step ${t}`, label, steps: [t] }))
    if (stepMinutes >= 60) return periods
    const starts = steps.flatMap(({ minute }, t) => (t && minute % 60 ? [] : [t]))
    return starts.flatMap((from, k): PeriodRow[] => {
      const [own, key] = [range(from, starts[k + 1] ?? steps.length), `hour ${k}`]
      const { label } = periods[from]
      const end = clockText(steps[from].minute + own.length * stepMinutes)
      const hour = { key, label: `${label.slice(0, 6)}${end}${label.slice(11)}`, steps: own, open: opened.has(key) }
      return [hour, ...(hour.open ? own.map((t) => ({ ...periods[t], inHour: true })) : [])]
    })
  })
  return { rows, toggle: ({ key }) => void (opened.delete(key) || opened.add(key)) }
}
