import type { BoughtPrices } from '../../contract/reading'
import { note } from '../table/table'
import { givesScale } from '../table/units'
import { says } from '../table/words'
import { choose } from './choose'
import type { Column } from './columns'
import { cutDay } from './cut'
import { priceColumn } from './price-column'
import { priceRecipe, priceTrack } from './prices'
import { quantileOf, quantilesOf } from './quantiles'
import type { RecipeFor } from './table-days'
import type { Sheet, Track } from './track'

/** A second column of prices. Without a unit of its own it has that of `lead`, which alone speaks in the reading. */
export function besidePrice(sheet: Sheet, column: Column, lead: Column): Track {
  const context = { ...sheet.context, reading: structuredClone(sheet.context.reading) }
  const track = priceTrack({ ...sheet, context }, givesScale(column.unit) ? column : { ...lead, index: column.index })
  return { ...track, column }
}

const withDecile = (columns: Column[], decile: number): Column[] =>
  columns.filter(({ header }) => quantileOf(header)?.decile === decile)

function centralColumn({ table, columns, context }: Sheet): Column {
  const medians = withDecile(columns, 5)
  if (medians.length) return choose(table, medians, [], 'column', 'the forecast price')
  // A file of past forecasts has the real prices beside them.
  const others = columns.filter(({ header }) => !quantileOf(header))
  const forecasts = others.filter(
    ({ header }) => says.forecast(header) && !says.solar(header) && !says.otherPower(header),
  )
  return priceColumn(table, forecasts.length ? forecasts : others, context)
}

/** Prices per MWh, with their P10 and P90 where the file has both. */
export const priceForecastRecipe: RecipeFor<BoughtPrices> = (sheet, named) => {
  const { columns, context } = sheet
  const column = named ?? centralColumn(sheet)
  const central = priceRecipe(sheet, column)
  const kin = quantilesOf(column, columns)
  const onlyOne = (decile: number): Column[] =>
    withDecile(columns, decile).length === 1 && !named ? withDecile(columns, decile) : []
  const bounds = [1, 9].flatMap((decile) => kin.get(decile) ?? onlyOne(decile))
  if (bounds.length < 2 && columns.some(({ header }) => (quantileOf(header)?.decile ?? 5) !== 5))
    note(context, 'The range in the file is not used, because no P10 and P90 belong to this forecast.')
  const tracks = bounds.length === 2 ? bounds.map((bound) => besidePrice(sheet, bound, column)) : []
  return {
    lead: central.lead,
    phrase: `${central.phrase}${tracks.length ? ', with its P10 and P90' : ''}`,
    day(timeline, date) {
      const prices = central.day(timeline, date)
      if (!tracks.length) return { prices }
      const [low, high] = tracks.map((track) => cutDay(timeline, track, date, context))
      if (prices.some((price, t) => low[t] > price || high[t] < price))
        note(context, 'Where P10 lies above the forecast or P90 below it, the range is widened to hold all three.')
      const bound = (pick: typeof Math.min): number[] => prices.map((price, t) => pick(price, low[t], high[t]))
      return { prices, p10: bound(Math.min), p90: bound(Math.max) }
    },
  }
}
