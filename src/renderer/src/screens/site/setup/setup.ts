import { defineStore } from 'pinia'
import { ref } from 'vue'
import { useSites } from '../../../stores/sites'
import type { Answers } from './answers'

/** The guided path's answers outlast its dialog, so that closing it to look something up loses nothing. */
export const useSetup = defineStore('site-setup', () => {
  const blank = (): Answers => ({
    name: '',
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    currency: useSites().current?.currency ?? 'EUR',
    hours: 0,
    sheet: '',
    lines: [],
    products: new Map(),
    buying: 'tariff',
  })
  const answers = ref(blank())
  const step = ref(0)

  function reset(): void {
    answers.value = blank()
    step.value = 0
  }

  return { answers, step, reset }
})
