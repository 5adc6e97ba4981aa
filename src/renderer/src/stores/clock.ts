import { useEventListener, useIntervalFn } from '@vueuse/core'
import { DateTime } from 'luxon'
import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { addDays } from '../../../core/time/day'
import { useSites } from './sites'

const TICK_MS = 15_000

/** The time at the site. It is read afresh rather than counted, so sleep and the computer's own zone do not matter. */
export const useClock = defineStore('clock', () => {
  const sites = useSites()
  const nowMs = ref(Date.now())
  const local = computed(() => DateTime.fromMillis(nowMs.value, { zone: sites.current?.timeZone ?? 'UTC' }))
  const today = computed(() => local.value.toISODate() ?? '')
  const tomorrow = computed(() => addDays(today.value, 1))
  const minute = computed(() => local.value.hour * 60 + local.value.minute)

  function tick(): void {
    nowMs.value = Date.now()
  }
  useIntervalFn(tick, TICK_MS)
  useEventListener('focus', tick)

  return { nowMs, today, tomorrow, minute, tick }
})
