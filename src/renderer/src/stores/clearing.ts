import { defineStore } from 'pinia'
import { computed, watch } from 'vue'
import { awaitsPlanOnCleared } from '../../../workflow/auction/clearing'
import { useDay } from './day'
import { usePlanning } from './planning'

/** Plans the open day again once its bids have cleared, whichever way the prices came. */
export const useClearing = defineStore('clearing', () => {
  const [day, planning] = [useDay(), usePlanning()]
  const due = computed(() => !!day.record && awaitsPlanOnCleared(day.record))
  const planOnCleared = (): Promise<void> => planning.start({ keepOrder: true })

  // Once for each result, so that a search that was cancelled or has failed does not start again by itself.
  watch(
    () => due.value && JSON.stringify([day.key, day.record?.order?.cleared, day.record?.prices?.values]),
    (result) => result && void planOnCleared(),
    { immediate: true },
  )

  return { due, planOnCleared }
})
