import { quote, WrongTable } from '../question'
import { captionsOf } from '../table/captions'
import { rowText, type ReadContext, type Table } from '../table/table'
import { isCurrency, unitIn } from '../table/units'
import { says, squash } from '../table/words'
import { askAmong, checkSubject, choose, hinted, useAnyway, whichColumn, wrongDownload } from './choose'
import { isLabel, isPrice, namesVolume, type Column, type ColumnOption } from './columns'
import { looksLikePrice } from './look-alikes'
import { quantileOf } from './quantiles'

export function priceColumn(
  table: Table,
  columns: Column[],
  { kind, site }: ReadContext,
  option: ColumnOption = 'column',
): Column {
  const foreign = ({ header, unit }: Column): unknown =>
    // A provider may give "/MWh" alone, as the unit of a price.
    (unit?.kind === 'amount' && (unitIn(header) || !table.hints.unitOf?.(header)?.startsWith('/'))) ||
    quantileOf(header) ||
    header.includes('%') ||
    [
      says.solar,
      says.otherPower,
      says.instrument,
      says.weather,
      says.other,
      says.volume,
      says.irradiance,
      says.actual,
    ].some((test) => test(header))
  const fit = columns.filter(
    (column) => !says.otherPrice(column.header) && (isPrice(column) || (!foreign(column) && !isLabel(table, column))),
  )
  if (!fit.length) throw wrongDownload(table, columns, 'a price', option)
  const intraday = ({ header }: Column): boolean => says.intraday(header)
  if (kind === 'prices' && fit.every(intraday)) throw wrongDownload(table, columns, 'a day-ahead price', option)
  const chosen = choose(
    table,
    fit,
    [
      ...hinted(table.hints.columns?.prices),
      ({ header }) => !says.bound(header),
      (column) => isPrice(column) || column.unit?.kind === 'price' || says.dayAhead(column.header),
      (column) => intraday(column) === (kind === 'intraday-prices'),
      ({ header }) => kind === 'cleared' && says.cleared(header),
      ({ header }) => says.value(header) && !fit.some(isPrice),
      // Only where the same price comes in two currencies: another area's is no substitute.
      ({ unit }) =>
        new Set(fit.filter(isPrice).map(withoutCurrency)).size === 1 &&
        unit?.kind === 'price' &&
        isCurrency(unit, site.currency),
    ],
    option,
    'the price',
  )
  // Beside "BE", an "Average price" must not win by its second word.
  const aside = (column: Column): boolean => says.sidePrice(column.header) || (kind === 'prices' && intraday(column))
  if (aside(chosen) && !table.hints.provider && fit.some((column) => !aside(column) && !says.bound(column.header)))
    throw whichColumn(fit, option, 'the price')
  // Nor may "FR (EUR/MWh)" win by its unit.
  const worded = ({ header }: Column): boolean =>
    [says.price, says.dayAhead, says.value, says.bound].some((test) => test(header))
  const isRival = (column: Column): boolean =>
    !worded(column) && !column.unit && !aside(column) && looksLikePrice(table, chosen, column)
  if (!worded(chosen) && !table.hints.provider && kind !== 'cleared')
    askAmong(chosen, fit, isRival, option, 'the price')
  checkSubject(table, chosen, says.otherPrice, 'a price of power', option)
  if (!isPrice(chosen) && chosen.unit?.kind !== 'price') refuseVolumes(table, chosen, option)
  return chosen
}

/** Under a header such as "BE" or a date, only the text around the numbers tells volumes from prices. */
function refuseVolumes(table: Table, chosen: Column, option: ColumnOption): void {
  const speaksOfPrices = (text: string): boolean => says.price(text) || unitIn(text)?.kind === 'price'
  const nearestFirst = [captionsOf(table).map(({ text }) => text), table.margin.map(rowText), [table.sheet ?? '']]
  const texts = nearestFirst.find((some) => some.some(speaksOfPrices) || some.some(namesVolume)) ?? []
  if (texts.length && !texts.some(speaksOfPrices))
    throw new WrongTable({
      message: `The numbers come with ${quote(texts.find(namesVolume) ?? '')}, so they look like volumes, not prices. Is this the right download?`,
      settledBy: [option],
      answers: useAnyway([chosen], option),
    })
}

const withoutCurrency = ({ header, unit }: Column): string =>
  squash(header.replace(/[[(].*/, '')).replace((unit?.kind === 'price' && unit.currencies[0]?.toLowerCase()) || '', '')

export const priceColumns = (columns: Column[]): Column[] =>
  columns.filter((column) => isPrice(column) && !says.bound(column.header) && !says.otherPrice(column.header))
