import { shallowReactive, watch } from 'vue'
import type { Failure } from '../../../contract/outcome'
import type { Outlook } from '../../../core/planning/outlook'
import { daysAheadOf, estimatesOf, lacksPrices } from '../../../workflow/week/known'
import { useDay } from '../stores/day'
import { useHistoryMonths } from '../stores/history-months'
import { useOutlook } from '../stores/outlook'

export interface DaysAhead {
  outlook?: Outlook
  problem?: Failure
  /** Raising it asks again. */
  tries: number
}

/** Keeps the open day's outlook up to date. A day without prices gets its estimate from it, until it has a plan. */
export function useDaysAhead(): DaysAhead {
  const [day, months, outlooks] = [useDay(), useHistoryMonths(), useOutlook()]
  const state = shallowReactive<DaysAhead>({ tries: 0 })

  watch(
    () => [day.around, day.siteId && months.monthsOf(day.siteId), state.tries],
    async (_, __, onCleanup) => {
      let overtaken = false
      onCleanup(() => (overtaken = true))
      const { siteId, record, around, started, date } = day
      const wanted = siteId && record && around && !started && (daysAheadOf(around, record) > 1 || lacksPrices(record))
      if (!wanted || state.outlook?.facts[0].date !== date) state.outlook = state.problem = undefined
      if (!wanted) return
      const outcome = await outlooks.ask(siteId, around, date)
      if (overtaken) return
      state.outlook = outcome.status === 'done' ? outcome.value : undefined
      state.problem = 'message' in outcome ? outcome : undefined
      const priceEstimate = state.outlook && estimatesOf(state.outlook, date, 0).priceEstimate
      if (priceEstimate && !record.plan) day.send({ kind: 'estimate', estimates: { priceEstimate } })
    },
    { immediate: true },
  )
  return state
}
