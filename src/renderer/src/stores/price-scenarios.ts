import { defineStore } from 'pinia'
import { useDay } from './day'
import { useOutlook } from './outlook'
import { useToasts } from './toasts'

/** They are never stored: the same history gives the same ones. */
export const usePriceScenarios = defineStore('price-scenarios', () => {
  const day = useDay()

  /** None where the day's prices are known. */
  async function ofOpenDay(): Promise<number[][][] | undefined> {
    const { siteId, around, date, input } = day
    if (!siteId || !around || !input?.estimated?.prices) return undefined
    return useToasts().unwrap(await useOutlook().ask(siteId, around, date))?.priceScenarios
  }

  return { ofOpenDay }
})
