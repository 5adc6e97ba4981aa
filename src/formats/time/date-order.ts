import { ask, quote } from '../question'
import { narrow, note, type ReadContext, type Table } from '../table/table'
import type { DateOrder, WrittenDate } from './dates'
import { dateText, DAY } from './zone'

const ORDERS: Record<DateOrder, string> = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' }

/** The order that fits every date, or that alone makes the days follow one another, where they are `successive`. */
export function dateOrder(
  written: WrittenDate[],
  table: Pick<Table, 'hints'>,
  context: ReadContext,
  successive = true,
): DateOrder {
  const dates = [...new Map(written.map((date) => [date.text, date])).values()]
  if (!dates.length) return 'dmy'
  const all = Object.keys(ORDERS) as DateOrder[]
  const fitting = (order: DateOrder): number => dates.filter(({ under }) => under[order] !== undefined).length
  const mostFitting = Math.max(...all.map(fitting))
  let orders = all.filter((order) => fitting(order) === mostFitting)
  const prefer = (test: (order: DateOrder) => boolean): void => void (orders = narrow(orders, [test]))
  prefer((order) => order === table.hints.dateOrder)
  const doubtful = (): WrittenDate | undefined =>
    dates.find(({ under }) => new Set(orders.map((order) => under[order])).size > 1)
  if (successive && dates.length > 1 && doubtful())
    prefer((order) => {
      const days = new Set(dates.map(({ under }) => under[order] ?? NaN))
      return [...days].filter((day) => days.has(day - DAY)).length >= (dates.length - 1) / 2
    })
  // In practice points mean day first, and a year of two digits leads only before dashes.
  prefer((order) => dates[0].mark !== '.' || order === 'dmy')
  prefer((order) => dates[0].mark === '-' || order !== 'ymd')
  const date = doubtful()
  const { dateOrder: given } = context.options
  if (date && !given) {
    const meanings = orders.map((order) => dateText(date.under[order] ?? 0))
    const answers = orders.map((dateOrder, at) => ({
      label: `${ORDERS[dateOrder]}: ${meanings[at]}`,
      options: { dateOrder },
    }))
    throw ask(`The date ${quote(date.text)} is ambiguous: it may be ${meanings.join(' or ')}.`, ['dateOrder'], answers)
  }
  if (given && fitting(given) < mostFitting)
    note(context, `Some dates are impossible when read ${ORDERS[given].toLowerCase()}.`)
  return (context.reading.options.dateOrder = given && fitting(given) ? given : orders[0])
}
