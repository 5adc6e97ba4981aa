import { computed, watch, type ComputedRef } from 'vue'
import type { Week } from '../../../../contract/week-documents'
import { withEdits } from '../../../../workflow/week/standing'
import { useDay } from '../../stores/day'
import { useWeeks } from '../../stores/weeks'

/** The plan of several days that covers the open day. */
export function useWeek(): ComputedRef<Week | undefined> {
  const [day, weeks] = [useDay(), useWeeks()]
  watch(
    () => day.key,
    () => day.siteId && weeks.load(day.siteId, day.date),
    { immediate: true },
  )
  const stored = computed(() => (day.siteId ? weeks.covering(day.siteId, day.date) : undefined))
  return computed(() => stored.value && day.around && withEdits(stored.value, day.around))
}
