import { defineStore } from 'pinia'
import type { DayForecast } from '../../../contract/day-record'
import { InputError } from '../../../core/errors'
import type { SolarSeries } from '../../../core/forecast/forecast'
import { examplePrices, exampleSun, needsPrices } from '../../../examples'
import { EXAMPLE_NOTE } from '../../../workflow/commands/inputs'
import type { Imported } from '../import/types'
import { useDay } from './day'
import { addMadeUpPrices } from './example-history'
import { useFiles } from './files'
import { useHistory } from './history'
import { useSites } from './sites'

/** Puts forecasts, prices and the real sun into the open day. */
export const useSources = defineStore('sources', () => {
  const [day, sites] = [useDay(), useSites()]

  /** With the spread that the site's history gives it. `undefined` if another day was opened meanwhile. */
  async function learnt(name: string, note: string, series?: SolarSeries): Promise<DayForecast | undefined> {
    const { record, key } = day
    if (!record || !sites.currentId) return undefined
    const sun = await useHistory().learn(sites.currentId, record.site, record.date, series)
    const { outcomes, deciles, persistence, sentence: spread } = sun
    return key === day.key ? { name, note, series, outcomes, deciles, persistence, spread } : undefined
  }

  async function take(file: Imported): Promise<void> {
    if (file.date !== day.date) await day.open(file.date)
    if (day.siteId) await useFiles().takeSeries(day.siteId, file)
  }

  async function takeExample(): Promise<void> {
    if (!sites.example || !day.record) return
    if (needsPrices(sites.example) && !day.record.prices) {
      const [{ date }, values] = [day, examplePrices(sites.example, day.date, day.record.site)]
      await addMadeUpPrices(date)
      // Not as a file: that would count as real in the history, and drive the made-up prices out.
      const prices = { name: 'Example prices', note: EXAMPLE_NOTE, values }
      if (date === day.date) day.send({ kind: 'import', series: { prices } })
    }
    const sun = exampleSun(sites.example, day.date, day.record.site)
    const forecast = await learnt('Example forecast', EXAMPLE_NOTE, sun.forecast)
    if (forecast)
      day.change({ forecast, sun: { name: 'Example day of sun', note: EXAMPLE_NOTE, values: sun.actualMwh } })
  }

  /** Gives the reason if the history has too little to go on. */
  async function estimate(): Promise<string | undefined> {
    try {
      const forecast = await learnt(
        'Estimate from past days',
        'No forecast came, so this rests on the sun that was measured.',
      )
      if (forecast) day.change({ forecast })
      return undefined
    } catch (error) {
      if (error instanceof InputError) return error.message
      throw error
    }
  }

  return { learnt, take, takeExample, estimate }
})
