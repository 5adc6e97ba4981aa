import type { NamedBytes } from '../contract/named-bytes'
import type { ReadOptions, ReadSite, Reading } from '../contract/reading'
import { baseLoadRecipe, meteringRecipe } from './meter/recipes'
import { openTables } from './open'
import { clearedRecipe } from './series/cleared'
import { imbalanceRecipe } from './series/imbalance'
import { priceForecastRecipe } from './series/price-forecast'
import { priceRecipe } from './series/prices'
import { chooseTables } from './series/sheets'
import { actualDaysRecipe, actualRecipe, forecastRecipe, historyRecipe } from './series/solar-recipes'
import { named, sourceOf, type Source } from './series/source'
import type { RecipeFor } from './series/table-days'
import type { ReadContext } from './table/table'

export type { Source }

/** Parses a file once. What it refuses, then or later for a day, is a `QuestionError`. */
export type Reader<Day> = (file: NamedBytes, site: ReadSite, options?: ReadOptions) => Promise<Source<Day>>

function reader<Day>(kind: ReadContext['kind'], recipeFor: RecipeFor<Day>): Reader<Day> {
  return async ({ name, bytes }, site, options = {}) => {
    const choices = { sheets: [], columns: [], series: [], units: [] }
    const reading: Reading = { sentence: '', notes: [], options: {}, choices, layout: '' }
    const context: ReadContext = { fileName: name, kind, site, options, reading }
    try {
      return sourceOf(chooseTables(await openTables(bytes, context), context, recipeFor), name)
    } catch (error) {
      throw named(error, name, reading)
    }
  }
}

/** A forecast, and the sun that was measured, in MWh a step. */
export const readSolar = reader('forecast', forecastRecipe)
export const readActual = reader('actual', actualRecipe)
export const readActualDays = reader('actual-days', actualDaysRecipe)
export const readHistory = reader('history', historyRecipe)

/** Prices per MWh and step. */
export const readPrices = reader('prices', priceRecipe)
export const readIntradayPrices = reader('intraday-prices', priceRecipe)
export const readPriceForecast = reader('prices', priceForecastRecipe)
export const readImbalancePrices = reader('intraday-prices', imbalanceRecipe)

/** From a meter's file: the base load in MW a step, and the grid's import and export in MWh a step. */
export const readBaseLoad = reader('actual-days', baseLoadRecipe)
export const readMetering = reader('actual-days', meteringRecipe)

/** What cleared of an order. */
export const readCleared = reader('cleared', clearedRecipe)
