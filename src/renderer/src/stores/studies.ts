import { defineStore } from 'pinia'
import { markRaw, reactive, shallowRef, watch } from 'vue'
import type { Documents } from '../../../contract/documents'
import type { BacktestChoices, SizingChoices } from '../../../contract/studies'
import type { BacktestDay } from '../../../core/studies/backtest/summary'
import type { Past } from '../../../core/studies/past-days'
import type { InvestmentCosts } from '../../../core/studies/sizing/payback'
import { addDays } from '../../../core/time/day'
import { sameData } from '../../../workflow/same-data'
import { bookedAt } from '../../../workflow/week/papers'
import { useJob } from '../lib/use-job'
import { useDay } from './day'
import { loadDocument, saveDocument } from './documents'
import { useHistory } from './history'
import { usePapers } from './papers'
import { useSites } from './sites'

export type { BacktestChoices, SizingChoices }

/**
 * The backtest and the sizing. They take minutes, so they run on while the planner is on another screen, and the last
 * of each is kept with the site.
 */
export const useStudies = defineStore('studies', () => {
  const sites = useSites()
  const backtest = markRaw(useJob('backtest'))
  const sizing = markRaw(useJob('size'))
  /** Whether the open site's studies have been read. */
  const ready = shallowRef(false)
  const backtestChoices = shallowRef<BacktestChoices>()
  const sizingChoices = shallowRef<SizingChoices>()
  /** It grows day by day, and its days stay when it is cancelled. */
  const lastBacktest = shallowRef<Documents['backtest']>()
  const lastSizing = shallowRef<Documents['sizing']>()
  const investment = reactive<InvestmentCosts>({})

  async function pastOf(from: string, to: string, onPastPrices: boolean): Promise<Past | undefined> {
    const { currentId, current: site } = sites
    if (!currentId || !site) return undefined
    const { history, prices } = await useHistory().past(currentId, from, to)
    return site === sites.current ? { site, history, prices: onPastPrices ? prices : undefined } : undefined
  }

  async function runBacktest(choices: BacktestChoices): Promise<void> {
    backtest.reset()
    backtestChoices.value = choices
    const [id, site] = [sites.currentId, sites.current]
    const past = await pastOf(choices.from, choices.to, choices.onPastPrices)
    if (!id || !site || !past) return
    // Later days' prices are forecast from those before the first day too.
    const prices = past.prices && { ...(await useHistory().pricesBefore(id, choices.from)), ...past.prices }
    await usePapers().load(id)
    const booked = bookedAt(site, usePapers().of(id).deliveries)
    const request = { ...choices, ...past, prices, site: { ...site, demand: [...site.demand, ...booked] } }
    const run = { ranAt: new Date().toISOString(), site, choices }
    const keep = (days: BacktestDay[], result?: Documents['backtest']['result']): void =>
      void saveDocument('backtest', id, (lastBacktest.value = { ...run, days, result }))
    const finishedDays: BacktestDay[] = []
    const done = await backtest.run(request, ({ day, finished }) => {
      if (!day) return
      finishedDays.splice(finished - 1, Infinity, day)
      keep([...finishedDays])
    })
    if (!done) return
    const { days, ...result } = done
    keep(days, result)
  }

  function keepSizing(kept: Omit<Documents['sizing'], 'investment'>): void {
    lastSizing.value = { ...kept, investment: { ...investment } }
    if (sites.currentId) void saveDocument('sizing', sites.currentId, lastSizing.value)
  }

  /** `lastDate` ends the year that is sized on. */
  async function runSizing(choices: SizingChoices, lastDate: string): Promise<void> {
    sizing.reset()
    sizingChoices.value = choices
    const site = sites.current
    const past = await pastOf(addDays(lastDate, -365), lastDate, choices.onPastPrices)
    const result = past && (await sizing.run({ ...choices, ...past, current: useDay().input }))
    if (site && result) keepSizing({ ranAt: new Date().toISOString(), site, choices, result })
  }

  async function load(id: string | undefined): Promise<void> {
    ready.value = false
    backtest.reset()
    sizing.reset()
    lastBacktest.value = lastSizing.value = undefined
    const [tested, sized] = id ? await Promise.all([loadDocument('backtest', id), loadDocument('sizing', id)]) : []
    if (id !== sites.currentId) return
    lastBacktest.value = tested ?? undefined
    lastSizing.value = sized ?? undefined
    backtestChoices.value = tested?.choices
    sizingChoices.value = sized?.choices
    investment.perSolarMw = sized?.investment.perSolarMw
    investment.perBatteryMwh = sized?.investment.perBatteryMwh
    ready.value = true
  }

  watch(() => sites.currentId, load, { immediate: true })
  watch(investment, () => {
    if (lastSizing.value && !sameData(lastSizing.value.investment, { ...investment })) keepSizing(lastSizing.value)
  })

  return {
    ready,
    backtest,
    backtestChoices,
    lastBacktest,
    runBacktest,
    sizing,
    sizingChoices,
    lastSizing,
    investment,
    runSizing,
  }
})
