import { range } from '../../../core/numbers'
import { addDays } from '../../../core/time/day'
import { examplePrices, exampleSun, MADE_UP_DAYS, needsPrices } from '../../../examples'
import { useClock } from './clock'
import { useHistory } from './history'
import { useHistoryMonths } from './history-months'
import { useSites } from './sites'

// Made-up days are for the examples alone: a real site would learn from them.

/** The recent days of an open example that have no measured sun. Only their months are read. */
export async function daysWithoutSun(): Promise<string[]> {
  const { example, currentId } = useSites()
  if (!example || !currentId) return []
  const dates = range(-MADE_UP_DAYS, 0).map((offset) => addDays(useClock().today, offset))
  const days = new Map(await useHistoryMonths().between(currentId, dates[0], dates[MADE_UP_DAYS - 1]))
  return dates.filter((date) => !days.get(date)?.actualMwh)
}

/** Gives an example without a tariff the prices of the days before `date`, unless real ones were imported. */
export async function addMadeUpPrices(date: string): Promise<void> {
  const { example, currentId, current } = useSites()
  if (!example || !currentId || !needsPrices(example)) return
  const dates = range(-MADE_UP_DAYS - 1, 0).map((offset) => addDays(date, offset))
  const days = new Map(await useHistoryMonths().between(currentId, dates[0], date))
  if ([...days.values()].some((day) => day.prices && !day.madeUpPrices && !day.settlement)) return
  const missing = dates.filter((each) => !days.get(each)?.prices)
  const prices = missing.map((each) => ({ date: each, value: examplePrices(example, each, current) }))
  await useHistory().addPrices(currentId, prices, true)
}

/** Gives `false` if nothing was saved. */
export async function addMadeUpDays(dates: string[]): Promise<boolean> {
  const { example, currentId, current } = useSites()
  if (!example || !currentId) return false
  await addMadeUpPrices(useClock().tomorrow)
  const days = dates.map((date) => ({ date, value: exampleSun(example, date, current) }))
  return useHistory().addSun(currentId, days, true)
}
