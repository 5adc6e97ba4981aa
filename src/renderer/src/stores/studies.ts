import { defineStore } from 'pinia'
import { markRaw, reactive, shallowRef, watch } from 'vue'
import type { BacktestRequest } from '../../../core/studies/backtest/backtest'
import type { BacktestDay } from '../../../core/studies/backtest/summary'
import type { Past } from '../../../core/studies/past-days'
import type { SizingRequest } from '../../../core/studies/sizing/sizing'
import type { InvestmentCosts } from '../../../core/studies/sizing/payback'
import { addDays } from '../../../core/time/day'
import { useJob } from '../lib/use-job'
import { useDay } from './day'
import { useHistory } from './history'
import { useSites } from './sites'

type Choices<Request> = Omit<Request, keyof Past | 'current'> & { onPastPrices: boolean }
export type BacktestChoices = Choices<BacktestRequest>
export type SizingChoices = Choices<SizingRequest>

/** The backtest and the sizing. They take minutes, so they run on while the planner is on another screen. */
export const useStudies = defineStore('studies', () => {
  const sites = useSites()
  const backtest = markRaw(useJob('backtest'))
  const sizing = markRaw(useJob('size'))
  const backtestChoices = shallowRef<BacktestChoices>()
  const sizingChoices = shallowRef<SizingChoices>()
  /** The days that the backtest has finished. They stay when it is cancelled. */
  const backtestDays = shallowRef<BacktestDay[]>([])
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
    backtestDays.value = []
    const past = await pastOf(choices.from, choices.to, choices.onPastPrices)
    if (!past) return
    await backtest.run({ ...choices, ...past }, ({ day, finished }) => {
      backtestDays.value = day ? [...backtestDays.value.slice(0, finished - 1), day] : []
    })
  }

  /** `lastDate` ends the year that is sized on. */
  async function runSizing(choices: SizingChoices, lastDate: string): Promise<void> {
    sizing.reset()
    sizingChoices.value = choices
    const past = await pastOf(addDays(lastDate, -365), lastDate, choices.onPastPrices)
    if (past) await sizing.run({ ...choices, ...past, current: useDay().input })
  }

  // Figures of another site, or of this one before it was changed, would mislead.
  watch(
    () => sites.current,
    () => {
      backtest.reset()
      sizing.reset()
      backtestChoices.value = sizingChoices.value = undefined
      backtestDays.value = []
      investment.perSolarMw = investment.perBatteryMwh = undefined
    },
  )

  return { backtest, backtestChoices, backtestDays, runBacktest, sizing, sizingChoices, investment, runSizing }
})
