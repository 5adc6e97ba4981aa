import type { ImbalancePrices } from '../../core/market/settlement'
import { ask, quote } from '../question'
import { note } from '../table/table'
import { says, vocabulary } from '../table/words'
import { choose } from './choose'
import { isPrice, optionalColumn, type Column } from './columns'
import { cutDay } from './cut'
import { priceColumn } from './price-column'
import { besidePrice } from './price-forecast'
import { priceTrack } from './prices'
import type { RecipeFor } from './table-days'

const imbalance = vocabulary(
  'rebap|aep',
  'imbalance|ausgleichsenergie|onbalans|desequilibre|ecart|desvio|sbilanc|ubalance',
)
const short = vocabulary(
  'short|buy|sbp|neg|deficit|tekort|afnemen|consume|bajar',
  'negati[vef]|shortage|unterdeck|buyprice',
)
const long = vocabulary(
  'long|sell|ssp|pos|excess|overschot|invoeden|feed|subir',
  'positi[vef]|surplus|[uü]e?berdeck|sellprice',
)
/** Prices of balancing energy, which stand beside the imbalance price in an operator's file. */
const balancing = vocabulary('alpha|mip|mdp|[am]frr|up|down|upward|downward', 'marginal|cremental|dispatch|regulat')

/** ENTSO-E heads its two prices with a sign: a party with a negative imbalance is short. */
const isShort = (header: string): boolean => short(header) || /^[-−–]\s*\p{L}/u.test(header)
const isLong = (header: string): boolean => long(header) || /^\+\s*\p{L}/u.test(header)

/** One price for both directions, or one for being short and one for being long. */
export const imbalanceRecipe: RecipeFor<ImbalancePrices> = (sheet, named) => {
  const { table, columns, context } = sheet
  const fit = columns.filter(
    (column) =>
      !balancing(column.header) && (isPrice(column) || (column.unit?.kind !== 'amount' && !says.other(column.header))),
  )
  const worded = ({ header }: Column): boolean => imbalance(header)
  const side = (
    test: (header: string) => boolean,
    option: 'column' | 'longColumn',
    what: string,
  ): Column | undefined => {
    const found = fit.filter(({ header }) => test(header))
    return found.length ? choose(table, found, [isPrice, worded], option, what) : undefined
  }
  const single = (): Column => {
    const own = fit.filter((column) => worded(column) && isPrice(column))
    if (own.length) return choose(table, own, [], 'column', 'the imbalance price')
    const found = priceColumn(table, fit.length ? fit : columns, context)
    if (says.dayAhead(found.header))
      note(context, `${quote(found.header)} looks like a day-ahead price. Is this the right download?`)
    return found
  }
  const first = named ?? side(isShort, 'column', 'the price for being short') ?? single()
  const second = optionalColumn(columns, context.options, 'longColumn', () =>
    isShort(first.header) || (named && !isLong(first.header))
      ? side(isLong, 'longColumn', 'the price for being long')
      : undefined,
  )
  if (!second && !context.options.longColumn && isShort(first.header) !== isLong(first.header))
    throw ask(
      `${quote(first.header)} is the price of one direction only. Use a file with both, or name the other column.`,
      ['longColumn'],
      [{ label: 'Use it for both', options: { longColumn: 'none' } }],
    )
  context.reading.options.longColumn = second?.header ?? 'none'
  const lead = priceTrack(sheet, first)
  const other = second && besidePrice(sheet, second, first)
  return {
    lead,
    phrase: second ? `${lead.phrase} for being short, and ${quote(second.header)} for being long` : lead.phrase,
    day(timeline, date) {
      const prices = cutDay(timeline, lead, date, context)
      return { short: prices, long: other ? cutDay(timeline, other, date, context) : prices }
    },
  }
}
