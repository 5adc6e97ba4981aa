import { computedAsync } from '@vueuse/core'
import type { Ref } from 'vue'
import { useHistoryMonths } from '../stores/history-months'
import { useSites } from '../stores/sites'

export interface Span {
  /** The dates with measured sun, in order. */
  measured: string[]
  /** Those of them that have day-ahead prices. */
  priced: string[]
  /** How many of them were made up for an example. */
  madeUp: number
  /** Whether any of their prices were made up too. */
  madeUpPrices: boolean
}

/** What the open site's history holds. Missing while it is being read. */
export function useSpan(): Readonly<Ref<Span | undefined>> {
  const sites = useSites()
  const months = useHistoryMonths()
  return computedAsync(async () => {
    const all = await months.all(sites.currentId ?? '')
    const measured = all.filter(([, day]) => day.actualMwh)
    return {
      measured: measured.map(([date]) => date),
      priced: measured.filter(([, day]) => day.prices).map(([date]) => date),
      madeUp: measured.filter(([, day]) => day.madeUp).length,
      madeUpPrices: measured.some(([, day]) => day.madeUpPrices),
    }
  })
}
